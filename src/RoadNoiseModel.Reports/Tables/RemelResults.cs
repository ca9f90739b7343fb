using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Studies.Fits;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the result of a <see cref="RemelStudy"/>.</summary>
public static class RemelResults
{
    private const string ConstantFormat = "0.0000";

    /// <summary>The spectral coefficients cancel heavily, so they need many digits.</summary>
    private const string SpectralFormat = "0.000000000";

    /// <summary>The table of curves has a row at each multiple of this speed, up to the top one.</summary>
    private const int RowStepMph = 10;
    private const int TopRowMph = 160;

    /// <summary>
    /// The tables <c>fits</c>, <c>curves</c>, <c>comparison</c>, <c>problems</c> and <c>spectra</c>, with notes and a
    /// chart for each class of vehicle.
    /// </summary>
    public static Results Of(RemelResult result)
    {
        var results = new Results
        {
            Tables = { Constants(result), Curves(result), Comparisons(result), Problems(result), Spectra(result) },
        };
        results.Notes.AddRange(Notes(result));
        results.Charts.AddRange(result.Fits.Select(fit => RemelChart.Of(fit, result.Options)));
        return results;
    }

    private static ResultTable Constants(RemelResult result)
    {
        TableOf<RemelFit> table = new TableOf<RemelFit>("fits", result.Fits)
            .Text("vehicle", "Vehicle", fit => fit.Vehicle.Name())
            .Number("n", "n", "0", fit => fit.PassBys.Length)
            .Number("A", "A", ConstantFormat, fit => fit.LevelMean.A)
            .Number("B", "B", ConstantFormat, fit => fit.LevelMean.B)
            .Number("C", "C", ConstantFormat, fit => fit.LevelMean.C)
            .Number("dEb", "dEb", ConstantFormat, fit => fit.TyreCorrection)
            .Number("dEc", "dEc", ConstantFormat, fit => fit.EngineCorrection)
            .Number("se_A", "", ConstantFormat, fit => fit.StandardErrorOfA)
            .Number("se_B", "", ConstantFormat, fit => fit.StandardErrorOfB)
            .Number("se_C", "", ConstantFormat, fit => fit.StandardErrorOfC)
            .Level("sd_db", "SD", fit => fit.Scatter)
            .Level("energy_multiplier", "M energy", fit => fit.EnergyMultiplier)
            .Level("site_multiplier", "M sites", fit => fit.SiteMultiplier)
            .Number("spectrum_r_squared", "Spectrum r2", "0.000", fit => fit.Spectrum?.RSquared)
            .Text("form", "Form", fit => fit.Form.ToString().ToLowerInvariant())
            .Text("borrowed", "Borrowed", fit => string.Join(' ', BorrowedConstants(fit)))
            .Text("verdict", "Verdict", fit => fit.Verdict.ToString().ToLowerInvariant())
            .Text("problems", "", fit => string.Join("; ", fit.Findings.Select(finding => finding.Problem)));
        if (result.Fits.Any(fit => fit.Spectrum is not null))
        {
            foreach ((int index, string name) in SpectralShape.Names.Index())
            {
                table.Number(name, "", SpectralFormat, fit => fit.Spectrum?.Shape.Coefficients[index]);
            }
        }

        return table.Build("Coefficients, for speed in mph");
    }

    private static IEnumerable<string> BorrowedConstants(RemelFit fit)
    {
        if (fit.BorrowsA)
        {
            yield return "A";
        }

        if (fit.BorrowsC)
        {
            yield return "C";
        }
    }

    private static ResultTable Curves(RemelResult result)
    {
        bool isCompared = result.Options.Against is not null;
        return new TableOf<CurveRow>("curves", result.Fits.SelectMany(CurveRows))
            .Text("vehicle", "Vehicle", row => row.Vehicle.Name())
            .Number("speed_mph", "mph", "0", row => row.Mph)
            .Level("lmax_dba", "Lmax (dBA)", row => row.Estimate.Level)
            .Level("margin_db", "+- at these sites", row => row.Estimate.Margin)
            .Level("margin_at_large_db", "+- at large", row => row.Estimate.MarginAtLarge)
            .Level("difference_db", "Difference (dB)", row => row.Estimate.Difference, when: isCompared)
            .Build(Invariant($"Energy means, with {100 * result.Options.Confidence:0.#} % intervals"));
    }

    /// <summary>The round speeds that lie within half a step of those measured.</summary>
    private static IEnumerable<CurveRow> CurveRows(RemelFit fit)
    {
        const int halfStep = RowStepMph / 2;
        for (int mph = 0; mph <= TopRowMph; mph += RowStepMph)
        {
            if (mph >= fit.Speeds.From - halfStep && mph <= fit.Speeds.To + halfStep)
            {
                yield return new CurveRow(fit.Vehicle, mph, fit.AtMph(mph));
            }
        }
    }

    private static ResultTable Comparisons(RemelResult result) =>
        new TableOf<RemelFit>("comparison", result.Fits.Where(fit => fit.Comparison is not null))
            .Text("vehicle", "Vehicle", fit => fit.Vehicle.Name())
            .Text("against", "Against", _ => result.Options.Against?.Name)
            .Text("differs_mph", "At these sites", fit => RangesText(fit.Comparison!.DiffersAtTheseSites))
            .Text("differs_at_large_mph", "At large", fit => RangesText(fit.Comparison!.DiffersAtLarge))
            .Build("Measured speeds at which the curves differ, in mph");

    private static string RangesText(ImmutableArray<MphRange> ranges) =>
        ranges.IsEmpty ? "none" : string.Join(", ", ranges.Select(RangeText));

    private static string RangeText(MphRange range) =>
        range.From == range.To ? $"{range.From}" : $"{range.From}-{range.To}";

    private static ResultTable Problems(RemelResult result)
    {
        IEnumerable<ProblemRow> rows = result.Fits.SelectMany(fit =>
            fit.Findings.Select(finding => new ProblemRow(fit.Vehicle, finding))
        );
        return new TableOf<ProblemRow>("problems", rows)
            .Text("vehicle", "Vehicle", row => row.Vehicle.Name())
            .Text("problem", "Problem", row => row.Finding.Problem)
            .Text("detail", "Detail", row => row.Finding.Detail)
            .Text("next", "Next", row => row.Finding.Remedy)
            .Build("Problems, numbered as in Rochat et al., Appendix B");
    }

    private static ResultTable Spectra(RemelResult result) =>
        new TableOf<TermRow>("spectra", result.Fits.SelectMany(TermRows))
            .Text("vehicle", "Vehicle", row => row.Vehicle.Name())
            .Text("term", "Term", row => row.Letter)
            .Number("constant", "1", SpectralFormat, row => row.Constant)
            .Number("per_mph", "2, per mph", SpectralFormat, row => row.PerMph)
            .Build("Spectral coefficients");

    /// <summary>A row for D1 and D2, one for E1 and E2, and so on.</summary>
    private static IEnumerable<TermRow> TermRows(RemelFit fit)
    {
        ImmutableArray<double> coefficients = fit.Spectrum?.Shape.Coefficients ?? [];
        for (int first = 0; first < coefficients.Length; first += 2)
        {
            string letter = SpectralShape.Names[first][..1];
            yield return new TermRow(fit.Vehicle, letter, coefficients[first], coefficients[first + 1]);
        }
    }

    private static List<string> Notes(RemelResult result)
    {
        List<string> notes = [.. result.Screening.Notes()];
        foreach (VehicleClass vehicle in result.Unfitted)
        {
            notes.Add($"{vehicle.Name()}: not fitted; it has under {RemelRegression.FewestPassBys} usable pass-bys.");
        }

        foreach (RemelFit fit in result.Fits.Where(fit => !fit.Shortfalls.IsEmpty))
        {
            IEnumerable<string> gaps = fit.Shortfalls.Select(gap =>
                $"{gap.MissingCount} at {RangeText(gap.Speeds)} mph"
            );
            notes.Add($"{fit.Vehicle.Name()}: a REMEL for general use needs more events: {string.Join(", ", gaps)}.");
        }

        string? other = result.Options.Against?.Name;
        foreach (RemelFit fit in result.Fits.Where(fit => fit.Comparison is { OtherIsTakenAsExact: true }))
        {
            notes.Add($"{fit.Vehicle.Name()}: '{other}' is taken as exact; no variance is built in for it.");
        }

        return notes;
    }

    private sealed record CurveRow(VehicleClass Vehicle, int Mph, RemelEstimate Estimate);

    private sealed record ProblemRow(VehicleClass Vehicle, RemelFinding Finding);

    private sealed record TermRow(VehicleClass Vehicle, string Letter, double Constant, double PerMph);
}
