using System.Diagnostics;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Cli;

/// <summary>A line on a terminal that shows how far the work is, and is wiped at the end.</summary>
internal sealed class ProgressBar(Terminal terminal) : IProgress<StudyProgress>, IDisposable
{
    private const int Width = 30;

    /// <summary>Seconds. A longer wait is given in minutes.</summary>
    private const int LongestInSeconds = 90;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private TimeSpan lastShown;
    private int shownLength;

    public void Report(StudyProgress value) => Show(value.Fraction);

    private void Show(double value)
    {
        if (!terminal.IsInteractive || value <= 0)
        {
            return;
        }

        lock (gate)
        {
            if (clock.Elapsed - lastShown >= Interval)
            {
                lastShown = clock.Elapsed;
                string line = Line(value, lastShown.TotalSeconds * (1 - value) / value);
                terminal.Error.Write("\r" + line.PadRight(shownLength));
                shownLength = line.Length;
            }
        }
    }

    public void Dispose()
    {
        if (shownLength > 0)
        {
            terminal.Error.Write($"\r{new string(' ', shownLength)}\r");
        }
    }

    private static string Line(double fraction, double secondsLeft)
    {
        string bar = new('#', (int)(fraction * Width));
        string timeLeft = secondsLeft < LongestInSeconds ? $"{secondsLeft:0} s" : $"{secondsLeft / 60:0} min";
        return $"[{bar, -Width}] {fraction * 100, 3:0} %, {timeLeft} left";
    }
}
