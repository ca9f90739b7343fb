using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Cli;

/// <summary>A short command spends most of its time compiling itself. This has another core compile the later stages while the first reads the scenario.</summary>
internal static class WarmUp
{
    public static void Start(string[] args)
    {
        if (Environment.ProcessorCount > 1 && args is [string command, _, ..] && args.Any(OutputFlags.IsScenario))
        {
            new Thread(() => Run(predicts: command != "check")) { IsBackground = true }.Start();
        }
    }

    private static void Run(bool predicts)
    {
        var site = new Site
        {
            Roadways =
            [
                new Roadway
                {
                    Name = "",
                    Path = [new(-9, 0, 0), new(9, 0, 0)],
                    Pavement = PavementCatalogue.All[0],
                    Lanes = [new Lane { Traffic = [new(Vehicle.Auto, 1, Speed.FromMilesPerHour(50))] }],
                },
            ],
            Barriers =
            [
                new NoiseBarrier
                {
                    Name = "",
                    Path = [new(-9, 5, 1), new(9, 5, 1)],
                    Height = Length.FromMetres(2),
                },
            ],
            Receivers = [new Receiver { Name = "", Position = new(0, 20) }],
        };
        SiteCheck.Inspect(site);
        _ = predicts ? Prediction.Predictor.Predict(site) : [];
    }
}
