using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Fits;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>Writes the result of a fit as the text of a <c>pavement</c> block, which a scenario can include.</summary>
public static class PavementBlock
{
    /// <summary>Whether a new pavement can have this name: it must not be blank or that of a built-in one.</summary>
    public static bool CanBeNamed(string name) =>
        !string.IsNullOrWhiteSpace(name) && PavementCatalogue.Find(name) is null;

    /// <summary>A pavement with each usable REMEL. Other vehicles emit on it as on the study's base.</summary>
    /// <param name="result">The fits. Their findings become comments.</param>
    /// <param name="name">The pavement's name.</param>
    /// <param name="source">The file that held the data, for a comment.</param>
    /// <exception cref="ArgumentException">The name is blank or taken.</exception>
    /// <exception cref="StudyException">No fit is usable.</exception>
    public static string OfRemel(RemelResult result, string name, string source)
    {
        CheckName(name);
        if (result.UsableSpeeds is not MphRange speeds)
        {
            throw new StudyException("no pavement is written, because the data are inadequate for every vehicle");
        }

        string[] statements =
        [
            BaseStatement(result.Options.Base),
            $"speeds {speeds.From} mph to {speeds.To} mph",
            .. result.Fits.SelectMany(RemelStatements),
        ];
        return PavementText.Block(name, $"Fitted by 'roadnoise fit remel' to {Path.GetFileName(source)}.", statements);
    }

    /// <summary>
    /// A pavement with the mean spectrum, in the bands that the reference has too. A reference made from runs gets a
    /// block of its own before it, whose name ends in <c>_reference</c>.
    /// </summary>
    /// <param name="result">The averaged runs.</param>
    /// <param name="name">The pavement's name.</param>
    /// <param name="source">The file that held the data, for a comment.</param>
    /// <exception cref="ArgumentException">The name is blank or taken.</exception>
    public static string OfObsi(ObsiResult result, string name, string source)
    {
        CheckName(name);
        if (result.Reference.Pavement is { } known)
        {
            return ObsiBlock(result, name, known.Name, source);
        }

        string referenceName = $"{name}_reference";
        return $"{ObsiReferenceBlock(result, referenceName)}\n{ObsiBlock(result, name, referenceName, source)}";
    }

    /// <summary>A pavement for each surface that got an EFR, other than the old asphalt that normalised.</summary>
    /// <param name="result">The fits.</param>
    /// <param name="name">The pavement's name. If there are several, each has its surface's name added.</param>
    /// <param name="source">The file that held the data, for a comment.</param>
    /// <param name="basePavement">What vehicles emit as; null for average pavement.</param>
    /// <exception cref="ArgumentException">The name is blank or taken.</exception>
    /// <exception cref="StudyException">No such surface has an EFR.</exception>
    public static string OfEfr(EfrResult result, string name, string source, Pavement? basePavement = null)
    {
        CheckName(name);
        EfrFit[] found = [.. result.Fits.Where(fit => fit.Efr is not null && !fit.IsOldAsphalt)];
        if (found.Length == 0)
        {
            throw new StudyException("no pavement is written, because no surface has an EFR");
        }

        List<string> blocks = [];
        foreach (EfrFit fit in found)
        {
            string ownName = found.Length == 1 ? name : $"{name}_{fit.Name}";
            string origin = $"Found by 'roadnoise fit efr' for '{fit.Name}' in {Path.GetFileName(source)}.";
            string[] statements = [BaseStatement(basePavement ?? Pavement.Average), Invariant($"efr {fit.Efr}")];
            blocks.Add(PavementText.Block(ownName, origin, statements));
        }

        return string.Join('\n', blocks);
    }

    private static void CheckName(string name)
    {
        if (!CanBeNamed(name))
        {
            throw new ArgumentException($"'{name}' cannot name a new pavement.", nameof(name));
        }
    }

    private static string BaseStatement(Pavement pavement) => $"base {ScenarioText.Quote(pavement.Name)}";

    private static List<string> RemelStatements(RemelFit fit)
    {
        string vehicle = fit.Vehicle.Name();
        List<string> lines = [.. fit.Findings.Select(finding => ScenarioText.Comment($"{vehicle}: {finding.Detail}"))];
        if (fit.IsUsable)
        {
            SpectralShape? shape = fit.Spectrum is { IsUsable: true } ? fit.Spectrum.Shape : null;
            lines.AddRange(
                PavementText.Remel(fit.Vehicle, fit.LevelMean, fit.TyreCorrection, fit.EngineCorrection, shape)
            );
        }
        else
        {
            lines.Add(ScenarioText.Comment($"{vehicle}: the data are inadequate, so it emits as on the base"));
        }

        return lines;
    }

    private static string ObsiBlock(ObsiResult result, string name, string referenceName, string source)
    {
        var levels = result.SharedBands.ToImmutableSortedDictionary(band => band.Hertz, band => band.Level);
        List<string> statements = [.. PavementText.Obsi(levels)];
        if (!result.TestTyreIsAssumed)
        {
            statements.Add(PavementText.TestTyre(result.TestTyre));
        }

        statements.Add($"against {ScenarioText.Quote(referenceName)}");
        return PavementText.Block(name, $"{ObsiOrigin(source)}.", statements);
    }

    private static string ObsiReferenceBlock(ObsiResult result, string name)
    {
        string[] statements =
        [
            BaseStatement(Pavement.Dgac),
            .. PavementText.Obsi(result.Reference.Levels),
            PavementText.TestTyre(result.TestTyre),
            "reference",
        ];
        return PavementText.Block(name, $"{ObsiOrigin(result.Reference.Name)}; taken to be dense asphalt.", statements);
    }

    private static string ObsiOrigin(string source) =>
        $"Averaged by 'roadnoise fit obsi' from {Path.GetFileName(source)}";
}
