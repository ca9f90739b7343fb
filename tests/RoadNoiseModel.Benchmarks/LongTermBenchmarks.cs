using RoadNoiseModel.FieldData;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.LongTerm;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Benchmarks;

internal static class LongTermBenchmarks
{
    private const int HoursInAYear = 8760;
    private const int HoursPredicted = 360;

    public static void Cost()
    {
        WeatherRecord year = InventedWeather.Hours(HoursInAYear, seed: 1);
        Cost("baseline", Scenes.Baseline, year);
        if (File.Exists(RealSite.Suburb.Source))
        {
            Cost("suburb", Suburb(receivers: 100), year);
        }
    }

    /// <summary>The worst errors at any receiver, against predicting every hour.</summary>
    public static void Accuracy()
    {
        ImmutableArray<Receiver> receivers =
        [
            .. ((double[])[-400, -200, -100, -50, 30, 50, 100, 200, 400, 800]).Select(y => At(0, y)),
            At(480, 150),
            At(0, 200, height: 4.5),
            At(1200, 100),
        ];
        Site walled = Scenes.Baseline with { Receivers = receivers };
        Accuracy("open", walled with { Barriers = [] }, InventedWeather.Hours(HoursPredicted, seed: 2));
        Accuracy("wall", walled, InventedWeather.Hours(HoursPredicted, seed: 3, prevailing: 200));
        if (File.Exists(RealSite.Suburb.Source))
        {
            Accuracy("suburb", Suburb(receivers: 10), InventedWeather.Hours(HoursPredicted, seed: 4));
        }
    }

    private static Site Suburb(int receivers)
    {
        Site site = Scenario.Load(RealSite.Suburb.Source).Case("build").Site;
        int step = Math.Max(1, site.Receivers.Length / receivers);
        return site with { Receivers = [.. site.Receivers.Where((_, index) => index % step == 0)] };
    }

    private static void Cost(string name, Site site, WeatherRecord year)
    {
        var options = new PredictionOptions { Threads = 1 };
        void Study() => LongTermStudy.Run(site, year, new LongTermOptions { Prediction = options });

        Site windy = site with { Weather = year.Spells.First(spell => !spell.IsCalm).Weather };
        double inWeather = Clock.Ratio(Study, () => Predictor.Predict(windy, options), repeats: 3);
        double inStillAir = Clock.Ratio(Study, () => Predictor.Predict(site, options), repeats: 3);
        Clock.Report($"A year, over one run in weather ({name})", inWeather, "x", "about 10");
        Clock.Report($"A year, over one run in still air ({name})", inStillAir, "x");
    }

    private static void Accuracy(string name, Site site, WeatherRecord record)
    {
        ImmutableArray<ReceiverLevel>[] hours = InventedWeather.EachPredicted(site, record);
        double mean = 0;
        double range = 0;
        double ends = 0;
        foreach ((int receiver, LongTermLevel level) in LongTermStudy.Run(site, record).Levels.Index())
        {
            if (level.All is not { Low: double low, High: double high, Least: double least } all)
            {
                continue;
            }

            double[] direct = [.. hours.Select(hour => hour[receiver].Leq!.Value)];
            mean = Worst(mean, all.Leq - InventedWeather.EnergyMean(direct));
            range = Worst(range, low - InventedWeather.Percentile(direct, 0.1));
            range = Worst(range, high - InventedWeather.Percentile(direct, 0.9));
            ends = Worst(Worst(ends, least - direct.Min()), all.Most - direct.Max());
        }

        Clock.Report($"Worst error of the long-term Leq ({name})", mean, "dB", "0.3");
        Clock.Report($"Worst error of the low and the high level ({name})", range, "dB", "1");
        Clock.Report($"Worst error of the least and the most ({name})", ends, "dB");
    }

    private static double Worst(double one, double other) => Math.MaxMagnitude(one, other);
}
