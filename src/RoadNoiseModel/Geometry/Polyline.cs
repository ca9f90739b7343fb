namespace RoadNoiseModel.Geometry;

/// <summary>Operations on a chain of points.</summary>
internal static class Polyline
{
    /// <summary>Metres. Points closer than this in plan are one point.</summary>
    public const double SamePoint = 1e-4;

    /// <summary>The furthest that a mitred corner reaches, in offsets. It binds at turns over 120 degrees.</summary>
    private const double MitreLimit = 2;

    /// <summary>A mean of two unit normals that is shorter has no direction: the chain doubles straight back.</summary>
    private const double CancelledNormals = 1e-9;

    /// <summary>Radians. An arc that turns less is straight, and has no centre to find.</summary>
    private const double LeastTurn = 1e-9;

    /// <summary>Keeps an arc of enormous radius from filling the memory.</summary>
    private const int MostChords = 2000;

    /// <summary>
    /// For each point, the step that moves the chain one metre to its left, with mitred corners. No point may repeat.
    /// </summary>
    public static Vec2[] LeftSteps(IReadOnlyList<Vec3> points)
    {
        var steps = new Vec2[points.Count];
        int lastSegment = points.Count - 2;
        for (int i = 0; i < steps.Length; i++)
        {
            Vec2 before = LeftNormal(points, Math.Max(0, i - 1));
            Vec2 after = LeftNormal(points, Math.Min(i, lastSegment));
            steps[i] = Mitre(before, after);
        }

        return steps;
    }

    /// <summary>The distance in plan from the first point to each.</summary>
    public static double[] Stations(IReadOnlyList<Vec2> points)
    {
        var stations = new double[points.Count];
        for (int i = 1; i < stations.Length; i++)
        {
            stations[i] = stations[i - 1] + (points[i] - points[i - 1]).Length;
        }

        return stations;
    }

    /// <summary>The indexes of the points that differ in plan from the one before.</summary>
    public static List<int> Distinct(IReadOnlyList<Vec2> points)
    {
        List<int> kept = [];
        for (int i = 0; i < points.Count; i++)
        {
            if (kept.Count == 0 || (points[i] - points[kept[^1]]).Length > SamePoint)
            {
                kept.Add(i);
            }
        }

        return kept;
    }

    /// <summary>The line with points added, so that no segment is longer than so many metres in plan.</summary>
    public static IEnumerable<Vec3> Densified(Vec3[] line, double longest)
    {
        if (line.Length > 0)
        {
            yield return line[0];
        }

        for (int i = 1; i < line.Length; i++)
        {
            double length = (line[i].Plan - line[i - 1].Plan).Length;
            int parts = (int)Math.Max(1, Math.Ceiling(length / longest));
            for (int part = 1; part <= parts; part++)
            {
                yield return Vec3.Lerp(line[i - 1], line[i], (double)part / parts);
            }
        }
    }

    /// <summary>The ends of the chords along a circular arc. The start is not among them.</summary>
    /// <param name="start">Where the arc starts.</param>
    /// <param name="end">Where it ends.</param>
    /// <param name="turn">The radians that it turns to the left.</param>
    /// <param name="chordTurn">Gives the most radians that one chord may span, from the radius in metres.</param>
    public static IEnumerable<Vec3> Arc(Vec3 start, Vec3 end, double turn, Func<double, double> chordTurn)
    {
        if (Math.Abs(turn) < LeastTurn)
        {
            return [end];
        }

        Vec2 chord = end.Plan - start.Plan;
        Vec2 centre = start.Plan + (chord * 0.5) + (chord.Left * (0.5 / Math.Tan(turn / 2)));
        Vec2 spoke = start.Plan - centre;
        int count = (int)Math.Clamp(Math.Ceiling(Math.Abs(turn) / chordTurn(spoke.Length)), 1, MostChords);
        List<Vec3> points = [];
        for (int i = 1; i < count; i++)
        {
            Vec2 place = centre + spoke.Turned(turn * i / count);
            points.Add(new Vec3(place, double.Lerp(start.Z, end.Z, (double)i / count)));
        }

        points.Add(end);
        return points;
    }

    private static Vec2 LeftNormal(IReadOnlyList<Vec3> points, int segment) =>
        (points[segment + 1].Plan - points[segment].Plan).Unit.Left;

    /// <summary>The step at a corner that moves both its segments one metre along their normals.</summary>
    private static Vec2 Mitre(Vec2 before, Vec2 after)
    {
        Vec2 mean = (before + after) * 0.5;
        return mean.Length < CancelledNormals ? before : mean.Unit * Math.Min(1 / mean.Length, MitreLimit);
    }
}
