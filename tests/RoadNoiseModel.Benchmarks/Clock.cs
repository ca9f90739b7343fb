using System.Diagnostics;

namespace RoadNoiseModel.Benchmarks;

internal static class Clock
{
    /// <summary>The median of several timings in seconds, after one to warm up.</summary>
    public static double Seconds(Action work, int repeats = 5)
    {
        work();
        return Enumerable.Range(0, repeats).Select(_ => Once(work)).Order().ElementAt(repeats / 2);
    }

    /// <summary>
    /// The median ratio of two timings. They take turns, so that a machine whose speed drifts treats both alike.
    /// </summary>
    public static double Ratio(Action work, Action against, int repeats = 7)
    {
        work();
        return Enumerable.Range(0, repeats).Select(_ => Once(work) / Once(against)).Order().ElementAt(repeats / 2);
    }

    public static double Once(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static void ReportMemory(string target) =>
        Report("Peak memory of the process so far", Process.GetCurrentProcess().PeakWorkingSet64 / 1e6, "MB", target);

    public static void Report(string what, double value, string unit, string target = "") =>
        Console.WriteLine(
            $"{what, -62} {value, 9:0.###} {unit, -4} {(target.Length > 0 ? $"(target: {target})" : "")}"
        );
}
