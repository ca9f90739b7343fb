namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Where a fitted curve differs from another pavement's. They differ at a speed if zero lies outside the confidence
/// interval of their difference; Cohn et al. (2000), section VI.E. Only the measured speeds are tested.
/// </summary>
public sealed record RemelComparison
{
    /// <summary>A standing vehicle says nothing about a pavement.</summary>
    private const int SlowestMph = 1;

    /// <param name="fitted">The curve under test.</param>
    /// <param name="other">The other pavement's curve.</param>
    /// <param name="coverageFactor">How many standard errors make half the interval.</param>
    /// <param name="speeds">The speeds that were measured.</param>
    internal RemelComparison(UncertainCurve fitted, UncertainCurve other, double coverageFactor, MphRange speeds)
    {
        DiffersAtTheseSites = RangesWhere(speeds, mph => Differs(mph, Extent.TheseSites));
        DiffersAtLarge = RangesWhere(speeds, mph => Differs(mph, Extent.AtLarge));
        OtherIsTakenAsExact = other.IsExact;

        // Section VI.E, eq. VI.6 and VI.7: the curves are independent, so their variances add.
        bool Differs(int mph, Extent extent)
        {
            double difference = fitted.Level(mph) - other.Level(mph);
            double standardError = Math.Sqrt(fitted.Variance(mph, extent) + other.Variance(mph, extent));
            return Math.Abs(difference) > coverageFactor * standardError;
        }
    }

    /// <summary>The speeds at which the curves differ, for the sites that were measured.</summary>
    public ImmutableArray<MphRange> DiffersAtTheseSites { get; }

    /// <summary>The speeds at which they differ for the pavements at large, where sites vary too.</summary>
    public ImmutableArray<MphRange> DiffersAtLarge { get; }

    /// <summary>Whether the other curve has no published variance, which makes a difference likelier.</summary>
    public bool OtherIsTakenAsExact { get; }

    /// <summary>The unbroken ranges of whole speeds at which a test holds.</summary>
    private static ImmutableArray<MphRange> RangesWhere(MphRange speeds, Func<int, bool> holds)
    {
        List<MphRange> ranges = [];
        for (int mph = Math.Max(SlowestMph, speeds.From); mph <= speeds.To; mph++)
        {
            if (!holds(mph))
            {
                continue;
            }

            if (ranges.Count > 0 && ranges[^1].To == mph - 1)
            {
                ranges[^1] = ranges[^1] with { To = mph };
            }
            else
            {
                ranges.Add(new MphRange(mph, mph));
            }
        }

        return [.. ranges];
    }
}
