using System.Diagnostics;

namespace RoadNoiseModel.Benchmarks;

/// <summary>
/// Short commands from launch: the portable tool and a native package, each in turns with release 0.1.
/// </summary>
internal static class StartBenchmarks
{
    public static void Run()
    {
        string? released = Environment.GetEnvironmentVariable(SiteBenchmarks.ReleaseVariable);
        string? native = Environment.GetEnvironmentVariable("ROADNOISE_NATIVE");
        if (released is null || native is null)
        {
            Console.WriteLine("Set ROADNOISE_RELEASE_0_1 and ROADNOISE_NATIVE to the folders of those builds.");
            return;
        }

        string[] old = ["dotnet", Path.Combine(released, "roadnoise.dll")];
        (string Name, string[] Program)[] builds =
        [
            ("portable", ["dotnet", Path.Combine(AppContext.BaseDirectory, "roadnoise.dll")]),
            ("native", [Path.Combine(native, "roadnoise")]),
        ];
        string scenario = Repository.File("tests", "released", "0.1", "widening.rnm");
        foreach (string command in new[] { "check", "run" })
        {
            Action Launch(string[] program) =>
                () => Tool.Run(new ProcessStartInfo(program[0], [.. program[1..], command, scenario]));

            foreach ((string name, string[] program) in builds)
            {
                Clock.Report($"{command}, {name}", Clock.Seconds(Launch(program)), "s");
                Clock.Report("Over release 0.1", Clock.Ratio(Launch(program), Launch(old)), "x");
            }
        }
    }
}
