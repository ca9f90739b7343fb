using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>The faces of a berm whose points all have elevations.</summary>
internal sealed class BermShape
{
    /// <summary>From the left toe over the top to the right toe; each line has one more point at either end, at the foot of the end slope.</summary>
    private readonly Vec3[][] lines;

    public BermShape(Berm berm)
    {
        Berm = berm;
        List<int> kept = Polyline.Distinct([.. berm.Path.Select(point => point.Plan)]);
        Vec3[] centre = Placement.Line(kept.Select(i => berm.Path[i]));
        double[] heights = [.. kept.Select(berm.MetresAt)];
        Vec2[] left = Polyline.LeftSteps(centre);
        double half = berm.TopWidth.Metres / 2,
            endSlope = (berm.LeftSlope + berm.RightSlope) / 2;
        Vec3[] Line(int side, bool isToe)
        {
            double slope = side > 0 ? berm.LeftSlope : berm.RightSlope;
            Vec3 At(int i, bool toe) =>
                new(
                    centre[i].Plan + (left[i] * (side * (half + (toe ? slope * heights[i] : 0)))),
                    centre[i].Z + (toe ? 0 : heights[i])
                );
            Vec3 Foot(int i, double outward) =>
                new(At(i, isToe).Plan + (left[i].Left * (outward * endSlope * heights[i])), centre[i].Z);
            return
            [
                Foot(0, 1),
                .. Enumerable.Range(0, centre.Length).Select(i => At(i, isToe)),
                Foot(centre.Length - 1, -1),
            ];
        }

        lines = [Line(1, isToe: true), Line(1, isToe: false), Line(-1, isToe: false), Line(-1, isToe: true)];
        Bounds = Box.Around([.. lines.SelectMany(line => line).Select(point => point.Plan)]);
    }

    public Berm Berm { get; }

    public Box Bounds { get; }

    public Vec3[] LeftToe => lines[0];

    public Vec3[] RightToe => lines[^1];

    /// <summary>Triangles, because a face between points of different height is twisted.</summary>
    public IEnumerable<(Vec3 A, Vec3 B, Vec3 C)> Faces()
    {
        for (int line = 1; line < lines.Length; line++)
        {
            for (int i = 1; i < lines[line].Length; i++)
            {
                (Vec3 a, Vec3 b, Vec3 c, Vec3 d) = (
                    lines[line - 1][i - 1],
                    lines[line][i - 1],
                    lines[line][i],
                    lines[line - 1][i]
                );

                // Cut along the higher diagonal, which at the ends is the hip.
                (Vec3, Vec3, Vec3)[] halves = a.Z + c.Z >= b.Z + d.Z ? [(a, b, c), (a, c, d)] : [(a, b, d), (b, c, d)];
                foreach ((Vec3 A, Vec3 B, Vec3 C) face in halves)
                {
                    if (Math.Abs((face.B.Plan - face.A.Plan).Cross(face.C.Plan - face.A.Plan)) > 1e-9)
                    {
                        yield return face;
                    }
                }
            }
        }
    }

    /// <summary>The elevation of the berm's surface at a place, or minus infinity off the berm.</summary>
    public double Elevation(Vec2 place)
    {
        double highest = double.NegativeInfinity;
        foreach ((Vec3 a, Vec3 b, Vec3 c) in Bounds.DistanceTo(place) > 0 ? [] : Faces())
        {
            double area = (b.Plan - a.Plan).Cross(c.Plan - a.Plan);
            double toB = (place - a.Plan).Cross(c.Plan - a.Plan) / area,
                toC = (b.Plan - a.Plan).Cross(place - a.Plan) / area;
            if (Math.Min(Math.Min(toB, toC), 1 - toB - toC) > -1e-7)
            {
                highest = Math.Max(highest, a.Z + (toB * (b.Z - a.Z)) + (toC * (c.Z - a.Z)));
            }
        }

        return highest;
    }
}
