using System.Diagnostics;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Cli;

/// <summary>
/// Shows the stage of some work, how far it is, and the time left. On a terminal that is one line, which is redrawn
/// and wiped at the end. With --progress it is plain lines, for a log.
/// </summary>
internal sealed class ProgressDisplay : IProgress<StudyProgress>, IDisposable
{
    private const int BarWidth = 16;

    /// <summary>A longer line could wrap on a terminal of 80 columns, and could then not be redrawn.</summary>
    private const int LongestLine = 79;

    /// <summary>A log gets a line for each tenth of the work.</summary>
    private const int LogSteps = 10;

    /// <summary>Seconds. A longer time is given in minutes.</summary>
    private const int LongestInSeconds = 90;

    /// <summary>Work that is over sooner shows nothing on a terminal.</summary>
    private static readonly TimeSpan RedrawInterval = TimeSpan.FromMilliseconds(250);

    /// <summary>A log gets a line at least this often.</summary>
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(30);

    private readonly Terminal terminal;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock gate = new();

    /// <summary>It keeps the display alive through a stage that reports nothing.</summary>
    private readonly Timer? timer;
    private StudyProgress? latest;
    private int shownLength;
    private bool hasEnded;

    public ProgressDisplay(Terminal terminal)
    {
        this.terminal = terminal;
        if (terminal.LogsProgress || terminal.IsInteractive)
        {
            TimeSpan interval = terminal.LogsProgress ? LogInterval : RedrawInterval;
            timer = new Timer(_ => Show(), state: null, interval, interval);
        }
    }

    public void Report(StudyProgress value)
    {
        lock (gate)
        {
            // Threads may report out of order, and the display never goes back.
            StudyProgress? before = latest;
            StudyProgress now = value with { Fraction = Math.Max(value.Fraction, before?.Fraction ?? 0) };
            latest = now;
            bool isNews = before is not { } old || old.Stage != now.Stage || LogStepOf(old) != LogStepOf(now);
            if (terminal.LogsProgress && isNews)
            {
                Show();
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            hasEnded = true;
            timer?.Dispose();
            if (shownLength > 0)
            {
                terminal.Error.Write($"\r{new string(' ', shownLength)}\r");
            }
        }
    }

    /// <summary>
    /// How far the work is and the time left; or, while nothing is known to be done, the time so far.
    /// </summary>
    internal static string Describe(double fraction, TimeSpan elapsed)
    {
        if (fraction <= 0)
        {
            return $"{Duration(elapsed.TotalSeconds)} so far";
        }

        double secondsLeft = elapsed.TotalSeconds * (1 - fraction) / fraction;
        return $"{Math.Floor(100 * fraction):0} %, {Duration(secondsLeft)} left";
    }

    private static string Duration(double seconds) =>
        seconds < LongestInSeconds ? $"{seconds:0} s" : $"{seconds / 60:0} min";

    private static int LogStepOf(StudyProgress progress) => (int)(progress.Fraction * LogSteps);

    private void Show()
    {
        lock (gate)
        {
            if (hasEnded || latest is not { } progress)
            {
                return;
            }

            // A stage may hold a name from the scenario, whose control characters must not reach the terminal.
            string stage = string.Concat(progress.Stage.Select(letter => char.IsControl(letter) ? ' ' : letter));
            string state = Describe(progress.Fraction, clock.Elapsed);
            if (terminal.LogsProgress)
            {
                terminal.Error.WriteLine($"{stage}: {state}");
                return;
            }

            string bar = new('#', (int)(progress.Fraction * BarWidth));
            string line = $"[{bar, -BarWidth}] {state}: {stage}";
            line = line[..Math.Min(line.Length, LongestLine)];
            terminal.Error.Write("\r" + line.PadRight(shownLength));
            shownLength = line.Length;
        }
    }
}
