using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Propagation;

/// <summary>A corner picked to diffract between two nodes.</summary>
internal readonly record struct PickedEdge(Node Node, Edge Edge);

/// <summary>Ranks the convex corners of a profile, in a way that changes gradually with the geometry.</summary>
internal sealed class EdgeFinder
{
    /// <summary>Square-root metres. Two corners share the choice when their scores are nearer than this.</summary>
    private const double Tie = 0.03;

    /// <summary>Under the ray, a tie widens by this part of the score.</summary>
    private const double RelativeTie = 0.25;

    /// <summary>Metres of height from which a corner is wholly a thin wall.</summary>
    private const double FullWall = 1;

    /// <summary>Metres of detour under the ray at which a corner matters in no band.</summary>
    private const double OutOfReach = -2;

    /// <summary>Square-root metres of prominence at which a corner competes in full.</summary>
    private const double FullProminence = 0.3;

    /// <summary>Radians of bend at which a corner is fully sharp.</summary>
    private const double FullBend = 0.1;

    /// <summary>Metres of vertical face at which a corner is fully sharp.</summary>
    private const double FullDrop = 0.25;

    /// <summary>The slope of 60 degrees, above which ground turns gradually into a face.</summary>
    private const double SteepestGround = 1.732;

    /// <summary>Metres, or a sharpness, that is only rounding.</summary>
    private const double Rounding = 1e-6;

    private readonly Buffer<Corner> corners = new();

    /// <summary>From 0 for ground up to 60 degrees steep, to 1 for a vertical face.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Steepness(double run, double rise) =>
        Math.Abs(rise) <= SteepestGround * run ? 0 : Ramp.Smooth(run / Math.Abs(rise), 1 / SteepestGround, 0);

    /// <summary>Finds the corners of a profile. Points above one another, as of a wall, make one corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<ProfilePoint> points)
    {
        corners.Clear();
        int first = 1;
        while (first < points.Length - 1)
        {
            int top = first;
            int last = first;
            while (last < points.Length - 2 && points[last + 1].X == points[first].X)
            {
                last++;
                if (points[last].Z > points[top].Z)
                {
                    top = last;
                }
            }

            AddIfConvex(points, first, top, last);
            first = last + 1;
        }
    }

    /// <summary>Writes the corner that diffracts most between two nodes, or two that tie. Returns how many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Pick(in Node from, in Node to, Span<PickedEdge> picked)
    {
        Contender best = Contender.None;
        Contender next = Contender.None;
        double direct = from.DistanceTo(to);
        for (int index = 0; index < corners.Count; index++)
        {
            Contender contender = Rate(index, from, to, direct);
            if (contender.Score > best.Score)
            {
                next = best;
                best = contender;
            }
            else if (contender.Score > next.Score)
            {
                next = contender;
            }
        }

        if (!best.Exists)
        {
            return 0;
        }

        double tie = Tie + (RelativeTie * Math.Max(0, -best.Score));
        double lead = (best.Score - next.Score) / tie;
        if (lead >= 1)
        {
            picked[0] = AsEdge(best, share: 1);
            return 1;
        }

        // Each counts by its sharpness too, so that a faint corner takes little from a real one.
        double bestClaim = (1 + lead) * corners[best.Corner].Sharpness;
        double nextClaim = (1 - lead) * corners[next.Corner].Sharpness;
        double bestShare = bestClaim / (bestClaim + nextClaim);
        picked[0] = AsEdge(best, bestShare);
        picked[1] = AsEdge(next, 1 - bestShare);
        return 2;
    }

    /// <summary>What stands in the way between two nodes, where no further edge is followed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Obstruction Between(in Node from, in Node to)
    {
        double worstDetour = 0;
        double nearestWall = OutOfReach;
        double direct = from.DistanceTo(to);
        double slope = (to.Z - from.Z) / (to.X - from.X);
        foreach (ref readonly Corner corner in corners.Items)
        {
            Node node = corner.Node;
            bool blocks = node.Z > from.Z + (slope * (node.X - from.X));
            double wallShare = Math.Min(1, (node.Z - node.Foot) / FullWall);
            if (!IsBetween(node, from, to) || (!blocks && wallShare <= 0))
            {
                continue;
            }

            double detour = from.DistanceTo(node) + node.DistanceTo(to) - direct;
            double signedDetour = blocks ? detour : -detour;
            worstDetour = Math.Max(worstDetour, signedDetour);
            nearestWall = Math.Max(nearestWall, Math.Min(0, signedDetour) + ((1 - wallShare) * OutOfReach));
        }

        return new Obstruction(worstDetour, nearestWall);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBetween(in Node node, in Node from, in Node to) =>
        node.X > Math.Min(from.X, to.X) + Rounding && node.X < Math.Max(from.X, to.X) - Rounding;

    /// <summary>
    /// A corner above the ray ranks by its detour. One under the ray ranks by its clearance, which counts for more the
    /// fainter the corner is, so that a wall of no height never displaces a real edge.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Contender Rate(int index, in Node from, in Node to, double direct)
    {
        ref Corner corner = ref corners[index];
        if (!IsBetween(corner.Node, from, to))
        {
            return Contender.None;
        }

        double along = (corner.Node.X - from.X) / (to.X - from.X);
        double overGround = corner.Node.Z - from.Foot - (along * (to.Foot - from.Foot));
        if (overGround < Rounding)
        {
            return Contender.None;
        }

        double prominence = overGround * overGround / (2 * Math.Abs(to.X - from.X) * along * (1 - along));
        double score = Math.Sqrt(Math.Max(0, from.DistanceTo(corner.Node) + corner.Node.DistanceTo(to) - direct));
        bool isUnderRay = corner.Node.Z < from.Z + (along * (to.Z - from.Z));
        if (isUnderRay)
        {
            score /= -corner.Sharpness * Math.Min(1, Math.Sqrt(prominence) / FullProminence);
        }

        return new Contender(index, score, prominence);
    }

    private PickedEdge AsEdge(in Contender contender, double share)
    {
        ref Corner corner = ref corners[contender.Corner];
        return new PickedEdge(corner.Node, new Edge(share, contender.Prominence, corner.DropBefore, corner.DropAfter));
    }

    /// <summary>The points from first to last stand above one another, and the one at top is the highest.</summary>
    private void AddIfConvex(ReadOnlySpan<ProfilePoint> points, int first, int top, int last)
    {
        double runIn = points[first].X - points[first - 1].X;
        double riseIn = points[first].Z - points[first - 1].Z;
        double runOut = points[last + 1].X - points[last].X;
        double riseOut = points[last + 1].Z - points[last].Z;
        double topZ = points[top].Z;

        // Steep ground beside the corner counts toward its faces.
        double dropBefore = topZ - points[first].Z + (Math.Max(0, riseIn) * Steepness(runIn, riseIn));
        double dropAfter = topZ - points[last].Z + (Math.Max(0, -riseOut) * Steepness(runOut, riseOut));

        double turnDown = (riseIn * runOut) - (riseOut * runIn);
        double onward = (runIn * runOut) + (riseIn * riseOut);
        double bend = 0;
        if (turnDown > 0)
        {
            bend = onward > 0 ? turnDown / onward : FullBend;
        }

        double sharpness = Math.Min(1, Math.Max(bend / FullBend, Math.Max(dropBefore, dropAfter) / FullDrop));
        if (sharpness > Rounding)
        {
            var node = new Node(points[top].X, topZ, topZ - Math.Min(dropBefore, dropAfter), top);
            corners.Add(new Corner(node, dropBefore, dropAfter, sharpness));
        }
    }

    private readonly record struct Corner(Node Node, double DropBefore, double DropAfter, double Sharpness);

    /// <summary>
    /// A corner's claim to be the edge. The score is in square-root metres, and is low under the ray.
    /// </summary>
    private readonly record struct Contender(int Corner, double Score, double Prominence)
    {
        public static Contender None => new(0, double.NegativeInfinity, 0);

        public bool Exists => Score > double.NegativeInfinity;
    }
}
