namespace RoadNoiseModel.Geometry;

/// <summary>Operations on a chain of points.</summary>
internal static class Polyline
{
    /// <summary>Metres. Points closer than this in plan are one point.</summary>
    public const double SamePoint = 1e-4;

    /// <summary>The furthest that a mitred corner reaches, in offsets; it binds at turns sharper than 120 degrees.</summary>
    private const double MitreLimit = 2;

    /// <summary>For each point, the step that moves the chain one metre to its left, with mitred corners. No point may repeat.</summary>
    public static Vec2[] LeftSteps(IReadOnlyList<Vec3> points)
    {
        var steps = new Vec2[points.Count];
        for (int i = 0; i < steps.Length; i++)
        {
            Vec2 before = Normal(points, Math.Max(0, i - 1)),
                after = Normal(points, Math.Min(i, steps.Length - 2));
            Vec2 mean = (before + after) * 0.5;
            steps[i] = mean.Length < 1e-9 ? before : mean.Unit * Math.Min(1 / mean.Length, MitreLimit);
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

    private static Vec2 Normal(IReadOnlyList<Vec3> points, int segment) =>
        (points[segment + 1].Plan - points[segment].Plan).Unit.Left;

    /// <summary>With points added, so that no segment is longer than this.</summary>
    public static IEnumerable<Vec3> Densified(Vec3[] line, double longest) =>
        line.Take(1)
            .Concat(
                line.Skip(1)
                    .SelectMany(
                        (end, i) =>
                            (int)Math.Max(1, Math.Ceiling((end.Plan - line[i].Plan).Length / longest)) is var parts
                                ? Enumerable
                                    .Range(1, parts)
                                    .Select(part => Vec3.Lerp(line[i], end, (double)part / parts))
                                : []
                    )
            );

    /// <summary>The chords' ends along an arc that turns left by so many radians. <paramref name="chordTurn"/> gives the most that one may turn, by radius.</summary>
    public static IEnumerable<Vec3> Arc(Vec3 start, Vec3 end, double turn, Func<double, double> chordTurn)
    {
        const int MostChords = 2000;
        if (Math.Abs(turn) < 1e-9)
        {
            return [end];
        }

        Vec2 chord = end.Plan - start.Plan,
            centre = start.Plan + (chord * 0.5) + (chord.Left * (0.5 / Math.Tan(turn / 2))),
            spoke = start.Plan - centre;
        int count = (int)Math.Clamp(Math.Ceiling(Math.Abs(turn) / chordTurn(spoke.Length)), 1, MostChords);
        return Enumerable
            .Range(1, count - 1)
            .Select(i => new Vec3(
                centre + spoke.Turned(turn * i / count),
                double.Lerp(start.Z, end.Z, (double)i / count)
            ))
            .Append(end);
    }
}
