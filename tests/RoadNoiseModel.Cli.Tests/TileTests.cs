using System.Diagnostics;

namespace RoadNoiseModel.Cli.Tests;

public sealed class TileTests : IDisposable
{
    private const string Site = """
        units metric
        roadway a { path (-300, 0), (300, 0); auto 900 at 90 }
        barrier b { path (-50, 9), (50, 9); height 3 }

        """;

    private readonly TempFolder folder = new();

    public TileTests() => folder.Write("it's a site.rnm", Site);

    private string[] Tiles =>
        Directory.Exists(folder["tiles"])
            ? Directory.GetFiles(folder["tiles"], "*.tile", SearchOption.AllDirectories)
            : [];

    [Fact]
    public void Parts_resume_without_repeating_work_and_merge_to_the_same_map()
    {
        Map("whole.tif");
        Map("merged.tif", "--tiles", folder["tiles"], "--part", "2/3", "--threads", "1");
        Assert.Equal(2, Tiles.Length);
        Assert.False(File.Exists(folder["merged.tif"]));

        string damaged = Tiles[0];
        string kept = Tiles[1];
        File.WriteAllBytes(damaged, File.ReadAllBytes(damaged)[..^9]);
        File.SetLastWriteTimeUtc(kept, DateTime.UnixEpoch);
        Assert.Contains("1 of 6 tiles", Map("merged.tif", "--tiles", folder["tiles"]).Error, StringComparison.Ordinal);
        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(kept));
        Assert.Equal(File.ReadAllBytes(folder["whole.tif"]), File.ReadAllBytes(folder["merged.tif"]));
    }

    [Fact]
    public void Changed_inputs_and_options_are_noticed()
    {
        Map("first.tif", "--tiles", folder["tiles"], "--part", "1/6");
        Assert.Contains(
            "have changed",
            Map("first.tif", "--tiles", folder["tiles"], "--part", "1/6", "--height", "4").Error,
            StringComparison.Ordinal
        );
        folder.Write("it's a site.rnm", Site + "ground pavement");
        Assert.Contains("have changed", Map("second.tif", "--tiles", folder["tiles"]).Error, StringComparison.Ordinal);
        Map("whole.tif");
        Assert.Equal(File.ReadAllBytes(folder["whole.tif"]), File.ReadAllBytes(folder["second.tif"]));
    }

    [SlurmFact]
    public void A_job_array_with_a_task_killed_part_way_gives_the_same_map()
    {
        string[] jobs = Map("merged.tif", "--exact", "--tiles", folder["tiles"], "--slurm", "2").Output.Split();
        string arrayJob = jobs[0];
        string mergeJob = jobs[1];
        WaitUntil(() => Tiles.Any(tile => Path.GetFileName(tile) == "0.tile"));
        Tool.Run("scancel", ["--signal=KILL", "--batch", $"{arrayJob}_1"]);
        WaitUntil(() => Tool.Run("squeue", ["--noheader"]).Length == 0);
        string log = Directory.GetFiles(folder["tiles"], $"merge-{mergeJob}.log", SearchOption.AllDirectories).Single();
        Assert.Matches("[345] of 6 tiles", File.ReadAllText(log));
        Map("whole.tif", "--exact");
        Assert.Equal(File.ReadAllBytes(folder["whole.tif"]), File.ReadAllBytes(folder["merged.tif"]));
    }

    public void Dispose() => folder.Dispose();

    private static void WaitUntil(Func<bool> isDone)
    {
        var clock = Stopwatch.StartNew();
        while (!isDone())
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(5), "Slurm has stalled.");
            Thread.Sleep(TimeSpan.FromMilliseconds(20));
        }
    }

    private Outcome Map(string file, params string[] flags)
    {
        Outcome outcome = Outcome.Of([
            "map",
            folder["it's a site.rnm"],
            "--spacing",
            "2",
            "--area=-384,-20,384,260",
            "-o",
            folder[file],
            .. flags,
        ]);
        Assert.True(outcome.Code == 0, outcome.Error);
        return outcome;
    }

    private sealed class SlurmFactAttribute : FactAttribute
    {
        public SlurmFactAttribute() =>
            Skip = Environment.GetEnvironmentVariable("ROADNOISE_TEST_SLURM") is null
                ? "Needs the local Slurm that .ci/with-slurm starts."
                : null;
    }
}
