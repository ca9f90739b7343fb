using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Cli.Commands.Fit;

/// <summary>All that was found for one class of vehicle.</summary>
internal sealed class FittedVehicle
{
    public FittedVehicle(RemelFit fit, Pavement donor)
    {
        (Fit, Spectrum) = (fit, SpectralFit.Of(fit));
        Findings = Adequacy.Of(fit, Spectrum, donor.Name);
    }

    public RemelFit Fit { get; }

    public SpectralFit? Spectrum { get; }

    public List<Finding> Findings { get; }

    public string Name => Fit.Vehicle.Name();

    /// <summary>The whole mph that enclose the events.</summary>
    public (int Low, int High) Speeds =>
        ((int)Math.Floor(Fit.Events.Min(e => e.Mph)), (int)Math.Ceiling(Fit.Events.Max(e => e.Mph)));
}

/// <summary>Lays out the fits of <c>fit remel</c>.</summary>
internal static class RemelResults
{
    public static Results Of(FittedVehicle[] fits, Pavement? against, double confidence)
    {
        Dictionary<FittedVehicle, CurveComparison> tests = against is null
            ? []
            : fits.ToDictionary(
                v => v,
                v => new CurveComparison(
                    v.Fit.Curve.Level,
                    v.Fit.Variance,
                    v.Fit.SiteMultiplier,
                    v.Fit.Factor(confidence),
                    v.Fit.Vehicle,
                    against
                )
            );
        var results = new Results { Tables = { Coefficients(fits), Curves(fits, tests, confidence) } };
        string Differs(FittedVehicle v, bool atLarge) =>
            tests[v].Differing(Math.Max(1, v.Speeds.Low), v.Speeds.High, atLarge) is { Count: > 0 } runs
                ? string.Join(", ", runs.Select(run => run.From == run.To ? $"{run.From}" : $"{run.From}-{run.To}"))
                : "none";
        results.Tables.Add(
            new TableOf<FittedVehicle>("comparison", tests.Keys)
                .Text("vehicle", "Vehicle", v => v.Name)
                .Text("against", "Against", _ => against!.Name)
                .Text("differs_mph", "At these sites", v => Differs(v, atLarge: false))
                .Text("differs_at_large_mph", "At large", v => Differs(v, atLarge: true))
                .Build("Measured speeds at which the curves differ, in mph")
        );
        results.Tables.Add(
            new TableOf<(FittedVehicle Vehicle, Finding Finding)>(
                "problems",
                fits.SelectMany(v => v.Findings, (v, finding) => (v, finding))
            )
                .Text("vehicle", "Vehicle", row => row.Vehicle.Name)
                .Text("problem", "Problem", row => row.Finding.Problem)
                .Text("detail", "Detail", row => row.Finding.Detail)
                .Text("next", "Next", row => row.Finding.Remedy)
                .Build("Problems, numbered as in Rochat et al., Appendix B")
        );
        results.Tables.Add(
            new TableOf<(FittedVehicle Vehicle, int Power)>(
                "spectra",
                fits.Where(v => v.Spectrum is not null)
                    .SelectMany(_ => Enumerable.Range(0, 7), (v, power) => (v, power))
            )
                .Text("vehicle", "Vehicle", row => row.Vehicle.Name)
                .Text("term", "Term", row => SpectralShape.Names[2 * row.Power][..1])
                .Number("constant", "1", "0.000000000", row => row.Vehicle.Spectrum!.Shape.Coefficients[2 * row.Power])
                .Number("per_mph", "2, per mph", "0.000000000", row =>
                    row.Vehicle.Spectrum!.Shape.Coefficients[(2 * row.Power) + 1]
                )
                .Build("Spectral coefficients")
        );
        results.Notes.AddRange(
            fits.Where(v => Adequacy.Shortfall(v.Fit) is not null)
                .Select(v => $"{v.Name}: a REMEL for general use needs more events: {Adequacy.Shortfall(v.Fit)}.")
        );
        results.Notes.AddRange(
            tests
                .Keys.Where(v => PublishedCurves.Variance(against!, v.Fit.Vehicle) is null)
                .Select(v => $"{v.Name}: '{against!.Name}' is taken as exact; no variance is built in for it.")
        );
        results.Charts.AddRange(fits.Select(v => ChartOf(v, tests.GetValueOrDefault(v), against?.Name, confidence)));
        return results;
    }

    private static Chart ChartOf(FittedVehicle vehicle, CurveComparison? test, string? against, double confidence)
    {
        RemelFit fit = vehicle.Fit;
        double[] speeds =
        [
            .. Enumerable
                .Range(0, 41)
                .Select(i => Math.Max(1, double.Lerp(vehicle.Speeds.Low, vehicle.Speeds.High, i / 40.0))),
        ];
        (double Mph, int Side)[] outline =
        [
            .. speeds.Select(mph => (mph, 1)),
            .. speeds.Reverse().Select(mph => (mph, -1)),
        ];
        return new Chart(
            vehicle.Name,
            "Speed (mph)",
            "Lmax at 50 ft (dBA)",
            [
                Series.Of(
                    $"{100 * confidence:0.#} % interval",
                    Mark.Band,
                    outline,
                    at => at.Mph,
                    at => fit.Curve.Level(at.Mph) + (at.Side * fit.Factor(confidence) * Math.Sqrt(fit.Variance(at.Mph)))
                ),
                Series.Of("Energy mean", Mark.Line, speeds, mph => mph, mph => fit.Curve.Level(mph)),
                Series.Of("Pass-bys", Mark.Points, fit.Events, e => e.Mph, e => e.Lmax),
                Series.Of(
                    against ?? "",
                    Mark.Dashed,
                    speeds,
                    mph => mph,
                    mph => fit.Curve.Level(mph) - test?.Difference(mph)
                ),
            ]
        );
    }

    private static ResultTable Coefficients(FittedVehicle[] fits)
    {
        static double? Error(FittedVehicle v, int term, bool isBorrowed) =>
            isBorrowed ? null : Math.Sqrt(v.Fit.Curve.Covariance[term, term]);
        TableOf<FittedVehicle> table = new TableOf<FittedVehicle>("fits", fits)
            .Text("vehicle", "Vehicle", v => v.Name)
            .Number("n", "n", "0", v => v.Fit.Events.Length)
            .Number("A", "A", "0.0000", v => v.Fit.Curve.LevelMean.A)
            .Number("B", "B", "0.0000", v => v.Fit.Curve.LevelMean.B)
            .Number("C", "C", "0.0000", v => v.Fit.Curve.LevelMean.C)
            .Number("dEb", "dEb", "0.0000", v => v.Fit.Curve.TyreCorrection)
            .Number("dEc", "dEc", "0.0000", v => v.Fit.Curve.EngineCorrection)
            .Number("se_A", "", "0.0000", v => Error(v, 0, v.Fit.BorrowsA))
            .Number("se_B", "", "0.0000", v => Error(v, 1, false))
            .Number("se_C", "", "0.0000", v => Error(v, 2, v.Fit.BorrowsC))
            .Level("sd_db", "SD", v => v.Fit.Scatter)
            .Level("energy_multiplier", "M energy", v => v.Fit.EnergyMultiplier)
            .Level("site_multiplier", "M sites", v => v.Fit.SiteMultiplier)
            .Number("spectrum_r_squared", "Spectrum r2", "0.000", v => v.Spectrum?.RSquared)
            .Text("form", "Form", v => v.Fit.Form.ToString().ToLowerInvariant())
            .Text("borrowed", "Borrowed", v => $"{(v.Fit.BorrowsA ? "A" : "")} {(v.Fit.BorrowsC ? "C" : "")}".Trim())
            .Text("verdict", "Verdict", v => Adequacy.Verdict(v.Findings))
            .Text("problems", "", v => string.Join("; ", v.Findings.Select(finding => finding.Problem)));
        foreach ((int index, string name) in SpectralShape.Names.Index())
        {
            table.Number(
                name,
                "",
                "0.000000000",
                v => v.Spectrum?.Shape.Coefficients[index],
                fits.Any(v => v.Spectrum is not null)
            );
        }

        return table.Build("Coefficients, for speed in mph");
    }

    private static ResultTable Curves(
        FittedVehicle[] fits,
        Dictionary<FittedVehicle, CurveComparison> tests,
        double confidence
    ) =>
        new TableOf<(FittedVehicle V, int Mph)>(
            "curves",
            fits.SelectMany(
                v =>
                    Enumerable
                        .Range(0, 17)
                        .Select(tens => 10 * tens)
                        .Where(mph => mph >= v.Speeds.Low - 5 && mph <= v.Speeds.High + 5),
                (v, mph) => (v, mph)
            )
        )
            .Text("vehicle", "Vehicle", row => row.V.Name)
            .Number("speed_mph", "mph", "0", row => row.Mph)
            .Level("lmax_dba", "Lmax (dBA)", row => row.V.Fit.Curve.Level(row.Mph))
            .Level("margin_db", "+- at these sites", row =>
                row.V.Fit.Factor(confidence) * Math.Sqrt(row.V.Fit.Variance(row.Mph))
            )
            .Level("margin_at_large_db", "+- at large", row =>
                row.V.Fit.Factor(confidence) * Math.Sqrt(row.V.Fit.SiteMultiplier * row.V.Fit.Variance(row.Mph))
            )
            .Level("difference_db", "Difference (dB)", row => tests[row.V].Difference(row.Mph), tests.Count > 0)
            .Build($"Energy means, with {100 * confidence:0.#} % intervals");
}
