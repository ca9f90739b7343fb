using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>Decides whether a receiver of a placed site stands where a level means something.</summary>
internal sealed class ReceiverCheck
{
    /// <summary>Metres. Further from all traffic, the weather decides the level, and the model has none.</summary>
    public const double Range = 5000;

    /// <summary>Metres. An elevation up to this could be a receiver's height, given in the wrong place.</summary>
    private const double LikelyHeight = 10;

    /// <summary>Metres. No receiver is taken to stand in a hollow that is deeper.</summary>
    private const double DeepestHollow = 2 * LikelyHeight;

    /// <summary>Ground that rises less than 1 in 50 is a field between distant embankments, and no hollow.</summary>
    private const double GentlestHollow = 0.02;

    private readonly BusyLanes lanes;
    private readonly GroundSurface ground;
    private readonly Solid[] solids;
    private readonly BoxTree solidTree;

    /// <param name="site">The placed site.</param>
    public ReceiverCheck(Site site)
    {
        lanes = new BusyLanes(site);
        ground = Placement.BareGround(site);
        solids = [.. site.Buildings.Select(Solid.Of), .. site.Berms.Select(Solid.Of)];
        solidTree = new BoxTree([.. solids.Select(solid => solid.Bounds)]);
    }

    /// <summary>Whether a receiver lies under the ground that the rest of the site defines.</summary>
    private enum Burial
    {
        None,
        Possible,
        Certain,
    }

    /// <summary>Metres in plan from each receiver to the nearest lane with traffic; null where there is none.</summary>
    public static double?[] LaneDistances(Site site)
    {
        var lanes = new BusyLanes(Placement.Place(site));
        return [.. site.Receivers.Select(receiver => lanes.DistanceFrom(receiver.Position.Plan))];
    }

    /// <summary>A problem for each building or berm that covers part of a lane with traffic.</summary>
    public IEnumerable<SiteProblem> SolidsOnLanes()
    {
        foreach (Solid solid in solids)
        {
            if (lanes.RoadwayUnder(solid) is { } roadway)
            {
                string message = $"{solid.Owner.Label} covers a lane of {roadway.Label}";
                yield return new SiteProblem(ProblemKind.OnLane, solid.Owner, message);
            }
        }
    }

    /// <summary>A few words on why the receiver gets no level, or null if it gets one.</summary>
    public string? WhyNoLevel(Receiver receiver)
    {
        if (lanes.IsEmpty)
        {
            return "no traffic";
        }

        Vec3 ear = EarOf(receiver);
        if (lanes.DistanceFrom(ear.Plan, Range) is null)
        {
            return "more than 5 km from all traffic";
        }

        if (lanes.RoadwayAround(ear) is { } roadway)
        {
            return $"on a lane of {roadway.Label}";
        }

        if (solidTree.FirstAt(ear.Plan, i => solids[i].RisesAbove(ear)) is int solid)
        {
            return $"inside {solids[solid].Owner.Label}";
        }

        return BurialOf(receiver) == Burial.Certain ? "under the ground" : null;
    }

    /// <summary>What is doubtful in where the receiver stands. A site without traffic is not its fault.</summary>
    public SiteProblem? Problem(Receiver receiver)
    {
        if (lanes.IsEmpty)
        {
            return null;
        }

        SiteProblem Report(ProblemKind kind, string what) => new(kind, receiver, $"{receiver.Label} {what}");

        Burial burial = BurialOf(receiver);
        if (burial == Burial.Certain)
        {
            return Report(ProblemKind.Underground, "lies far under the ground around it, and gets no level");
        }

        if (WhyNoLevel(receiver) is { } reason)
        {
            return Report(ProblemKind.NoLevel, $"is {reason}, and gets no level");
        }

        if (burial == Burial.Possible)
        {
            return Report(
                ProblemKind.Underground,
                "lies under the ground on either side of it; it is taken to stand in a hollow"
            );
        }

        return null;
    }

    private static Vec3 EarOf(Receiver receiver) =>
        new(receiver.Position.Plan, (receiver.Position.Z ?? 0) + receiver.Height.Metres);

    /// <summary>
    /// A receiver's foot shapes the ground, so a low one may stand in a hollow or below an embankment. It is certainly
    /// wrong only when its elevation reads as a height, and the ground could not come down to it.
    /// </summary>
    private Burial BurialOf(Receiver receiver)
    {
        Vec3 ear = EarOf(receiver);
        if (ground.IsEmpty || ear.Z >= ground.Highest)
        {
            return Burial.None;
        }

        GroundSample sample = ground.Sample(ear.Plan);
        double depth = sample.Z - ear.Z;
        bool readsAsHeight = receiver.Position.Z is >= 0 and <= LikelyHeight && ground.Lowest - ear.Z > LikelyHeight;
        if (!readsAsHeight)
        {
            return depth > 0 && ground.RiseOnBothSides(ear) > GentlestHollow ? Burial.Possible : Burial.None;
        }

        // Earth does not stand steeper than one in one.
        bool isTooSteep = depth > sample.Distance;
        return sample.IsEnclosed || depth > DeepestHollow || isTooSteep ? Burial.Certain : Burial.Possible;
    }
}
