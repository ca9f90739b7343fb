using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Cli;

/// <summary>
/// A short command spends most of its time compiling itself. This runs a tiny site on another core, so that the later
/// stages are compiled while the first core reads the scenario.
/// </summary>
internal static class WarmUp
{
    public static void Start(string[] args)
    {
        bool readsScenario = args.Length > 1 && args.Any(OutputFlags.IsScenario);
        if (Environment.ProcessorCount > 1 && readsScenario)
        {
            new Thread(() => Run(predicts: args[0] != "check")) { IsBackground = true }.Start();
        }
    }

    private static void Run(bool predicts)
    {
        var lane = new Lane { Traffic = [new Flow(Vehicle.Auto, 1, Speed.FromMilesPerHour(50))] };
        var road = new Roadway
        {
            Name = "",
            Path = [new(-9, 0, 0), new(9, 0, 0)],
            Pavement = PavementCatalogue.All[0],
            Lanes = [lane],
        };
        var wall = new NoiseBarrier
        {
            Name = "",
            Path = [new(-9, 5, 1), new(9, 5, 1)],
            Height = Length.FromMetres(2),
        };
        var receiver = new Receiver { Name = "", Position = new(0, 20) };
        var site = new Site
        {
            Roadways = [road],
            Barriers = [wall],
            Receivers = [receiver],
        };
        SiteCheck.Inspect(site);
        if (predicts)
        {
            Predictor.Predict(site);
        }
    }
}
