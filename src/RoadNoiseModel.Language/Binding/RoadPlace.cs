using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads a place along a roadway: a distance from its start, <c>point N</c>, <c>start</c> or <c>end</c>.</summary>
internal static class RoadPlace
{
    /// <summary>Metres by which a rounded distance may overshoot the end.</summary>
    private const double Slack = 0.5;

    public static Length? Read(Arguments arguments, WrittenPath path, UnitSystem units)
    {
        // Without a sound path, which has been reported, any place will do.
        bool isKnown = path.Points.Length > 1 && !path.Written.Contains(-1);
        double length = isKnown ? path.Stations[^1] : Sites.SiteCheck.LargestCoordinate;
        int count = isKnown ? path.Written.Length : int.MaxValue;
        double? metres =
            arguments.TakeWord("start") ? 0
            : arguments.TakeWord("end") ? length
            : arguments.TakeWord("point")
                ? arguments.Whole(new Measure("a point's number", Dimension.None, 1, count, $"from 1 to {count}"))
                        is int number
                        ? isKnown ? path.Stations[path.Written[number - 1]]
                            : number
                    : null
            : arguments.Value(
                new Measure(
                    "a distance along the roadway",
                    Dimension.Length,
                    0,
                    length + Slack,
                    FormattableString.Invariant(
                        $"from 0 to its length, {units.FromMetres(length):0.#} {units.LengthUnit()}"
                    )
                )
            );
        return metres is double known ? Length.FromMetres(Math.Min(known, length)) : null;
    }

    /// <summary><c>from PLACE to PLACE</c>; either half may be left out.</summary>
    public static (Length From, Length To) ReadRange(Arguments arguments, WrittenPath path, UnitSystem units)
    {
        Length? from = arguments.TakeWord("from") ? Read(arguments, path, units) : default(Length);
        Length? to = arguments.TakeWord("to")
            ? Read(arguments, path, units)
            : Length.FromMetres(path.Points.Length > 1 ? path.Stations[^1] : Sites.SiteCheck.LargestCoordinate);
        if (from?.Metres >= to?.Metres)
        {
            arguments.Report(StatementErrors.Conflict(arguments.Statement.Span, "a stretch must end after it starts"));
        }

        return (from ?? default, to ?? default);
    }
}
