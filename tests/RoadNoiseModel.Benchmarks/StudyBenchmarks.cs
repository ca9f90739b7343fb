using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Sweeps;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Benchmarks;

internal static class StudyBenchmarks
{
    public static void Sweep()
    {
        var options = new PredictionOptions { Threads = 1 };
        var sweep = new SweepOptions { Pavements = [.. PavementCatalogue.All.Take(10)], Prediction = options };
        double ratio = Clock.Ratio(
            () => SweepStudy.Run(Scenes.Baseline, sweep),
            () => Predictor.Predict(Scenes.Baseline, options)
        );
        Clock.Report("Ten pavements, over one run", ratio, "x", "1.5");
    }

    /// <summary>40 segments, 10 heights and 200 receivers, from a cold start.</summary>
    public static void Design()
    {
        NoiseBarrier wall = Wall(15, 0, 500) with
        {
            Path = [.. Enumerable.Range(0, 41).Select(i => new SitePoint(-500 + (25 * i), 15, 0))],
            DesignHeights = [.. Enumerable.Range(0, 10).Select(i => M(2 + (0.6 * i)))],
        };
        Site site = Scenes.Baseline with
        {
            Barriers = [wall],
            Receivers = [.. Enumerable.Range(0, 200).Select(n => At(-390 + (20 * (n % 40)), 25 + (15 * (n / 40))))],
        };
        var designer = new BarrierDesigner(
            site,
            null,
            new Policy(),
            new DesignLimits(),
            new PredictionOptions(),
            default
        );
        BarrierDesign? design = null;
        Clock.Report(
            "Design of 40 segments x 10 heights x 200 receivers",
            Clock.Once(() => design = designer.Design()),
            "s",
            "10"
        );
        BarrierDesign uniform = Enumerable
            .Range(1, 10)
            .Select(height => designer.Check([.. Enumerable.Repeat(height, 40)]))
            .MaxBy(other => other.Merit)!;
        string benefited = $"{design!.BenefitedImpacted} and {uniform.BenefitedImpacted} benefited";
        Clock.Report($"Its cost over the best uniform wall's ({benefited})", design.Cost / uniform.Cost, "x", "1");
    }
}
