using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>The faces of a berm whose points all have elevations.</summary>
/// <remarks>
/// Four lines run along it, and the faces join them. Each line has one more point than the path at either end, at the
/// foot of the end slope. Seen along the path:
/// <code>
///      left crest ______ right crest
///                /      \
///      left toe /        \ right toe
/// </code>
/// </remarks>
internal sealed class BermShape
{
    /// <summary>Square metres. A face with less than half this area in plan has collapsed to a line.</summary>
    private const double LeastTwiceArea = 1e-9;

    /// <summary>The part of a face's size by which a place on its edge may be rounded to the outside.</summary>
    private const double EdgeMargin = 1e-7;

    private readonly Vec3[] centre;
    private readonly Vec2[] leftSteps;
    private readonly double[] heights;
    private readonly List<Facet> faces = [];

    public BermShape(Berm berm)
    {
        Berm = berm;
        List<int> kept = Polyline.Distinct([.. berm.Path.Select(point => point.Plan)]);
        centre = Placement.Line(kept.Select(i => berm.Path[i]));
        heights = [.. kept.Select(berm.MetresAt)];
        leftSteps = Polyline.LeftSteps(centre);

        double halfTop = berm.TopWidth.Metres / 2;
        LeftToe = LineAlong(leftOfPath: i => halfTop + (berm.LeftSlope * heights[i]), isCrest: false);
        Vec3[] leftCrest = LineAlong(leftOfPath: _ => halfTop, isCrest: true);
        Vec3[] rightCrest = LineAlong(leftOfPath: _ => -halfTop, isCrest: true);
        RightToe = LineAlong(leftOfPath: i => -(halfTop + (berm.RightSlope * heights[i])), isCrest: false);

        AddFacesBetween(LeftToe, leftCrest);
        AddFacesBetween(leftCrest, rightCrest);
        AddFacesBetween(rightCrest, RightToe);
        Vec3[] corners = [.. LeftToe, .. leftCrest, .. rightCrest, .. RightToe];
        Bounds = Box.Around([.. corners.Select(corner => corner.Plan)]);
    }

    public Berm Berm { get; }

    public Box Bounds { get; }

    public Vec3[] LeftToe { get; }

    public Vec3[] RightToe { get; }

    /// <summary>Triangles, because a face between points of different height is twisted.</summary>
    public IReadOnlyList<Facet> Faces() => faces;

    /// <summary>The elevation in metres of the berm's surface at a place, or null off the berm.</summary>
    public double? ElevationAt(Vec2 place)
    {
        if (Bounds.DistanceTo(place) > 0)
        {
            return null;
        }

        // Faces overlap on the inside of a bend.
        double? highest = null;
        foreach (Facet face in faces)
        {
            if (face.ElevationAt(place, EdgeMargin) is double elevation)
            {
                highest = Math.Max(highest ?? elevation, elevation);
            }
        }

        return highest;
    }

    /// <summary>One of the four lines, from the metres that it lies left of each point of the path.</summary>
    private Vec3[] LineAlong(Func<int, double> leftOfPath, bool isCrest)
    {
        var line = new Vec3[centre.Length];
        for (int i = 0; i < line.Length; i++)
        {
            Vec2 place = centre[i].Plan + (leftSteps[i] * leftOfPath(i));
            line[i] = new Vec3(place, isCrest ? centre[i].Z + heights[i] : centre[i].Z);
        }

        int last = line.Length - 1;
        var startFoot = new Vec3(line[0].Plan + BackwardRun(0), centre[0].Z);
        var endFoot = new Vec3(line[last].Plan - BackwardRun(last), centre[last].Z);
        return [startFoot, .. line, endFoot];
    }

    /// <summary>The run of an end slope, pointing against the path. Ends slope as the mean of the sides.</summary>
    private Vec2 BackwardRun(int point)
    {
        double endSlope = (Berm.LeftSlope + Berm.RightSlope) / 2;
        return leftSteps[point].Left * (endSlope * heights[point]);
    }

    private void AddFacesBetween(Vec3[] left, Vec3[] right)
    {
        for (int i = 1; i < left.Length; i++)
        {
            Vec3 nearLeft = left[i - 1];
            Vec3 nearRight = right[i - 1];
            Vec3 farLeft = left[i];
            Vec3 farRight = right[i];

            // Cut along the higher diagonal, which at the ends is the hip.
            if (nearLeft.Z + farRight.Z >= nearRight.Z + farLeft.Z)
            {
                AddFace(new Facet(nearLeft, nearRight, farRight));
                AddFace(new Facet(nearLeft, farRight, farLeft));
            }
            else
            {
                AddFace(new Facet(nearLeft, nearRight, farLeft));
                AddFace(new Facet(nearRight, farRight, farLeft));
            }
        }
    }

    private void AddFace(Facet face)
    {
        if (Math.Abs(face.TwiceSignedArea) > LeastTwiceArea)
        {
            faces.Add(face);
        }
    }
}
