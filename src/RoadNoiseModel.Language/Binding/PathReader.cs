using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>
/// Reads a list of points, any of which may be reached by <c>arc to P radius R left|right</c> or
/// <c>arc through Q to P</c>. An arc's turn is the change of heading along it, in radians to the left.
/// </summary>
internal static class PathReader
{
    private const string ArcForms = "write 'arc to (x, y) radius 500 left', or 'arc through (x, y) to (x, y)'";

    /// <summary>Metres that a chord may stand off its arc: far less than a lane's place is known to.</summary>
    private const double ChordError = 0.02;

    /// <summary>Radians that one chord may turn, which is 5 degrees, so that a small arc is still round.</summary>
    private const double ChordTurn = Math.PI / 36;

    /// <summary>The factor by which a half circle's radius may fall short, because the user rounded it.</summary>
    private const double RadiusRounding = 1.001;

    /// <summary>Radians. Three points in line and out of order give a full turn, on an endless circle.</summary>
    private const double LargestTurn = (2 * Math.PI) - 1e-3;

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

        List<SitePoint> points = [];
        List<int> written = [];
        List<double> turns = [];
        bool lacksStart = false;
        do
        {
            if (arguments.TakeWord("arc"))
            {
                SitePoint? start = points.Count > 0 ? points[^1] : null;
                SitePoint[] chordEnds = [.. ReadArc(arguments, start, out double turn)];
                points.AddRange(chordEnds);
                turns.AddRange(chordEnds.Select(_ => turn / chordEnds.Length));
            }
            else if (arguments.Point() is { } point)
            {
                points.Add(point);
                turns.Add(0);
            }

            if (points.Count == 0)
            {
                lacksStart = true;
            }

            // A faulty point still counts as written, so that a list of heights is not blamed for it.
            written.Add(points.Count - 1);
        } while (arguments.TakeSymbol(","));

        return new WrittenPath([.. points], [.. written])
        {
            LacksStart = lacksStart,
            Turns = turns.Exists(turn => turn != 0) ? [.. turns.Skip(1)] : [],
        };
    }

    /// <summary>The arc's points after its start. An impossible arc gives only its end.</summary>
    private static IEnumerable<SitePoint> ReadArc(Arguments arguments, SitePoint? previous, out double turn)
    {
        turn = 0;
        TextSpan keyword = arguments.Last;
        Arc? arc = arguments.TakeWord("through") ? ReadArcThrough(arguments) : ReadArcOfRadius(arguments);
        if (arc is null)
        {
            return [];
        }

        if (previous is not { } start)
        {
            arguments.Report(StatementErrors.Conflict(keyword, "an arc needs a point before it to start from"));
            return [arc.End];
        }

        if (ProblemOf(arc, start.Plan) is { } problem)
        {
            arguments.Report(StatementErrors.Conflict(keyword, problem));
            return [arc.End];
        }

        Vec3[] ends = Placement.Line([start, arc.End]);
        turn = arc.TurnFrom(start.Plan);
        return Polyline.Arc(ends[0], ends[1], turn, TurnOfOneChord).Select(SitePoint.Of);
    }

    private static ArcThrough? ReadArcThrough(Arguments arguments)
    {
        SitePoint? via = arguments.Point();
        SitePoint? end = ReadEnd(arguments);
        if (via is null || end is null)
        {
            return null;
        }

        return new ArcThrough(via.Value, end.Value);
    }

    private static ArcOfRadius? ReadArcOfRadius(Arguments arguments)
    {
        SitePoint? end = ReadEnd(arguments);
        double? radius = null;
        if (arguments.ExpectWord("radius", ArcForms))
        {
            radius = arguments.Value(Radius);
        }

        bool turnsLeft = arguments.TakeWord("left");
        if (!turnsLeft && !arguments.ExpectWord("right", "end the arc with 'left' or 'right', the way it turns"))
        {
            return null;
        }

        if (end is null || radius is null)
        {
            return null;
        }

        return new ArcOfRadius(end.Value, radius.Value, turnsLeft);
    }

    private static SitePoint? ReadEnd(Arguments arguments) =>
        arguments.ExpectWord("to", ArcForms) ? arguments.Point() : null;

    /// <summary>Why the arc cannot be drawn from this start, or null if it can.</summary>
    private static string? ProblemOf(Arc arc, Vec2 start)
    {
        double chord = (arc.End.Plan - start).Length;
        if (chord < Polyline.SamePoint)
        {
            return "an arc must end away from its start";
        }

        if (arc is ArcOfRadius given && chord / 2 > given.Metres * RadiusRounding)
        {
            return "the radius is less than half the distance between the ends of the arc";
        }

        if (Math.Abs(arc.TurnFrom(start)) > LargestTurn)
        {
            return "no arc passes through these three points in this order";
        }

        return null;
    }

    /// <summary>A chord that turns through an angle stands off its arc by about radius * angle^2 / 8.</summary>
    private static double TurnOfOneChord(double radius) => Math.Min(ChordTurn, Math.Sqrt(8 * ChordError / radius));

    private abstract record Arc(SitePoint End)
    {
        public abstract double TurnFrom(Vec2 start);
    }

    private sealed record ArcThrough(SitePoint Via, SitePoint End) : Arc(End)
    {
        public override double TurnFrom(Vec2 start) => CurvePiece.TurnThrough(start, Via.Plan, End.Plan);
    }

    /// <summary>The shorter of the two arcs whose radius is so many metres.</summary>
    private sealed record ArcOfRadius(SitePoint End, double Metres, bool TurnsLeft) : Arc(End)
    {
        public override double TurnFrom(Vec2 start)
        {
            double halfChord = (End.Plan - start).Length / 2;
            double turn = 2 * Math.Asin(Math.Min(1, halfChord / Metres));
            return TurnsLeft ? turn : -turn;
        }
    }
}
