using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Benchmarks;

/// <summary>Speed and accuracy on real sites. One whose files are missing is left out.</summary>
internal static class SiteBenchmarks
{
    /// <summary>It names a folder with the libraries of release 0.1.</summary>
    public const string ReleaseVariable = "ROADNOISE_RELEASE_0_1";

    private const int Turns = 5;

    /// <summary>Each turn takes other receivers: every so many.</summary>
    public static void Speed()
    {
        using var folder = new TempFolder();
        string? releaseFolder = Environment.GetEnvironmentVariable(ReleaseVariable);
        Build? release = releaseFolder is null ? null : new Build(releaseFolder);
        if (release is null)
        {
            Console.WriteLine($"Set {ReleaseVariable} to compare with that release; see docs/performance.md.");
        }

        var current = new Build(AppContext.BaseDirectory);
        string openField = folder.Write("open-field.rnm", Scenes.BaselineText);
        Compare("The open field", openField, every: 1, current, release, target: "1");
        (RealSite Site, int Every, string Target)[] trials =
        [
            (RealSite.Suburb, 5, "5"),
            (RealSite.I10, 3, "20"),
            (RealSite.Lorient, 41, "25"),
        ];
        foreach ((RealSite site, int every, string target) in trials.Where(trial => IsAtHand(trial.Site)))
        {
            Compare(site.Name, site.ScenarioIn(folder.Path), every, current, release, target);
        }
    }

    /// <summary>Lorient in the middle of nine copies of itself.</summary>
    public static void Area()
    {
        if (!IsAtHand(RealSite.Lorient))
        {
            return;
        }

        using var folder = new TempFolder();
        Site town = RealSite.Lorient.Sample(every: 8, folder.Path);
        Site city = TenTimes(town);
        static double Seconds(Site site)
        {
            var options = new PredictionOptions { Threads = 1 };
            double preparing = Clock.Once(() => Predictor.Predict(site with { Receivers = [] }, options));
            return Clock.Once(() => Predictor.Predict(site, options)) - preparing;
        }

        double ratio = Enumerable.Range(0, 3).Select(_ => Seconds(city) / Seconds(town)).Order().ElementAt(1);
        Clock.Report("A receiver in ten times the town's area", ratio, "x", "2");
        Clock.ReportMemory("500");
    }

    public static void Accuracy()
    {
        using var folder = new TempFolder();
        (RealSite Site, int Every)[] trials = [(RealSite.Suburb, 1), (RealSite.I10, 1), (RealSite.Lorient, 5)];
        foreach ((RealSite site, int every) in trials.Where(trial => IsAtHand(trial.Site)))
        {
            ReportSampling(site.Name, site.Sample(every, folder.Path));
        }
    }

    public static void ReportSampling(string name, Site site)
    {
        double[] errors = RealSite.SamplingErrors(site);
        double within = 100.0 * errors.Count(error => Math.Abs(error) <= 0.1) / errors.Length;
        Clock.Report($"{name}: of {errors.Length} levels, within 0.1 dB of exhaustive", within, "%", "99");
        Clock.Report("The root mean square difference", Math.Sqrt(errors.Average(error => error * error)), "dB");
        Clock.Report("The worst", errors.Max(Math.Abs), "dB", "0.3");
    }

    public static bool IsAtHand(RealSite site)
    {
        bool exists = File.Exists(site.Source);
        if (!exists)
        {
            Console.WriteLine($"{site.Name} is left out: there is no {site.Source}");
        }

        return exists;
    }

    private static void Compare(string name, string scenario, int every, Build current, Build? release, string target)
    {
        object site = current.LoadSite(scenario);
        object? releaseSite = release?.LoadSite(scenario);
        double seconds = 0;
        double releaseSeconds = 0;

        // The turn before the first only lets the code be compiled.
        for (int turn = -1; turn < Turns; turn++)
        {
            int first = (turn + 1) * every / (Turns + 1);
            bool IsSampled(int index) => index % every == first;
            double share = turn < 0 ? 0 : 1.0 / Turns;
            seconds += share * current.SecondsForReceiver(site, IsSampled);
            releaseSeconds += share * (release?.SecondsForReceiver(releaseSite!, IsSampled) ?? 0);
        }

        Clock.Report($"{name}, a receiver on one thread", 1000 * seconds, "ms");
        if (release is not null)
        {
            Clock.Report(
                $"Its speed over release 0.1, which takes {1000 * releaseSeconds:0.##} ms",
                releaseSeconds / seconds,
                "x",
                target
            );
        }
    }

    private static Site TenTimes(Site town)
    {
        SitePoint[] corners = [.. town.Buildings.SelectMany(building => building.Outline)];
        double width = corners.Max(corner => corner.X) - corners.Min(corner => corner.X);
        double depth = corners.Max(corner => corner.Y) - corners.Min(corner => corner.Y);
        Site Copy(int index)
        {
            double east = width * ((index % 3) - 1);
            double north = depth * ((index / 3) - 1);
            return town.Map(item => item.Moved(point => point with { X = point.X + east, Y = point.Y + north }));
        }

        Site[] copies = [.. Enumerable.Range(0, 10).Select(Copy)];
        return town with
        {
            Roadways = [.. copies.SelectMany(copy => copy.Roadways)],
            Buildings = [.. copies.SelectMany(copy => copy.Buildings)],
        };
    }
}
