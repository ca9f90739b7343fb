using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Editing.Viewing;

/// <summary>Lays a site's objects out for the page, each with its line of the scenario.</summary>
internal sealed class ObjectViews(Scenario scenario, Stationing stationing, GroundView ground, PageFrame frame)
{
    /// <summary>Characters of a line that are shown.</summary>
    private const int LongestSource = 300;

    /// <summary>Of one roadway; 150 km in US units.</summary>
    private const int MostTicks = 5000;

    /// <summary>
    /// Meters between the stations that get a mark in metric units, where a whole one is a kilometer.
    /// </summary>
    private const double MetricTick = 100;

    /// <summary>Meters between a foot and the ground, beyond which the gap is pointed out.</summary>
    private const double LeastDrop = 3;

    private readonly HashSet<TextSpan> warned = [.. scenario.Warnings.Select(warning => warning.Span)];

    /// <summary>The site must have its elevations.</summary>
    public PageObject[] Of(Site placed)
    {
        TextSpan PlaceOf(SiteObject item) => scenario.Declarations[scenario.CaseName].PlaceOf(item.Kind, item.Name);

        // One import makes many objects, and a warning at its line is not about them all.
        HashSet<TextSpan> shared =
        [
            .. placed.Objects.CountBy(PlaceOf).Where(one => one.Value > 1).Select(one => one.Key),
        ];
        bool HasWarning(SiteObject item) =>
            shared.Contains(PlaceOf(item))
                ? scenario.Warnings.Any(warning => warning.Message.Contains(item.Label, StringComparison.Ordinal))
                : warned.Contains(PlaceOf(item));

        return [.. placed.Objects.Select(item => Of(item, PlaceOf(item), HasWarning(item)))];
    }

    private PageObject Of(SiteObject item, TextSpan place, bool hasWarning)
    {
        Vec3[] onGround = item.HasElevation
            ? Placement.Line(item.Points)
            : [.. item.Points.Select(point => new Vec3(point.Plan, ground.ElevationAt(point.Plan)))];
        Vec3[] line = item switch
        {
            Roadway road when new RoadLayout(road) is var layout =>
            [
                .. layout.LeftEdge(),
                .. layout.RightEdge().Reverse(),
            ],
            Receiver receiver => [onGround[0], onGround[0] with { Z = onGround[0].Z + receiver.Height.Metres }],
            _ => onGround,
        };
        ReadOnlySpan<char> source = place.Source.LineAt(place.Start).Trim();
        return new PageObject(
            item.Kind,
            item.Name,
            Invariant($"{place.Source.Path}:{place.Line}"),
            source[..Math.Min(source.Length, LongestSource)].ToString(),
            string.Join("; ", About(item, onGround)),
            hasWarning,
            IsArea: item is AreaObject or Roadway,
            Array.ConvertAll(line, frame.Of),
            [.. Solids.Of(item, onGround).SelectMany(face => new[] { face.A, face.B, face.C }).Select(frame.Of)],
            item is Receiver or Building ? [.. onGround.SelectMany(DropAt)] : [],
            item is Roadway && stationing.Baselines.TryGetValue(item.Name, out Baseline? baseline)
                ? Ticks(baseline)
                : []
        );
    }

    /// <summary>Other objects need none, since the ground itself rises or sinks to them.</summary>
    private IEnumerable<double[][]> DropAt(Vec3 foot)
    {
        Vec3 below = foot with { Z = ground.ElevationAt(foot.Plan) };
        return Math.Abs(foot.Z - below.Z) > LeastDrop
            ?
            [
                [frame.Of(foot), frame.Of(below)],
            ]
            : [];
    }

    private IEnumerable<string> About(SiteObject item, Vec3[] onGround)
    {
        if (item.HasElevation)
        {
            yield return $"{(item is Roadway ? "pavement" : "ground")} at {Range(onGround.Select(point => point.Z))}";
        }

        IEnumerable<Length> heights = item switch
        {
            NoiseBarrier { SegmentHeights.IsEmpty: false } wall => wall.SegmentHeights,
            RaisedLine line => line.PointHeights.DefaultIfEmpty(line.Height),
            Building building => [building.Height],
            TreeZone trees => [trees.Height],
            Receiver receiver => [receiver.Height],
            _ => [],
        };
        if (heights.Any())
        {
            yield return $"{Range(heights.Select(height => height.Metres))} high";
        }

        if (item is LineObject)
        {
            yield return $"{Range([Polyline.Stations([.. onGround.Select(point => point.Plan)])[^1]])} long";
        }

        if (
            item is Receiver one
            && StationColumns.Lettered(stationing.Of(one), stationing, scenario.Units) is { } station
        )
        {
            yield return station;
        }
    }

    /// <summary>Such as "12 ft", or "100 to 106.5 ft".</summary>
    private string Range(IEnumerable<double> metres)
    {
        string[] ends =
        [
            .. new[] { metres.Min(), metres.Max() }.Select(end =>
                Invariant($"{Math.Round(scenario.Units.FromMetres(end), 1) + 0.0:#,0.#}")
            ),
        ];
        return $"{string.Join(" to ", ends.Distinct())} {scenario.Units.LengthUnit()}";
    }

    private PageTick[] Ticks(Baseline baseline)
    {
        double step = scenario.Units == UnitSystem.Us ? Length.FromFeet(100).Metres : MetricTick;
        long first = (long)Math.Floor(baseline.First.Metres / step);
        int count = (int)Math.Clamp((baseline.Last.Metres / step) - first + 2, 0, MostTicks);
        IEnumerable<PageTick> At(long number) =>
            baseline
                .DistancesTo(number * step)
                .Select(distance => new PageTick(
                    StationText.Of(Length.FromMetres(number * step), scenario.Units, decimals: 0),
                    number,
                    frame.Of(baseline.PointAt(distance, right: 0).Plan)
                ));

        return [.. Enumerable.Range(0, count).SelectMany(index => At(first + index))];
    }
}
