using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>The range of values along one side of a chart, with round ticks.</summary>
internal sealed record Axis(double Low, double High, double[] Ticks, bool IsLogarithmic = false)
{
    /// <summary>Of a step, so that a value on a tick does not add another.</summary>
    private const double Slack = 1e-9;

    /// <summary>The ratio that is left free at each end of a logarithmic axis.</summary>
    private const double LogarithmicRoom = 1.2;

    private const double Thousand = 1000;
    private const int MostTicksInFull = 5;

    private static readonly double[] RoundDigits = [1, 2, 5, 10];

    /// <summary>The sign before its ticks, if it is of money.</summary>
    public string Currency { get; init; } = "";

    /// <summary>The least of 1, 2, 5, 10, 20 ... that is no less than a value.</summary>
    public static double RoundStep(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return RoundDigits.Select(digit => digit * power).First(round => round >= value * (1 - Slack));
    }

    /// <summary>It starts and ends on a tick.</summary>
    public static Axis Linear(IReadOnlyCollection<double> values, double mostIntervals)
    {
        double least = values.Min();
        double most = values.Max();
        double step = RoundStep((most > least ? most - least : 1) / mostIntervals);
        double first = Math.Floor((least / step) + Slack);
        double last = Math.Max(first + 1, Math.Ceiling((most / step) - Slack));
        double[] ticks = [.. Enumerable.Range(0, (int)(last - first) + 1).Select(tick => (first + tick) * step)];
        return new Axis(ticks[0], ticks[^1], ticks);
    }

    /// <summary>It ends at the values, with no more room than a part of their range.</summary>
    public static Axis Tight(IReadOnlyCollection<double> values, double mostIntervals, double room)
    {
        Axis round = Linear(values, mostIntervals);
        double margin = room * (round.High - round.Low);
        double low = values.Min() - margin;
        double high = values.Max() + margin;
        return new Axis(low, high, Array.FindAll(round.Ticks, tick => tick >= low && tick <= high));
    }

    /// <summary>The values must be positive.</summary>
    public static Axis Logarithmic(IReadOnlyCollection<double> values)
    {
        double low = values.Min() / LogarithmicRoom;
        double high = values.Max() * LogarithmicRoom;
        List<double> ticks = [];
        for (double power = Math.Pow(10, Math.Floor(Math.Log10(low))); power < high; power *= 10)
        {
            ticks.AddRange(RoundDigits[..^1].Select(digit => digit * power).Where(tick => tick >= low && tick <= high));
        }

        return new Axis(low, high, [.. ticks], IsLogarithmic: true);
    }

    /// <summary>From 0 at its low end to 1 at its high end.</summary>
    public double Fraction(double value) =>
        IsLogarithmic ? Math.Log(value / Low) / Math.Log(High / Low) : (value - Low) / (High - Low);

    /// <summary>On a logarithmic axis with many ticks 2,000 is written 2k, since they lie close together.</summary>
    public string Text(double tick) =>
        IsLogarithmic && Ticks.Length > MostTicksInFull && tick >= Thousand
            ? Invariant($"{tick / Thousand}k")
            : new NumberStyle(Decimals: 6) { DropsLastZeros = true, Currency = Currency }.Text(tick);
}
