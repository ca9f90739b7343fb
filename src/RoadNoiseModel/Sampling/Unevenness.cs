namespace RoadNoiseModel.Sampling;

/// <summary>How many times its mean a lane emits, along its length. Most lanes count as even.</summary>
internal sealed class Unevenness
{
    /// <summary>A lane whose stretches all lie within this factor of its mean counts as even.</summary>
    private const double NearlyEven = 3;

    /// <summary>A silent stretch counts as this, 60 dB down, so that it still has a guess to scale by.</summary>
    private const double LeastFactor = 1e-6;

    private readonly Stretch[] stretches;

    private Unevenness(Stretch[] stretches) => this.stretches = stretches;

    public static Unevenness Even { get; } = new([]);

    /// <summary>
    /// Factors are rounded to powers of two, so that lanes with nearly the same traffic compare equal.
    /// </summary>
    public static Unevenness Of(IReadOnlyList<Stretch> exact)
    {
        if (exact.All(stretch => stretch.Factor is > 1 / NearlyEven and < NearlyEven))
        {
            return Even;
        }

        List<Stretch> rounded = [];
        foreach (Stretch stretch in exact)
        {
            double factor = Math.Pow(2, Math.Round(Math.Log2(Math.Max(LeastFactor, stretch.Factor))));
            if (rounded.Count > 0 && rounded[^1].Factor == factor)
            {
                rounded.RemoveAt(rounded.Count - 1);
            }

            rounded.Add(new Stretch(stretch.End, factor));
        }

        // The last runs on, so that rounding leaves no station beyond it.
        rounded[^1] = rounded[^1] with { End = double.PositiveInfinity };
        return new Unevenness([.. rounded]);
    }

    /// <summary>The mean factor between two stations.</summary>
    public double Between(double from, double to)
    {
        if (stretches.Length == 0 || to <= from)
        {
            return 1;
        }

        double sum = 0;
        double reached = from;
        foreach (Stretch stretch in stretches)
        {
            double end = Math.Clamp(stretch.End, reached, to);
            sum += (end - reached) * stretch.Factor;
            reached = end;
        }

        return sum / (to - from);
    }

    public bool IsSameAs(Unevenness other) => stretches.SequenceEqual(other.stretches);

    /// <summary>A factor that holds from the end of the stretch before, up to a station in metres.</summary>
    internal readonly record struct Stretch(double End, double Factor);
}
