using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>A place beside a <see cref="Baseline"/>, in meters.</summary>
/// <param name="Distance">Along the baseline.</param>
/// <param name="Right">To its right.</param>
internal readonly record struct BesideBaseline(double Distance, double Right);

/// <summary>A point of a line that follows a baseline.</summary>
/// <param name="Distance">Meters along the baseline.</param>
/// <param name="Place">It has the baseline's elevation, which may be NaN.</param>
/// <param name="Turn">Radians by which the line turns left on its way here from the point before.</param>
internal readonly record struct OffsetPoint(double Distance, Vec3 Place, double Turn);

/// <summary>Lays out a line that follows a baseline, at an offset that changes evenly between its ends.</summary>
internal static class OffsetLine
{
    /// <summary>Meters. A point of the baseline this near to an end of the line adds none of its own.</summary>
    private const double Snap = 0.02;

    /// <summary>The cosine of half the sharpest corner that is mitered, which is one of 120 degrees.</summary>
    private const double SharpestMitre = 0.5;

    /// <summary>The points from one place to another, which may lie either way. Null if no such line exists.</summary>
    public static List<OffsetPoint>? Between(Baseline baseline, BesideBaseline from, BesideBaseline to)
    {
        if (from.Distance > to.Distance)
        {
            return Between(baseline, to, from) is { } backward ? Reversed(backward) : null;
        }

        double RightAt(double distance) =>
            double.Lerp(from.Right, to.Right, (distance - from.Distance) / (to.Distance - from.Distance));

        List<OffsetPoint> points = [new(from.Distance, baseline.PointAt(from.Distance, from.Right), 0)];
        int first = baseline.PieceAt(from.Distance).Index;
        int last = baseline.PieceAt(to.Distance).Index;
        for (int i = first; i <= last; i++)
        {
            double start = baseline.Distances[i];
            if (PassesTheCentre(baseline.Pieces[i], RightAt(Math.Clamp(start, from.Distance, to.Distance))))
            {
                return null;
            }

            if (start > from.Distance + Snap && start < to.Distance - Snap)
            {
                points.AddRange(Corner(baseline, i, RightAt(start)).Select(place => new OffsetPoint(start, place, 0)));
            }
        }

        points.Add(new OffsetPoint(to.Distance, baseline.PointAt(to.Distance, to.Right), 0));
        return WithoutLoops(points, baseline) is { } clean ? WithTurns(clean, baseline) : null;
    }

    private static bool PassesTheCentre(in CurvePiece piece, double right) => -right * piece.Turn >= piece.Length;

    /// <summary>
    /// Where the lines beside a piece and the one before it meet; or the end of each, at a sharp corner.
    /// </summary>
    private static Vec3[] Corner(Baseline baseline, int piece, double right)
    {
        Vec3 corner = baseline.Pieces[piece].Start;
        Vec2 before = baseline.Pieces[piece - 1].Heading(1).Left;
        Vec2 after = baseline.Pieces[piece].Heading(0).Left;
        Vec2 mean = (before + after) * 0.5;
        Vec2[] steps = mean.Length >= SharpestMitre ? [mean * (1 / mean.Dot(mean))] : [before, after];
        return Array.ConvertAll(steps, step => corner with { Plan = corner.Plan - (step * right) });
    }

    /// <summary>
    /// On the inside of a corner, the points beside short segments come out of order. Each pair that runs backward is
    /// merged. Null if the whole line does.
    /// </summary>
    private static List<OffsetPoint>? WithoutLoops(List<OffsetPoint> points, Baseline baseline)
    {
        bool RunsBackward(OffsetPoint one, OffsetPoint next)
        {
            Vec2 forward = baseline.PointAt(next.Distance, 0).Plan - baseline.PointAt(one.Distance, 0).Plan;
            return forward.Dot(next.Place.Plan - one.Place.Plan) < 0;
        }

        List<OffsetPoint> kept = [points[0]];
        foreach (OffsetPoint point in points[1..^1])
        {
            OffsetPoint next = point;
            while (kept.Count > 1 && RunsBackward(kept[^1], next))
            {
                next = Merged(kept[^1], next, baseline);
                kept.RemoveAt(kept.Count - 1);
            }

            if (!RunsBackward(kept[^1], next))
            {
                kept.Add(next);
            }
        }

        while (kept.Count > 0 && RunsBackward(kept[^1], points[^1]))
        {
            kept.RemoveAt(kept.Count - 1);
        }

        return kept.Count == 0 ? null : [.. kept, points[^1]];
    }

    /// <summary>Where the line that arrives at one point meets the line that leaves the other.</summary>
    private static OffsetPoint Merged(OffsetPoint one, OffsetPoint other, Baseline baseline)
    {
        // The sine of the angle under which two lines are taken to be parallel.
        const double Parallel = 1e-6;

        Vec2 arriving = baseline.Pieces[baseline.PieceAt(one.Distance - Snap).Index].Heading(1);
        Vec2 leaving = baseline.Pieces[baseline.PieceAt(other.Distance + Snap).Index].Heading(0);
        double sine = arriving.Cross(leaving);
        Vec3 middle = Vec3.Lerp(one.Place, other.Place, 0.5);
        Vec2 meeting =
            Math.Abs(sine) < Parallel
                ? middle.Plan
                : one.Place.Plan + (arriving * ((other.Place.Plan - one.Place.Plan).Cross(leaving) / sine));
        return one with { Place = middle with { Plan = meeting } };
    }

    /// <summary>Beside one arc, the line turns as much as that does.</summary>
    private static List<OffsetPoint> WithTurns(List<OffsetPoint> points, Baseline baseline)
    {
        for (int i = 1; i < points.Count; i++)
        {
            double span = points[i].Distance - points[i - 1].Distance;
            CurvePiece piece = baseline.Pieces[baseline.PieceAt(points[i].Distance - (span / 2)).Index];
            points[i] = points[i] with { Turn = piece.Turn * Math.Min(1, span / piece.Length) };
        }

        return points;
    }

    private static List<OffsetPoint> Reversed(List<OffsetPoint> points) =>
        [
            .. points
                .Select((point, i) => point with { Turn = i + 1 < points.Count ? -points[i + 1].Turn : 0 })
                .Reverse(),
        ];
}
