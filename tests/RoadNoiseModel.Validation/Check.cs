namespace RoadNoiseModel.Validation;

/// <summary>One figure of ours beside the expected one. It neither passes nor misses until it has a limit.</summary>
internal sealed record Figure(string What, double Expected, double Ours)
{
    /// <summary>How far ours is from the expected figure; endlessly far if either is not a number.</summary>
    public double Gap => double.IsFinite(Ours - Expected) ? Math.Abs(Ours - Expected) : double.PositiveInfinity;

    /// <summary>An error or a difference, of which none is expected.</summary>
    public static Figure Error(string what, double decibels) => new(what, Expected: 0, decibels);

    /// <summary>Of several figures, the first with the widest gap.</summary>
    /// <exception cref="ArgumentException">There are none.</exception>
    public static Figure Worst(IEnumerable<Figure> figures)
    {
        Figure? worst = figures.MaxBy(figure => figure.Gap);
        if (worst is null)
        {
            throw new ArgumentException("Nothing was compared.", nameof(figures));
        }

        return worst;
    }

    public Check Within(Limit limit) => new(this, limit);
}

/// <summary>The widest gap that passes, and where that limit comes from.</summary>
internal sealed class Limit
{
    public Limit(double tolerance, string reason)
    {
        if (!double.IsFinite(tolerance) || tolerance <= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(tolerance), tolerance, "A limit is finite and above zero.");
        }

        ArgumentException.ThrowIfNullOrWhiteSpace(reason);
        Tolerance = tolerance;
        Reason = reason;
    }

    /// <summary>In the unit of the figure, which is decibels except for a t statistic.</summary>
    public double Tolerance { get; }

    /// <summary>Words that follow "Tolerance:" on the page.</summary>
    public string Reason { get; }

    /// <summary>A limit in decibels that comes from no source or standard. The page says so.</summary>
    public static Limit OwnTarget(double decibels) => new(decibels, "this project's own target");
}

/// <summary>A figure with a limit. Only a check can pass, so only checks are counted.</summary>
internal sealed class Check
{
    /// <summary>The gap is rounded to this many decimals, so that 9.9 - 9.6 is within 0.3.</summary>
    private const int Decimals = 9;

    public Check(Figure figure, Limit limit)
    {
        ArgumentNullException.ThrowIfNull(limit);
        Figure = figure;
        Limit = limit;
    }

    public Figure Figure { get; }

    public Limit Limit { get; }

    public bool Passes => Math.Round(Figure.Gap, Decimals) <= Limit.Tolerance;

    public override string ToString() =>
        Invariant($"{Figure.What}: {Figure.Ours}, where {Figure.Expected} ± {Limit.Tolerance} is expected");
}
