using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Impacts;
using RoadNoiseModel.Studies.Maps;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>One case as the plan shows it. The map may be absent.</summary>
internal sealed record PlanCase(string Name, Site Site, ReceiverView[] Views, Impact[] Impacts, Grid? Map);

/// <summary>The plan of a report: an SVG layer for each case, and the data that its script needs. Coordinates are metres from the view's centre, y down.</summary>
internal sealed class Plan(Box view, LengthUnit unit)
{
    /// <summary>The quietest receivers of a larger case get their level but no charts, to keep the file small.</summary>
    private const int MostDetailed = 2000;

    /// <summary>The lower ends of the colours after the first, in dBA.</summary>
    private static readonly double[] Steps = [50, 55, 60, 65, 70, 75, 80];

    /// <summary>Light to dark, so that it reads in grey and with any colour vision; after the magma scale of Smith and van der Walt.</summary>
    private static readonly string[] Colours =
    [
        "#fffef0",
        "#fdf0b8",
        "#fecf92",
        "#fd9f6c",
        "#f1695f",
        "#c9447a",
        "#8f2f84",
        "#52217a",
    ];

    private static readonly (Func<Site, bool> Has, string Style, string Name)[] Symbols =
    [
        (site => !site.Roadways.IsEmpty, "road", "Road"),
        (
            site =>
                site.Barriers.Any(wall => wall.Height.Metres > 0 || wall.PointHeights.Any(height => height.Metres > 0)),
            "wall",
            "Barrier"
        ),
        (site => !site.Berms.IsEmpty, "berm", "Berm"),
        (site => !site.Buildings.IsEmpty, "building", "Building"),
        (site => !site.BuildingRows.IsEmpty, "row", "Building row"),
        (site => !site.Zones.IsEmpty, "zone", "Ground zone"),
        (site => !site.TreeZones.IsEmpty, "trees", "Trees"),
        (site => !site.TerrainLines.IsEmpty, "terrain", "Terrain line"),
    ];

    public string Html(IReadOnlyList<PlanCase> cases, int first) =>
        $"""
            <section id="plan">
            <div class="controls">
            <label{(cases.Count > 1 ? "" : " hidden")}>Case <select id="case">{string.Concat(
                cases.Select((one, i) => $"<option{(i == first ? " selected" : "")}>{Page.Escape(one.Name)}</option>")
            )}</select></label>
            <label>Colour receivers by <select id="colour"><option>level</option><option>impact</option></select></label>
            <label>Receiver <select id="receiver"></select></label>
            <span><button type="button" data-zoom="0.7" aria-label="Zoom in">+</button><button type="button" data-zoom="1.43" aria-label="Zoom out">−</button><button type="button" data-zoom="0">Reset</button></span>
            </div>
            <div class="map">
            <svg tabindex="0" role="group" aria-label="Plan. Drag or use the arrow keys to pan; Ctrl and the wheel, or plus and minus, zoom.">{string.Concat(
                cases.Select(Layer)
            )}<g id="markers"></g></svg>
            <div class="north" role="img" aria-label="North is up">▲<br>N</div><div class="scale"></div>
            </div>
            {Legend(cases)}
            <h3 id="chosen" aria-live="polite"></h3><div id="detail" class="charts small"></div>
            {Page.Data(
                new
                {
                    Width = 2 * view.Half.X,
                    Height = 2 * view.Half.Y,
                    Unit = unit,
                    Cases = cases.Select(Receivers),
                }
            )}
            </section>
            """;

    private static string Colour(double level) => Colours[Steps.Count(step => level >= step)];

    private static string Legend(IReadOnlyList<PlanCase> cases) =>
        "<div class=\"legend\"><span>Leq (dBA)</span>"
        + string.Concat(
            Colours.Select(
                (colour, i) =>
                    $"<span><i style=\"background:{colour}\"></i>{(i == 0 ? $"under {Steps[0]}" : i == Steps.Length ? $"{Steps[^1]} and over" : $"{Steps[i - 1]}–{Steps[i]}")}</span>"
            )
        )
        + "</div><div class=\"legend\">"
        + string.Concat(
            Symbols
                .Where(symbol => cases.Any(one => symbol.Has(one.Site)))
                .Select(symbol =>
                    $"<span><svg viewBox=\"0 0 24 12\"><path class=\"{symbol.Style}\" d=\"{(symbol.Style is "wall" or "berm" or "row" or "terrain" ? "M0 6H24" : "M1 1H23V11H1Z")}\"/></svg>{symbol.Name}</span>"
                )
        )
        + "<span data-for=\"level\"><i class=\"dot\"></i>Receiver</span><span data-for=\"impact\"><i class=\"dot impacted\"></i>Impacted</span><span data-for=\"impact\"><i class=\"dot\"></i>Not impacted</span>"
        + (
            cases.Any(one => one.Views.Any(receiver => receiver.Outcome.Leq is null))
                ? "<span><i class=\"dot silent\"></i>No level</span>"
                : ""
        )
        + "</div>";

    private IEnumerable<object> Receivers(PlanCase one)
    {
        HashSet<Receiver> detailed =
        [
            .. one
                .Views.OrderByDescending(receiver => receiver.Outcome.Leq)
                .Take(MostDetailed)
                .Select(receiver => receiver.Receiver),
        ];
        return one.Views.Zip(one.Impacts, (receiver, impact) => new
            {
                receiver.Receiver.Name,
                X = Math.Round(receiver.Receiver.Position.X - view.Centre.X, 2),
                Y = Math.Round(view.Centre.Y - receiver.Receiver.Position.Y, 2),
                Colour = receiver.Outcome.Leq is double level ? Colour(level) : null,
                impact.IsImpacted,
                Summary = receiver.Outcome.Leq is double leq
                    ? Invariant(
                        $"{leq:0.00} dBA; {(impact.IsImpacted ? $"impacted ({impact.Description})" : "not impacted")}"
                    )
                    : $"no level: {receiver.Outcome.Reason}",
                Charts = detailed.Contains(receiver.Receiver) ? Charts.Receiver(receiver, unit) : [],
            });
    }

    private string Layer(PlanCase one)
    {
        Site site = Placement.Place(one.Site);
        RoadLayout[] roads = [.. site.Roadways.Select(road => new RoadLayout(road))];
        IEnumerable<string> Drawn(string style, IEnumerable<SiteObject> items) =>
            items.Select(item =>
                Shape(style, item.Name, Outline(item.Points.Select(point => point.Plan), item is AreaObject))
            );
        IEnumerable<string> parts =
        [
            .. one.Map is { } map ? Bands(map) : [],
            .. Drawn("zone", site.Zones),
            .. Drawn("trees", site.TreeZones),
            .. Drawn("terrain", site.TerrainLines),
            .. roads.Select(road =>
                Shape(
                    "road",
                    road.Roadway.Name,
                    Outline(road.LeftEdge().Concat(road.RightEdge().Reverse()).Select(point => point.Plan), true)
                )
            ),
            .. roads.SelectMany(road =>
                road.Roadway.Lanes.Index()
                    .Where(lane => road.Roadway.FlowsOf(lane.Item).Any(flow => flow.Volume > 0))
                    .Select(lane =>
                        Shape(
                            "lane",
                            $"{road.Roadway.Name} {lane.Item.Name}",
                            Outline(road.LaneCentre(lane.Index).Select(point => point.Plan), false)
                        )
                    )
            ),
            .. Drawn("berm", site.Berms),
            .. Drawn("building", site.Buildings),
            .. Drawn("row", site.BuildingRows),
            .. site
                .Barriers.SelectMany(wall => wall.Unstepped())
                .SelectMany(wall =>
                    Drawn(wall.Path.Select((_, i) => wall.MetresAt(i)).Max() > 0 ? "wall" : "terrain", [wall])
                ),
        ];
        return $"<g class=\"case\">{string.Concat(parts)}</g>\n";
    }

    /// <summary>Each band is painted over the quieter ones.</summary>
    private IEnumerable<string> Bands(Grid map)
    {
        Grid closed = Contours.Closed(map);
        return Steps
            .Prepend(-100)
            .Select(
                (step, i) =>
                    $"<path class=\"band\" fill=\"{Colours[i]}\" d=\"{string.Concat(Contours.At(closed, step).Select(ring => Outline(ring.Coordinates.Select(point => new Vec2(point.X, point.Y)), true)))}\"/>"
            );
    }

    private static string Shape(string style, string name, string outline) =>
        $"<path class=\"{style}\" d=\"{outline}\"><title>{Page.Escape(name)}</title></path>";

    private string Outline(IEnumerable<Vec2> points, bool isClosed) =>
        $"M{string.Join(' ', points.Select(point => Invariant($"{point.X - view.Centre.X:0.#},{view.Centre.Y - point.Y:0.#}")))}{(isClosed ? "Z" : "")}";
}
