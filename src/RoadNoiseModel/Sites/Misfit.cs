using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>The likely reason why an object is off the ground.</summary>
internal enum MisfitCause
{
    Unknown,
    ZeroForMissing,

    /// <summary>Its z is 3.28 times the ground's.</summary>
    FeetForMetres,

    /// <summary>The ground's z is 3.28 times its own.</summary>
    MetresForFeet,
    RoofForFloor,
    TopForFoot,
    UpperFloor,
    Tunnel,
    Bridge,
    TooFewPoints,
}

/// <summary>A part of an object that is off the ground.</summary>
/// <param name="From">Metres along its path at which it leaves the ground.</param>
/// <param name="To">Metres at which it is back.</param>
/// <param name="Worst">Where it is furthest off.</param>
/// <param name="Gap">Metres above the ground there; negative under it.</param>
/// <param name="Cause">The likely reason.</param>
internal sealed record OffStretch(double From, double To, Vec2 Worst, double Gap, MisfitCause Cause)
{
    /// <summary>The line that it was compared with, which may be itself; null for the elevation data.</summary>
    public SiteObject? Witness { get; init; }
}

/// <summary>The stretches of one object that are off the ground on one side, for one reason.</summary>
internal sealed record Misfit(SiteObject Subject, MisfitCause Cause, ImmutableArray<OffStretch> Stretches)
{
    private const int MostStretchesNamed = 4;

    public OffStretch Worst => Stretches.MaxBy(stretch => Math.Abs(stretch.Gap))!;

    private string Likely =>
        Cause switch
        {
            MisfitCause.ZeroForMissing => "a zero stands for a missing z",
            MisfitCause.FeetForMetres => "its z is in feet and was read as meters, or the ground's the other way round",
            MisfitCause.MetresForFeet => "its z is in meters and was read as feet, or the ground's the other way round",
            MisfitCause.RoofForFloor => "its z is the roof's, not the floor's",
            MisfitCause.TopForFoot => "its z is the top's, not the foot's",
            MisfitCause.UpperFloor => "its z is that of a roof or an upper floor, not the ground's",
            MisfitCause.Tunnel => "it is in a tunnel, or in a cut that the ground lacks",
            MisfitCause.Bridge => "it is on a bridge, or on fill that the ground lacks",
            MisfitCause.TooFewPoints => "it has too few points to follow the ground",
            _ => "a z is wrong, or has another unit or datum",
        };

    /// <summary>A sentence that names the object, the stretches and the cause.</summary>
    /// <param name="length">Writes metres as a length with its unit.</param>
    public string Describe(Func<double, string> length)
    {
        string side = Worst.Gap > 0 ? "above" : "under";
        string ground = Worst.Witness switch
        {
            null => "the elevation data",
            SiteObject same when ReferenceEquals(same, Subject) => "its own next point",
            SiteObject other => $"{other.Label} nearby",
        };
        string gap = length(Math.Abs(Worst.Gap));
        string lies = Subject is LineObject ? $"up to {gap} {side} {ground} {Where(length)}" : $"{gap} {side} {ground}";
        return $"{Subject.Label} lies {lies}; likely {Likely}";
    }

    private string Where(Func<double, string> length)
    {
        // Stretches that touch are named as one.
        List<OffStretch> joined = [];
        foreach (OffStretch stretch in Stretches)
        {
            if (joined.Count > 0 && stretch.From <= joined[^1].To)
            {
                joined[^1] = joined[^1] with { To = stretch.To };
            }
            else
            {
                joined.Add(stretch);
            }
        }

        IEnumerable<string> named = joined
            .Take(MostStretchesNamed)
            .Select(one => $"from {length(one.From)} to {length(one.To)}");
        string more =
            joined.Count > MostStretchesNamed ? $" and in {joined.Count - MostStretchesNamed} more places" : "";
        return $"{string.Join(" and ", named)}{more} along its path";
    }
}
