using RoadNoiseModel.Language;

namespace RoadNoiseModel.Benchmarks;

/// <summary>The whole report of each real site, over one run of release 0.1, as commands that take turns.</summary>
internal static class ReportBenchmarks
{
    private const string Target = "6";
    private const double I16WallFeet = 16;

    public static void Run()
    {
        if (Environment.GetEnvironmentVariable(SiteBenchmarks.ReleaseVariable) is not { } release)
        {
            Console.WriteLine($"Set {SiteBenchmarks.ReleaseVariable} to run this; see docs/performance.md.");
            return;
        }

        using var folder = new TempFolder();
        void Compare(string name, string scenario, string releasedScenario)
        {
            string lastCase = Scenario.Load(releasedScenario).Cases[^1].Name;
            double ratio = Clock.Ratio(
                () => Command(AppContext.BaseDirectory, "report", scenario, "-o", folder["report.html"]),
                () => Command(release, "run", releasedScenario, "--case", lastCase),
                repeats: 3
            );
            Clock.Report($"{name}: the whole report, over one run of 0.1", ratio, "x", Target);
        }

        if (SiteBenchmarks.IsAtHand(RealSite.Suburb))
        {
            Compare(RealSite.Suburb.Name, RealSite.Suburb.Source, RealSite.Suburb.Source);
        }

        if (SiteBenchmarks.IsAtHand(RealSite.I10))
        {
            // Release 0.1 cannot read all that today's import writes, so it imports the model itself.
            string released = folder.Write("released.rnm", Command(release, "import", RealSite.I10.Source));
            Compare(RealSite.I10.Name, RealSite.I10.ScenarioIn(folder.Path), released);
        }

        if (SiteBenchmarks.IsAtHand(new RealSite("I-16", Repository.OutsideInput(I16Model.Folder, "roadways.csv"))))
        {
            string scenario = folder.Write("i16.rnm", I16Model.Scenario(I16WallFeet));
            Compare("I-16", scenario, scenario);
        }
    }

    private static string Command(string build, params string[] args) =>
        Tool.Run("dotnet", [Path.Combine(build, "roadnoise.dll"), .. args]);
}
