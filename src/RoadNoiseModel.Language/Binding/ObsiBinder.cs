using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds the statements of a pavement that give its on-board sound intensity.</summary>
internal sealed class ObsiBinder(Definitions definitions)
{
    /// <summary>In the order in which they are bound.</summary>
    public static readonly string[] Keywords = ["against", "reference", "test_tyre", "test_tire", "applies_to", "obsi"];

    private static readonly Measure Level = new(
        "an OBSI band level",
        Dimension.Level,
        ObsiFile.Lowest,
        ObsiFile.Highest,
        "from 40 to 130 dB"
    );

    private Pavement? against;
    private bool isReference;
    private string? tyre;
    private ImmutableArray<VehicleClass> vehicles = [];

    public Block AddTo(Block block, Func<Pavement> basis, Action<Pavement> adjusted) =>
        block
            .Once("obsi", a =>
            {
                int failures = a.Scope.Bag.Failures;
                IDictionary<int, double>? levels = a.TakeWord("from")
                    ? definitions.ReadFile(a, ObsiFile.ReadSpectrum)
                    : BandTable.Read(a, "'obsi'", Level);
                if (levels is not null && a.Scope.Bag.Failures == failures)
                {
                    adjusted(
                        Adjust(
                            a,
                            levels.ToImmutableSortedDictionary(),
                            basis(),
                            hasBase: (block.Seen("base") ?? block.Seen("ages")) is not null
                        )
                    );
                }
            })
            .Once("against", a => against = definitions.ReadPavement(a))
            .Once("reference", _ => isReference = true)
            .Once("test_tyre", a => tyre = a.Name("the name of the tyre, such as srtt"))
            .Once("test_tire", a => tyre = a.Name("the name of the tyre, such as srtt"))
            .Once("applies_to", a =>
                vehicles = a.List<VehicleClass>(() =>
                    a.Choose("vehicle class", Definitions.Classes, out VehicleClass vehicle) ? vehicle : null
                )
            );

    public static void Finish(Arguments arguments, Block block)
    {
        block
            .Exclusive("against", "reference")
            .Exclusive("applies_to", "reference")
            .Exclusive("test_tyre", "test_tire");
        foreach (TextSpan idle in block.Seen("obsi") is null ? Keywords.Select(block.Seen).OfType<TextSpan>() : [])
        {
            arguments.Report(StatementErrors.Conflict(idle, $"'{idle.Text}' means nothing without 'obsi'"));
        }
    }

    private Pavement Adjust(
        Arguments arguments,
        ImmutableSortedDictionary<int, double> levels,
        Pavement basis,
        bool hasBase
    )
    {
        TextSpan place = arguments.Statement.HeadSpan;
        Pavement Refuse(string problem, string help)
        {
            arguments.Report(StatementErrors.Conflict(place, problem, help));
            return basis;
        }

        if (isReference)
        {
            return tyre is null
                ? Refuse("a reference needs its 'test_tyre'", "add a line such as: test_tyre srtt")
                : (hasBase ? basis : Pavement.Dgac) with
                {
                    Obsi = new ObsiSpectrum(levels, tyre),
                };
        }

        Pavement reference = against ?? (basis.Obsi is null ? PavementCatalogue.ObsiReference : basis);
        if (reference.Obsi is not { } known)
        {
            return Refuse(
                $"'{reference.Name}' has no OBSI spectrum to compare with",
                "use obsi_dgac, or a pavement with 'obsi' and 'reference'"
            );
        }

        var spectrum = new ObsiSpectrum(levels, tyre ?? known.TestTyre);
        if (!spectrum.SharesTyreWith(known))
        {
            return Refuse(
                $"this was measured with the test tyre '{tyre}', but its reference '{reference.Name}' with '{known.TestTyre}'",
                "measure a dense asphalt with the same tyre, define it with 'reference', and name it in 'against'"
            );
        }

        if (
            hasBase
            && (basis.National, basis.OwnCurves, basis.Effects)
                != (reference.National, reference.OwnCurves, reference.Effects)
        )
        {
            return Refuse(
                $"differences from '{reference.Name}' cannot be added to '{basis.Name}', which emits otherwise",
                "leave 'base' out; the reference is the base"
            );
        }

        int[] unmatched = [.. levels.Keys.Except(known.Levels.Keys)];
        if (unmatched.Length == levels.Count)
        {
            return Refuse(
                $"no band of this spectrum was measured on '{reference.Name}'",
                $"it has {string.Join(", ", known.Levels.Keys)} Hz"
            );
        }

        if (unmatched.Length > 0)
        {
            arguments.Report(
                StatementErrors.NoEffect(
                    place,
                    $"{string.Join(", ", unmatched)} Hz has no effect, because '{reference.Name}' was not measured there"
                )
            );
        }

        if (tyre is null)
        {
            arguments.Report(
                StatementErrors.Assumed(
                    place,
                    $"no 'test_tyre' is given; it is taken to be '{known.TestTyre}', as for '{reference.Name}'",
                    "today's standard tyre is 'srtt'"
                )
            );
        }

        return ObsiEffect.Adjust(hasBase ? basis : reference, spectrum, reference, vehicles);
    }
}
