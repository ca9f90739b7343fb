using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds the statements of a pavement that give its on-board sound intensity (OBSI).</summary>
internal sealed class ObsiBinder(Definitions definitions)
{
    private Pavement? against;
    private bool isReference;
    private string? tyre;
    private ImmutableArray<VehicleClass> vehicles = [];

    /// <summary>Adds the statements that say how a spectrum was measured. They are bound before it.</summary>
    public Block AddTo(Block block) =>
        block
            .On("against", a => against = definitions.ReadPavement(a))
            .On("reference", _ => isReference = true)
            .On("test_tire", a => tyre = a.Name())
            .On("applies_to", a => vehicles = a.List(() => VehicleBinder.ReadClass(a)));

    /// <summary>Reads <c>obsi</c>, and gives the pavement with that spectrum; null if there is an error.</summary>
    /// <param name="arguments">The statement.</param>
    /// <param name="basis">The pavement that the user gave to start from, if any.</param>
    public Pavement? ReadSpectrum(Arguments arguments, Pavement? basis)
    {
        IDictionary<int, double>? read = arguments.TakeWord("from")
            ? definitions.ReadFile(arguments, path =>
                ObsiFile.ReadSpectrum(path, warning =>
                    arguments.Report(StatementErrors.PartlyRead(arguments.Last, path, warning))
                )
            )
            : BandTable.Read(arguments);
        if (read is null || arguments.HasFailed)
        {
            return null;
        }

        ImmutableSortedDictionary<int, double> levels = read.ToImmutableSortedDictionary();
        return isReference ? AsReference(arguments, levels, basis) : AgainstReference(arguments, levels, basis);
    }

    private static bool EmitAlike(Pavement one, Pavement other) =>
        one.National == other.National && one.OwnCurves == other.OwnCurves && one.Effects == other.Effects;

    private Pavement? AsReference(Arguments arguments, ImmutableSortedDictionary<int, double> levels, Pavement? basis)
    {
        if (tyre is null)
        {
            arguments.Report(
                StatementErrors.Conflict(
                    arguments.Statement.HeadSpan,
                    "a reference needs its 'test_tire'",
                    "add a line such as: test_tire srtt"
                )
            );
            return null;
        }

        return (basis ?? Pavement.Dgac) with
        {
            Obsi = new ObsiSpectrum(levels, tyre),
        };
    }

    private Pavement? AgainstReference(
        Arguments arguments,
        ImmutableSortedDictionary<int, double> levels,
        Pavement? basis
    )
    {
        TextSpan place = arguments.Statement.HeadSpan;
        Pavement usualReference = basis is { Obsi: not null } ? basis : PavementCatalogue.ObsiReference;
        Pavement reference = against ?? usualReference;
        if (reference.Obsi is not { } known)
        {
            arguments.Report(
                StatementErrors.Conflict(
                    place,
                    $"'{reference.Name}' has no OBSI spectrum to compare with",
                    "use obsi_dgac, or a pavement with 'obsi' and 'reference'"
                )
            );
            return null;
        }

        var spectrum = new ObsiSpectrum(levels, tyre ?? known.TestTyre);
        if (Refusal(place, spectrum, reference, basis) is { } refusal)
        {
            arguments.Report(refusal);
            return null;
        }

        ReportDoubts(arguments, spectrum, reference);
        return ObsiEffect.Adjust(basis ?? reference, spectrum, reference, vehicles);
    }

    /// <summary>Why a spectrum cannot be compared with that of its reference, or null if it can.</summary>
    private Diagnostic? Refusal(TextSpan place, ObsiSpectrum spectrum, Pavement reference, Pavement? basis)
    {
        ObsiSpectrum known = reference.Obsi!;
        if (!spectrum.SharesTyreWith(known))
        {
            return StatementErrors.Conflict(
                place,
                $"this was measured with the test tire '{tyre}', "
                    + $"but its reference '{reference.Name}' with '{known.TestTyre}'",
                "measure a dense asphalt with the same tire, define it with 'reference', and name it in 'against'"
            );
        }

        if (basis is not null && !EmitAlike(basis, reference))
        {
            return StatementErrors.Conflict(
                place,
                $"differences from '{reference.Name}' cannot be added to '{basis.Name}', which emits otherwise",
                "leave 'base' out; the reference is the base"
            );
        }

        if (!spectrum.Levels.Keys.Any(known.Levels.ContainsKey))
        {
            return StatementErrors.Conflict(
                place,
                $"no band of this spectrum was measured on '{reference.Name}'",
                $"it has {string.Join(", ", known.Levels.Keys)} Hz"
            );
        }

        return null;
    }

    private void ReportDoubts(Arguments arguments, ObsiSpectrum spectrum, Pavement reference)
    {
        TextSpan place = arguments.Statement.HeadSpan;
        ObsiSpectrum known = reference.Obsi!;
        int[] unmatched = [.. spectrum.Levels.Keys.Except(known.Levels.Keys)];
        if (unmatched.Length > 0)
        {
            string bands = string.Join(", ", unmatched);
            arguments.Report(
                StatementErrors.NoEffect(
                    place,
                    $"{bands} Hz has no effect, because '{reference.Name}' was not measured there"
                )
            );
        }

        if (tyre is null)
        {
            arguments.Report(
                StatementErrors.Assumed(
                    place,
                    $"no 'test_tire' is given; it is taken to be '{known.TestTyre}', as for '{reference.Name}'",
                    "today's standard tire is 'srtt'"
                )
            );
        }
    }
}
