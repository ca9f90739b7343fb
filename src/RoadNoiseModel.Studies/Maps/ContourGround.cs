using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// The ground that the cells of a report's map stand on: the site's, bent to pass through each receiver's own
/// elevation, so that the contours agree with the receivers. The bend dies away before the nearest line of known
/// ground, and elevation data are never bent.
/// </summary>
internal sealed class ContourGround
{
    /// <summary>Metres. A smaller gap is rounding.</summary>
    private const double NoGap = 0.01;

    /// <summary>Square metres added to a squared distance, so that a receiver's own weight is finite.</summary>
    private const double Softening = 0.01;

    private readonly Func<Vec2, double> siteGround;
    private readonly Anchor[] anchors;
    private readonly bool isBent;

    public ContourGround(Site given, Simulation simulation)
    {
        siteGround = Placement.Surface(given);
        GroundSurface lines = Placement.BareGround(simulation.Site);
        anchors =
        [
            .. simulation
                .Site.Receivers.Where(receiver => simulation.WhyNoLevel(receiver) is null)
                .Select(receiver => AnchorAt(receiver, lines)),
        ];
        isBent = anchors.Any(anchor => Math.Abs(anchor.Gap.Metres) > NoGap);
    }

    /// <summary>Metres.</summary>
    public double Elevation(Vec2 place) => siteGround(place) + Bend(place);

    /// <summary>What is left of each receiver's gap at the corners of a square of one cell round it.</summary>
    public IEnumerable<GroundGap> Gaps(double cell)
    {
        double half = cell / 2;
        Vec2[] corners = [new(-half, -half), new(half, -half), new(half, half), new(-half, half)];
        foreach (GroundGap gap in anchors.Select(anchor => anchor.Gap))
        {
            yield return gap with
            {
                Metres = gap.Metres - corners.Average(corner => Bend(gap.Place + corner)),
            };
        }
    }

    private Anchor AnchorAt(Receiver receiver, GroundSurface lines)
    {
        Vec2 place = receiver.Position.Plan;
        var gap = new GroundGap(receiver, (receiver.Position.Z ?? 0) - siteGround(place));
        return new Anchor(gap, Reach: lines.Sample(place).Distance);
    }

    /// <summary>Each receiver raises a dome as high as its gap. Where domes overlap, the nearest counts most.</summary>
    private double Bend(Vec2 place)
    {
        if (!isBent)
        {
            return 0;
        }

        double sum = 0;
        double weights = 0;
        foreach (Anchor anchor in anchors)
        {
            Vec2 away = place - anchor.Gap.Place;
            double squaredDistance = away.Dot(away);
            double squaredReach = anchor.Reach * anchor.Reach;
            if (squaredDistance < squaredReach)
            {
                double dome = 1 - (squaredDistance / squaredReach);
                double nearness = 1 / (squaredDistance + Softening);
                double weight = dome * nearness * nearness;
                sum += weight * dome * anchor.Gap.Metres;
                weights += weight;
            }
        }

        return weights > 0 ? sum / weights : 0;
    }

    /// <summary>A receiver's gap from the site's ground, and the metres from it to where the ground is known.</summary>
    private sealed record Anchor(GroundGap Gap, double Reach);
}
