namespace RoadNoiseModel.Propagation;

/// <summary>A corner picked to diffract between two nodes.</summary>
internal readonly record struct PickedEdge(Node Node, Edge Edge);

/// <summary>Ranks the convex corners of a profile, in a way that changes gradually with the geometry.</summary>
internal sealed class EdgeFinder
{
    /// <summary>Two corners share the choice when their scores are this many square-root metres apart, plus this part of a score under the ray.</summary>
    private const double Tie = 0.03,
        RelativeTie = 0.25;

    /// <summary>Metres: the height from which a corner is wholly a thin wall, and a detour too far under the ray to matter.</summary>
    private const double FullWall = 1,
        OutOfReach = -2;

    /// <summary>Square-root metres of prominence, radians of bend and metres of drop at which a corner competes in full.</summary>
    private const double FullProminence = 0.3,
        FullBend = 0.1,
        FullDrop = 0.25;

    private readonly Buffer<Corner> corners = new();

    /// <summary>From 0 for ground up to 60 degrees steep, to 1 for a vertical face.</summary>
    public static double Steepness(double run, double rise) =>
        Math.Abs(rise) <= 1.732 * run ? 0 : Ramp.Smooth(run / Math.Abs(rise), 1 / 1.732, 0);

    public void Load(ReadOnlySpan<ProfilePoint> points)
    {
        corners.Clear();
        for (int first = 1, last; first < points.Length - 1; first = last + 1)
        {
            int top = first;
            for (last = first; last < points.Length - 2 && points[last + 1].X == points[first].X; last++)
            {
                top = points[last + 1].Z > points[top].Z ? last + 1 : top;
            }

            AddIfConvex(points[first - 1], points[first], points[top], points[last], points[last + 1], top);
        }
    }

    /// <summary>Writes the corner that diffracts most between two nodes, or the two that tie, and returns how many.</summary>
    public int Pick(in Node a, in Node b, Span<PickedEdge> picked)
    {
        double bestScore = double.NegativeInfinity,
            nextScore = double.NegativeInfinity;
        double direct = a.DistanceTo(b);
        foreach (ref readonly Corner corner in corners.Items)
        {
            double t = (corner.Node.X - a.X) / (b.X - a.X);
            double rise = corner.Node.Z - a.Foot - (t * (b.Foot - a.Foot));
            if (!IsBetween(corner.Node, a, b) || rise < 1e-6)
            {
                continue;
            }

            // A corner above the ray ranks by its detour. One under the ray ranks by its clearance, which counts
            // for more the fainter the corner is, so that a wall of no height never displaces a real edge.
            double prominence = rise * rise / (2 * Math.Abs(b.X - a.X) * t * (1 - t));
            double score = Math.Sqrt(Math.Max(0, a.DistanceTo(corner.Node) + corner.Node.DistanceTo(b) - direct));
            if (corner.Node.Z < a.Z + (t * (b.Z - a.Z)))
            {
                score /= -corner.Sharpness * Math.Min(1, Math.Sqrt(prominence) / FullProminence);
            }

            var edge = new PickedEdge(
                corner.Node,
                new Edge(corner.Sharpness, prominence, corner.DropBefore, corner.DropAfter)
            );
            if (score > bestScore)
            {
                (nextScore, picked[1]) = (bestScore, picked[0]);
                (bestScore, picked[0]) = (score, edge);
            }
            else if (score > nextScore)
            {
                (nextScore, picked[1]) = (score, edge);
            }
        }

        if (double.IsNegativeInfinity(bestScore))
        {
            return 0;
        }

        double tie = Tie + (RelativeTie * Math.Max(0, -bestScore));
        double lead = Math.Min(1, (bestScore - nextScore) / tie);

        // Until now a share held its corner's sharpness, so that a faint corner takes little from a real one.
        double share =
            lead == 1
                ? 1
                : (1 + lead)
                    * picked[0].Edge.Share
                    / (((1 + lead) * picked[0].Edge.Share) + ((1 - lead) * picked[1].Edge.Share));
        picked[0] = picked[0] with { Edge = picked[0].Edge with { Share = share } };
        picked[1] = picked[1] with { Edge = picked[1].Edge with { Share = 1 - share } };
        return lead == 1 ? 1 : 2;
    }

    /// <summary>What stands in the way between two nodes, where no further edge is followed.</summary>
    public Obstruction Between(in Node a, in Node b)
    {
        var worst = new Obstruction(0, OutOfReach);
        double direct = a.DistanceTo(b),
            slope = (b.Z - a.Z) / (b.X - a.X);
        foreach (ref readonly Corner corner in corners.Items)
        {
            bool blocks = corner.Node.Z > a.Z + (slope * (corner.Node.X - a.X));
            double wall = Math.Min(1, (corner.Node.Z - corner.Node.Foot) / FullWall);
            if (IsBetween(corner.Node, a, b) && (blocks || wall > 0))
            {
                double detour = (blocks ? 1 : -1) * (a.DistanceTo(corner.Node) + corner.Node.DistanceTo(b) - direct);
                worst = new Obstruction(
                    Math.Max(worst.Detour, detour),
                    Math.Max(worst.WallDetour, Math.Min(0, detour) + ((1 - wall) * OutOfReach))
                );
            }
        }

        return worst;
    }

    private static bool IsBetween(in Node node, in Node a, in Node b) =>
        node.X > Math.Min(a.X, b.X) + 1e-6 && node.X < Math.Max(a.X, b.X) - 1e-6;

    private void AddIfConvex(
        ProfilePoint before,
        ProfilePoint first,
        ProfilePoint top,
        ProfilePoint last,
        ProfilePoint after,
        int index
    )
    {
        double runIn = first.X - before.X,
            riseIn = first.Z - before.Z;
        double runOut = after.X - last.X,
            riseOut = after.Z - last.Z;
        double dropBefore = top.Z - first.Z + (Math.Max(0, riseIn) * Steepness(runIn, riseIn));
        double dropAfter = top.Z - last.Z + (Math.Max(0, -riseOut) * Steepness(runOut, riseOut));
        double cross = (riseIn * runOut) - (riseOut * runIn);
        double dot = (runIn * runOut) + (riseIn * riseOut);
        double bend =
            cross <= 0 ? 0
            : dot <= 0 ? FullBend
            : cross / dot;
        double sharpness = Math.Min(1, Math.Max(bend / FullBend, Math.Max(dropBefore, dropAfter) / FullDrop));
        if (sharpness > 1e-6)
        {
            var node = new Node(top.X, top.Z, top.Z - Math.Min(dropBefore, dropAfter), index);
            corners.Add(new Corner(node, dropBefore, dropAfter, sharpness));
        }
    }

    private readonly record struct Corner(Node Node, double DropBefore, double DropAfter, double Sharpness);
}
