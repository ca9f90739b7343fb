using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Benchmarks;

/// <summary>What weather costs, and how well the sampling holds in it.</summary>
internal static class WeatherBenchmarks
{
    /// <summary>Some paths run with each wind and some against it, and the night bends them all down.</summary>
    private static readonly (string Name, Weather Weather)[] Weathers =
    [
        (
            "a windy day",
            new()
            {
                WindSpeed = Speed.FromMilesPerHour(15),
                WindFrom = 200,
                Time = TimeOfDay.Day,
            }
        ),
        (
            "a breezy night",
            new()
            {
                WindSpeed = Speed.FromMilesPerHour(6),
                WindFrom = 20,
                Time = TimeOfDay.Night,
            }
        ),
    ];

    public static void Cost()
    {
        var options = new PredictionOptions { Threads = 1 };
        foreach ((string name, Site site) in Sites(i10Every: 3, lorientEvery: 40))
        {
            foreach ((string weatherName, Weather weather) in Weathers)
            {
                double ratio = Clock.Ratio(
                    () => Predictor.Predict(site with { Weather = weather }, options),
                    () => Predictor.Predict(site, options)
                );
                Clock.Report($"{name} on {weatherName}, over still air", ratio, "x", "2");
            }
        }
    }

    public static void Accuracy()
    {
        foreach ((string name, Site site) in Sites(i10Every: 6, lorientEvery: 80))
        {
            foreach ((string weatherName, Weather weather) in Weathers)
            {
                SiteBenchmarks.ReportSampling($"{name} on {weatherName}", site with { Weather = weather });
            }
        }
    }

    private static IEnumerable<(string Name, Site Site)> Sites(int i10Every, int lorientEvery)
    {
        yield return ("The open field", Scenes.Baseline);

        using var folder = new TempFolder();
        (RealSite Site, int Every)[] trials =
        [
            (RealSite.Suburb, 1),
            (RealSite.I10, i10Every),
            (RealSite.Lorient, lorientEvery),
        ];
        foreach ((RealSite site, int every) in trials.Where(trial => SiteBenchmarks.IsAtHand(trial.Site)))
        {
            yield return (site.Name, site.Sample(every, folder.Path));
        }
    }
}
