using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>A path with its arcs laid out as short chords.</summary>
/// <param name="Points">Every point.</param>
/// <param name="Written">Where each point that the user wrote stands among them.</param>
internal sealed record WrittenPath(ImmutableArray<SitePoint> Points, ImmutableArray<int> Written)
{
    /// <summary>The path of an object that exists, on which every point counts as written.</summary>
    public static WrittenPath Of(ImmutableArray<SitePoint> points) =>
        new(points, [.. Enumerable.Range(0, points.Length)]);

    /// <summary>Metres in plan from the start to each point.</summary>
    public double[] Stations => field ??= Polyline.Stations([.. Points.Select(point => point.Plan)]);

    /// <summary>A value for every point, from one for each written point.</summary>
    public IEnumerable<double> Spread(IReadOnlyList<double> values) =>
        Enumerable
            .Range(1, Written.Length - 1)
            .SelectMany(i =>
                Enumerable
                    .Range(0, Written[i] - Written[i - 1])
                    .Select(step => double.Lerp(values[i - 1], values[i], (double)step / (Written[i] - Written[i - 1])))
            )
            .Append(values[^1]);
}

/// <summary>Reads a list of points, any of which may be reached by <c>arc to P radius R left|right</c> or <c>arc through Q to P</c>.</summary>
internal static class PathReader
{
    private const string Forms = "write 'arc to (x, y) radius 500 left', or 'arc through (x, y) to (x, y)'";

    /// <summary>Metres that a chord may stand off its arc, and radians that it may turn.</summary>
    private const double ChordError = 0.02,
        ChordTurn = Math.PI / 36;

    private static readonly Measure Radius = Measure.Coordinate with
    {
        What = "a radius",
        Low = 0.1,
        Range = "from 0.1 m to 100,000 km",
    };

    public static WrittenPath Read(Arguments arguments)
    {
        if (arguments.TakeShape() is { } imported)
        {
            return WrittenPath.Of(imported);
        }

        ImmutableArray<SitePoint>.Builder points = ImmutableArray.CreateBuilder<SitePoint>();
        ImmutableArray<int> written = arguments.List<int>(() =>
        {
            if (arguments.TakeWord("arc"))
            {
                points.AddRange(Arc(arguments, points.Count > 0 ? points[^1] : null));
            }
            else if (arguments.Point() is { } point)
            {
                points.Add(point);
            }

            return points.Count - 1;
        });
        return new WrittenPath(points.ToImmutable(), written);
    }

    private static IEnumerable<SitePoint> Arc(Arguments arguments, SitePoint? previous)
    {
        Syntax.TextSpan word = arguments.Last;
        bool hasVia = arguments.TakeWord("through");
        SitePoint? via = hasVia ? arguments.Point() : null,
            last = arguments.ExpectWord("to", Forms) ? arguments.Point() : null;
        double? radius = !hasVia && arguments.ExpectWord("radius", Forms) ? arguments.Value(Radius) : null;
        int side =
            hasVia || arguments.TakeWord("left") ? 1
            : arguments.ExpectWord("right", "end the arc with 'left' or 'right', the way it turns") ? -1
            : 0;
        if (last is not { } end || side == 0 || (via is null && radius is null))
        {
            return [];
        }

        // The angle that the chord makes at any point of the arc is half the arc's turn away from a straight angle.
        Vec2 from = previous?.Plan ?? end.Plan,
            chord = end.Plan - from;
        double turn = via is { } middle
            ? 2
                * Math.Atan2(
                    (middle.Plan - from).Cross(end.Plan - middle.Plan),
                    (middle.Plan - from).Dot(end.Plan - middle.Plan)
                )
            : 2 * side * Math.Asin(Math.Min(1, chord.Length / 2 / radius!.Value));
        string? problem =
            previous is null ? "an arc needs a point before it to start from"
            : chord.Length < Polyline.SamePoint ? "an arc must end away from its start"
            : chord.Length / 2 > radius * 1.001
                ? "the radius is less than half the distance between the ends of the arc"
            : Math.Abs(turn) > (2 * Math.PI) - 1e-3 ? "no arc passes through these three points in this order"
            : null;
        if (problem is not null)
        {
            arguments.Report(StatementErrors.Conflict(word, problem));
            return [end];
        }

        Vec3[] ends = Placement.Line([previous!.Value, end]);
        return Polyline
            .Arc(ends[0], ends[1], turn, arcRadius => Math.Min(ChordTurn, Math.Sqrt(8 * ChordError / arcRadius)))
            .Select(SitePoint.Of);
    }
}
