using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Maps;
using RoadNoiseModel.Tests.Propagation;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Benchmarks;

internal static class EngineBenchmarks
{
    public static void Baseline()
    {
        Clock.Report(
            "The baseline scene, a receiver on one thread",
            1000 * Clock.Seconds(Run(Scenes.Baseline), repeats: 11) / Scenes.Baseline.Receivers.Length,
            "ms",
            "0.8"
        );
        Clock.Report("Speed-up on two threads", Clock.Ratio(Run(Scenes.Baseline), Run(Scenes.Baseline, 2)), "x", "1.8");
        Clock.Report(
            "Worst difference from fine precision",
            Levels(Scenes.Baseline).Zip(Levels(Scenes.Baseline, Precision.Fine), (a, b) => Math.Abs(a - b)).Max(),
            "dB",
            "0.1"
        );
        ReceiverTracer tracer = new Simulation(Scenes.Baseline, new PredictionOptions()).NewTracer();
        Clock.Report(
            "Paths for a receiver",
            Scenes.Baseline.Receivers.Average(receiver => tracer.Trace(Listener.At(receiver)).Paths),
            ""
        );
    }

    public static void Scaling()
    {
        Site few = Scenes.Baseline with { Receivers = [.. Scenes.Baseline.Receivers.Where((_, i) => i % 5 == 0)] };
        Site crowded = few with { Receivers = [.. Enumerable.Repeat(few.Receivers, 10).SelectMany(all => all)] };
        Site wide = few with
        {
            Roadways = [.. Enumerable.Range(0, 10).Select(i => few.Roadways[0] with { Path = Along(-14.64 * i) })],
        };
        Clock.Report("Ten times the receivers", Clock.Ratio(Run(crowded), Run(few)), "x", "11");
        Clock.Report("Ten times the road, side by side", Clock.Ratio(Run(wide), Run(few)), "x", "11");
        Clock.Report(
            "A corridor of 50 km, over one of 5 km",
            Clock.Ratio(Run(Scenes.Corridor(50)), Run(Scenes.Corridor(5))),
            "x",
            "about 1"
        );
        Clock.Report(
            "A corridor of 500 km, over one of 5 km",
            Clock.Ratio(Run(Scenes.Corridor(500)), Run(Scenes.Corridor(5))),
            "x"
        );
    }

    /// <summary>Three source heights behind a wall, over pavement and lawn.</summary>
    public static void Kernel()
    {
        var profile = new Profile();
        profile.Add(0, 0, 20_000);
        profile.Add(8, 0, 300);
        profile.Add(15, 0, 300);
        profile.Add(15, 4, 300);
        profile.Add(15, 0, 300);
        profile.Add(100, 0, 300);
        PathPlan plan = new PathPlanner().Plan(profile, [0.1, 1.5, 3.66], 1.5);
        var kernel = new Kernel(new Medium(Air.Standard));
        var gains = new float[3 * Bands.Padded];
        double Each(int count, Action work) =>
            Clock.Seconds(() => Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = 1 }, _ => work()))
            / count;
        double vector = Each(100_000, () => kernel.Evaluate(plan, gains));
        double plain = Each(500, () =>
            _ = Bands.Centres.Sum(hertz => Enumerable.Range(0, 3).Sum(new PlainKernel(plan, hertz).Gain))
        );
        Clock.Report($"The kernel, a path, with vectors of {System.Numerics.Vector<float>.Count}", 1e6 * vector, "us");
        Clock.Report("Its speed over the plain version", plain / vector, "x");
    }

    public static void Launch()
    {
        string folder = Directory.CreateTempSubdirectory("roadnoise-").FullName;
        string model = Path.Combine(folder, "i16.rnm");
        string program = Path.Combine(AppContext.BaseDirectory, "roadnoise.dll");
        double Seconds(params string[] args) => Clock.Seconds(() => Tool.Run("dotnet", [program, .. args]));

        Clock.Report(
            "check on a small file, from launch",
            Seconds("check", Repository.File("scenarios", "highway-with-wall.rnm")),
            "s",
            "0.3"
        );
        if (Directory.Exists(Repository.OutsideInput(I16Model.Folder)))
        {
            File.WriteAllText(model, I16Model.Scenario(0));
            Clock.Report(
                "The I-16 model, 124 receivers, from launch",
                Seconds("run", model, "-o", Path.Combine(folder, "levels.csv")),
                "s",
                "2"
            );
        }

        Directory.Delete(folder, recursive: true);
    }

    /// <summary>
    /// The second is a kilometre of highway with a kilometre either side, which is the unit of a state-wide map.
    /// </summary>
    public static void Map()
    {
        static double Seconds(Site site, SitePoint corner, SitePoint opposite, double spacing, int threads)
        {
            var options = new MapOptions
            {
                Area = MapArea.Around(corner, opposite),
                Spacing = M(spacing),
                Prediction = new PredictionOptions { Threads = threads },
            };
            return Clock.Once(() =>
                MapFiles.Grid(MapStudy.Run(MapSubject.Levels(site), options), "map.tif", Georeference.Local(M(1)))
            );
        }

        Clock.Report(
            "A map of a million 2 m cells",
            Seconds(Scenes.Baseline, new(-1000, -1000), new(1000, 1000), spacing: 2, Environment.ProcessorCount),
            "s"
        );
        Clock.ReportMemory("500");
        Clock.Report(
            "A kilometer of corridor at 20 m, on one thread",
            Seconds(Scenes.Corridor(50), new(0, -1000), new(2000, 1000), spacing: 20, threads: 1) / 2,
            "s"
        );
    }

    private static Action Run(Site site, int threads = 1) =>
        () => Predictor.Predict(site, new PredictionOptions { Threads = threads });
}
