using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>
/// Reads <c>along ROAD from STATION to STATION left OFFSET</c>. An offset or an elevation may follow any station. Each
/// changes evenly between the stations that state one, and holds before the first and after the last.
/// </summary>
internal sealed class AlongReader
{
    private readonly Arguments arguments;
    private readonly Roadway road;
    private readonly Baseline baseline;
    private readonly List<Stop> stops = [];

    private AlongReader(Arguments arguments, Roadway road)
    {
        this.arguments = arguments;
        this.road = road;
        baseline = new Baseline(road);
    }

    /// <summary>The name of the roadway that a statement is placed along; null if it is no such statement.</summary>
    public static string? RoadOf(Statement statement) =>
        statement switch
        {
            { Keyword: not "along" } => null,
            { Items: [Quoted name, ..] } => name.Text,
            { Items: [Word { Text: not "arc" } or Number, ..] } => statement.Items[0].Span.Text,
            _ => null,
        };

    /// <summary>It has no points if it is faulty.</summary>
    /// <param name="arguments">The statement.</param>
    /// <param name="definitions">What is known so far.</param>
    /// <param name="keepsLevel">Whether the line has the road's elevation unless it says, and not the ground's.</param>
    public static WrittenPath Line(Arguments arguments, Definitions definitions, bool keepsLevel = false) =>
        Start(arguments, definitions)?.ReadLine(keepsLevel) ?? WrittenPath.Of([]);

    /// <summary>A path of one point, or of none if it is faulty.</summary>
    public static WrittenPath Point(Arguments arguments, Definitions definitions) =>
        Start(arguments, definitions)?.ReadPoint() ?? WrittenPath.Of([]);

    private static AlongReader? Start(Arguments arguments, Definitions definitions)
    {
        if (definitions.ReadRoadway(arguments) is { } road)
        {
            return new AlongReader(arguments, road);
        }

        arguments.Abandon();
        return null;
    }

    /// <summary>A value so many meters along the line, from those stops that state one.</summary>
    private static double? Between(IReadOnlyList<StatedValue> stated, double way)
    {
        StatedValue before = stated.LastOrDefault(one => one.Value is not null && one.Way <= way);
        StatedValue after = stated.FirstOrDefault(one => one.Value is not null && one.Way >= way);
        if (before.Value is not double from || after.Value is not double to || after.Way == before.Way)
        {
            return before.Value ?? after.Value;
        }

        return double.Lerp(from, to, (way - before.Way) / (after.Way - before.Way));
    }

    private WrittenPath? ReadPoint()
    {
        if (!arguments.ExpectWord("at", $"write: {arguments.Schema.Example}"))
        {
            return null;
        }

        ReadStop(ReadDistance());
        if (arguments.HasFailed)
        {
            return null;
        }

        Vec3 place = baseline.PointAt(stops[0].Distance, stops[0].Right ?? 0);
        SitePoint point = AtLevel(place, stops[0].Elevation, stops[0].Rise);
        return WrittenPath.Of([point]) with { Along = road.Name };
    }

    private WrittenPath? ReadLine(bool keepsLevel)
    {
        ReadStop(arguments.TakeWord("from") ? ReadDistance() : 0);
        while (TakeTo())
        {
            ReadStop(ReadDistance());
        }

        if (stops.Count == 1)
        {
            stops.Add(new Stop(baseline.Metres));
        }

        if (arguments.HasFailed || !CheckLevels())
        {
            return null;
        }

        if (keepsLevel && stops.TrueForAll(stop => stop is { Elevation: null, Rise: null }))
        {
            stops[0] = stops[0] with { Rise = 0 };
        }

        return LayOut();
    }

    /// <summary>A comma may come before it, so that the statement can go on over a line break.</summary>
    private bool TakeTo() => arguments.TakeSymbol(",") ? arguments.ExpectWord("to") : arguments.TakeWord("to");

    /// <summary>Meters along the baseline.</summary>
    private double ReadDistance()
    {
        // A scenario that has a value of such a name keeps it.
        if (!arguments.Scope.Values.ContainsKey("start") && arguments.TakeWord("start"))
        {
            return 0;
        }

        if (!arguments.Scope.Values.ContainsKey("end") && arguments.TakeWord("end"))
        {
            return baseline.Metres;
        }

        return arguments.Station() is double station ? arguments.DistanceTo(station, baseline, road.Label) ?? 0 : 0;
    }

    private void ReadStop(double distance)
    {
        var stop = new Stop(distance);
        if (arguments.TakeWord("left"))
        {
            stop = stop with { Right = -arguments.Value(StationStatements.Offset) };
        }
        else if (arguments.TakeWord("right"))
        {
            stop = stop with { Right = arguments.Value(StationStatements.Offset) };
        }

        if (arguments.TakeWord("elevation"))
        {
            stop = stop with { Elevation = arguments.Value(Measure.Elevation) };
        }
        else if (arguments.TakeWord("above"))
        {
            stop = stop with { Rise = arguments.Value(Measure.Height) };
        }
        else if (arguments.TakeWord("below"))
        {
            stop = stop with { Rise = -arguments.Value(Measure.Height) };
        }

        stops.Add(stop);
    }

    private bool CheckLevels()
    {
        bool isMixed = stops.Exists(stop => stop.Rise is not null) && stops.Exists(stop => stop.Elevation is not null);
        if (isMixed)
        {
            Refuse("one line cannot have both 'elevation' and 'above' or 'below'", "use one kind all along it");
        }

        return !isMixed;
    }

    private WrittenPath? LayOut()
    {
        double[] ways = Polyline.Stations([.. stops.Select(stop => new Vec2(stop.Distance, 0))]);
        StatedValue[] Stated(Func<Stop, double?> valueOf) =>
            [.. ways.Zip(stops, (way, stop) => new StatedValue(way, valueOf(stop)))];

        StatedValue[] elevations = Stated(stop => stop.Elevation);
        StatedValue[] rises = Stated(stop => stop.Rise);
        BesideBaseline Beside(int stop) =>
            new(stops[stop].Distance, stops[stop].Right ?? Between(Stated(one => one.Right), ways[stop]) ?? 0);

        List<SitePoint> points = [];
        List<double> turns = [];
        List<int> written = [0];
        for (int stop = 1; stop < stops.Count; stop++)
        {
            if (Leg(Beside(stop - 1), Beside(stop)) is not { } leg)
            {
                return null;
            }

            foreach (OffsetPoint point in leg.Skip(stop == 1 ? 0 : 1))
            {
                // Where the line steps sideways, two stops have one station, and each keeps what it states.
                Stop? own = point == leg[^1] ? stops[stop] : (point == leg[0] ? stops[stop - 1] : null);
                double way = ways[stop - 1] + Math.Abs(point.Distance - stops[stop - 1].Distance);
                points.Add(
                    AtLevel(point.Place, own?.Elevation ?? Between(elevations, way), own?.Rise ?? Between(rises, way))
                );
                turns.Add(point.Turn);
            }

            written.Add(points.Count - 1);
        }

        SitePoint PointAt(double way)
        {
            way = Math.Min(way, ways[^1]);
            double distance = Between(Stated(stop => stop.Distance), way)!.Value;
            Vec3 place = baseline.PointAt(distance, Between(Stated(stop => stop.Right), way) ?? 0);
            return AtLevel(place, Between(elevations, way), Between(rises, way));
        }

        return new WrittenPath([.. points], [.. written])
        {
            Turns = [.. turns.Skip(1)],
            Along = road.Name,
            Beside = ways[^1] > 0 ? new StationedLine(ways[^1], PointAt) : null,
        };
    }

    private List<OffsetPoint>? Leg(BesideBaseline from, BesideBaseline to)
    {
        if (from == to)
        {
            Refuse("this line has two stations in one place");
            return null;
        }

        if (from.Distance == to.Distance)
        {
            return
            [
                .. new[] { from, to }.Select(end => new OffsetPoint(
                    end.Distance,
                    baseline.PointAt(end.Distance, end.Right),
                    0
                )),
            ];
        }

        List<OffsetPoint>? leg = OffsetLine.Between(baseline, from, to);
        if (leg is null)
        {
            Refuse(
                $"{road.Label} bends too sharply here for this offset",
                "it must be less than the radius of the curve"
            );
        }

        return leg;
    }

    private SitePoint AtLevel(Vec3 place, double? elevation, double? rise)
    {
        if (rise is not (null or 0) && double.IsNaN(place.Z))
        {
            Refuse($"{road.Label} has no elevations here to be above or below", "write its points as (x, y, z)");
        }

        return SitePoint.Of(place with { Z = elevation ?? (place.Z + rise) ?? double.NaN });
    }

    private void Refuse(string problem, string? help = null) =>
        arguments.Report(StatementErrors.Conflict(arguments.Statement.Span, problem, help));

    /// <summary>The meters along the line to a stop, and what that states of one thing, if anything.</summary>
    private readonly record struct StatedValue(double Way, double? Value);

    /// <summary>A station that was written, with what was written after it. All are in meters.</summary>
    /// <param name="Distance">Along the baseline.</param>
    private sealed record Stop(double Distance)
    {
        public double? Right { get; init; }

        public double? Elevation { get; init; }

        /// <summary>Above the road.</summary>
        public double? Rise { get; init; }
    }
}
