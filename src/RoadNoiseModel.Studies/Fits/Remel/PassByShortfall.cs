using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>How many more pass-bys a REMEL for general use would need in one range of speeds.</summary>
public sealed record PassByShortfall
{
    /// <summary>The least numbers of pass-bys; Rochat et al. (2012), Appendix B, Table 1.</summary>
    private static readonly Quota[] Quotas =
    [
        new(new MphRange(0, 10), Count: 10),
        new(new MphRange(11, 20), Count: 10),
        new(new MphRange(21, 30), Count: 20),
        new(new MphRange(31, 40), Count: 30),
        new(new MphRange(41, 50), Count: 100),
        new(new MphRange(51, 60), Count: 200),
        new(new MphRange(61, 70), Count: 100),
    ];

    private PassByShortfall(MphRange speeds, int missingCount)
    {
        Speeds = speeds;
        MissingCount = missingCount;
    }

    /// <summary>The range of speeds.</summary>
    public MphRange Speeds { get; }

    /// <summary>How many pass-bys it lacks.</summary>
    public int MissingCount { get; }

    internal static IEnumerable<PassByShortfall> Of(ImmutableArray<PassBy> passBys)
    {
        double[] wholeSpeeds = [.. passBys.Select(passBy => Math.Round(passBy.SpeedMph))];
        foreach (Quota quota in Quotas)
        {
            int measured = wholeSpeeds.Count(mph => mph >= quota.Speeds.From && mph <= quota.Speeds.To);
            if (measured < quota.Count)
            {
                yield return new PassByShortfall(quota.Speeds, quota.Count - measured);
            }
        }
    }

    private sealed record Quota(MphRange Speeds, int Count);
}
