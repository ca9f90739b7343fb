using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Language.Binding;

/// <summary>A part of a roadway, between two distances from its start.</summary>
internal readonly record struct RoadRange(Length From, Length To);

/// <summary>
/// Reads a place along a roadway: a distance from its start, <c>station S</c>, <c>point N</c>, <c>start</c> or
/// <c>end</c>. A faulty path has been reported already, so any place along one is accepted.
/// </summary>
internal static class RoadPlace
{
    /// <summary>Metres by which a rounded distance may overshoot the end.</summary>
    private const double Overshoot = 0.5;

    /// <summary>Metres that stand in for the length of a faulty path.</summary>
    private const double AnyLength = SiteCheck.LargestCoordinate;

    public static Length? Read(Arguments arguments, Roadway road, WrittenPath path, UnitSystem units)
    {
        double length = IsSound(path) ? path.Stations[^1] : AnyLength;
        if (arguments.TakeWord("start"))
        {
            return Length.FromMetres(0);
        }

        if (arguments.TakeWord("end"))
        {
            return Length.FromMetres(length);
        }

        double? metres;
        if (arguments.TakeWord("point"))
        {
            metres = ReadPointStation(arguments, path);
        }
        else
        {
            bool isStation = arguments.TakeStationWord() || NamesStation(arguments);
            metres = isStation ? ReadStation(arguments, road, path) : ReadDistance(arguments, length, units);
        }

        return metres is null ? null : Length.FromMetres(Math.Min(metres.Value, length));
    }

    /// <summary><c>from PLACE to PLACE</c>; either half may be left out.</summary>
    public static RoadRange ReadRange(Arguments arguments, Roadway road, WrittenPath path, UnitSystem units)
    {
        Length? from = Length.FromMetres(0);
        if (arguments.TakeWord("from"))
        {
            from = Read(arguments, road, path, units);
        }

        Length? to = Length.FromMetres(path.Points.Length > 1 ? path.Stations[^1] : AnyLength);
        if (arguments.TakeWord("to"))
        {
            to = Read(arguments, road, path, units);
        }

        if (from is { } start && to is { } end && start.Metres >= end.Metres)
        {
            arguments.Report(StatementErrors.Conflict(arguments.Statement.Span, "a stretch must end after it starts"));
        }

        return new RoadRange(from.GetValueOrDefault(), to.GetValueOrDefault());
    }

    private static bool IsSound(WrittenPath path) => path.Points.Length > 1 && !path.LacksStart;

    /// <summary>Whether the next value is worked out from one that <c>let</c> has named as a station.</summary>
    private static bool NamesStation(Arguments arguments) =>
        arguments.Peek is { } item
        && (arguments.Scope with { Bag = new DiagnosticBag() }).Evaluate(item) is { IsStation: true };

    private static double? ReadStation(Arguments arguments, Roadway road, WrittenPath path)
    {
        double? station = arguments.Station();
        if (
            station is null
            || !IsSound(path)
            || Polyline.Distinct([.. path.Points.Select(point => point.Plan)]).Count < 2
        )
        {
            return station;
        }

        var baseline = new Baseline(road);
        return arguments.DistanceTo(station.Value, baseline, road.Label) is double along
            ? baseline.AlongChords(along)
            : null;
    }

    /// <summary>Reads the number of a written point, and gives its metres from the start.</summary>
    private static double? ReadPointStation(Arguments arguments, WrittenPath path)
    {
        int count = IsSound(path) ? path.Written.Length : int.MaxValue;
        var pointNumber = new Measure("a point's number", Dimension.None, 1, count, $"from 1 to {count}");
        if (arguments.Whole(pointNumber) is not int number)
        {
            return null;
        }

        // On a faulty path the number stands in for the distance, which keeps the points in their order.
        return IsSound(path) ? path.Stations[path.Written[number - 1]] : number;
    }

    private static double? ReadDistance(Arguments arguments, double length, UnitSystem units)
    {
        if (arguments.Peek is { } sum && StationReader.LooksLikeStation(sum))
        {
            string doubt = $"'{sum.Span.Text}' is a sum here, and gives a distance from the start of the path";
            arguments.Report(
                StatementErrors.Assumed(sum.Span, doubt, $"for a station, write: station {sum.Span.Text}")
            );
        }

        string range = Invariant($"from 0 to its length, {units.FromMetres(length):0.#} {units.LengthUnit()}");
        var distance = new Measure("a distance along the roadway", Dimension.Length, 0, length + Overshoot, range);
        return arguments.Value(distance);
    }
}
