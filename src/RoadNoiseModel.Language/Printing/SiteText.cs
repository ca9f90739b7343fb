using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats.Tnm;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Language.Printing.ScenarioText;

namespace RoadNoiseModel.Language.Printing;

/// <summary>Writes another tool's model as a scenario. Its roadways have one lane each, and built-in pavements and vehicles.</summary>
internal sealed class SiteText(ForeignModel model)
{
    private readonly UnitSystem units = model.IsMetric ? UnitSystem.Metric : UnitSystem.Us;

    public string Text(string origin)
    {
        Site site = model.Site;
        string?[] head =
        [
            Comment(origin),
            .. model.Notes.Select(Comment),
            model.Title is { } title ? $"scenario {Quote(title)}" : null,
            $"units {(model.IsMetric ? "metric" : "us")}",
            model.Epsg is int code ? $"crs EPSG:{code}" : null,
            $"ground {GroundName(site.Ground)}",
            $"air {{ temperature {Number(model.IsMetric ? site.Air.Temperature.Celsius : site.Air.Temperature.Fahrenheit)}; humidity {Number(site.Air.HumidityPercent)} % }}",
            site.Propagation == new PropagationSettings()
                ? null
                : $"propagation {{ attenuation_limit {Number(site.Propagation.AttenuationLimit)} dB; reflections {site.Propagation.Reflections} }}",
        ];
        IEnumerable<string> objects = site.Objects.SelectMany(item =>
            item is Receiver
                ?
                [
                    .. item == site.Receivers[0] ? [""] : Array.Empty<string>(),
                    $"receiver {Quote(item.Name)} {{ {string.Join("; ", Statements(item))} }}",
                ]
                : Block($"{item.Kind} {Quote(item.Name)}", Statements(item)).Prepend("")
        );
        return string.Concat(head.OfType<string>().Concat(objects).Select(line => line + "\n"));
    }

    private static string GroundName(Ground ground) => ground.Name ?? $"efr {Number(ground.Efr)}";

    private static IEnumerable<string> When(bool condition, string line) => condition ? [line] : [];

    private List<string> Statements(SiteObject item) =>
        item switch
        {
            Roadway road => [.. Points("path", road), .. Road(road)],
            RaisedLine line =>
            [
                .. Points("path", line),
                .. List("height", (line.PointHeights.IsEmpty ? [line.Height] : line.PointHeights).Select(Size)),
                .. Raised(line),
            ],
            TerrainLine => Points("path", item),
            GroundZone zone => [.. Points("outline", zone), $"ground {GroundName(zone.Ground)}"],
            TreeZone trees => [.. Points("outline", trees), $"height {Size(trees.Height)}"],
            Building building =>
            [
                .. Points("outline", building),
                $"height {Size(building.Height)}",
                $"absorption {Number(building.Facade[0])}",
            ],
            Receiver one =>
            [
                .. Points("at", one),
                $"height {Size(one.Height)}",
                .. When(one.Dwellings != 1, $"dwellings {Number(one.Dwellings)}"),
                .. When(one.Category != ActivityCategory.B, $"category {one.Category}"),
            ],
            _ => throw new ArgumentOutOfRangeException(nameof(item)),
        };

    private IEnumerable<string> Raised(RaisedLine line) =>
        line switch
        {
            NoiseBarrier wall =>
            [
                .. wall.DesignHeights.IsEmpty ? [] : List("heights", wall.DesignHeights.Select(Size)),
                .. When(
                    wall.PricePerSquareMetre > 0,
                    $"cost {Number(wall.PricePerSquareMetre / Math.Pow(units.FromMetres(1), 2) ?? 0)} per {units.LengthUnit()}2"
                ),
                .. When(wall.OnStructure, "on_structure"),
                .. When(wall.LeftFace[0] > 0, $"absorption left {Number(wall.LeftFace[0])}"),
                .. When(wall.RightFace[0] > 0, $"absorption right {Number(wall.RightFace[0])}"),
            ],
            Berm berm =>
            [
                $"top_width {Size(berm.TopWidth)}",
                $"slopes left {Number(berm.LeftSlope)} right {Number(berm.RightSlope)}",
            ],
            _ => [$"coverage {Number(100 * ((BuildingRow)line).Coverage)} %"],
        };

    private IEnumerable<string> Road(Roadway road)
    {
        Lane lane = road.Lanes[0];
        double[] stations = Geometry.Polyline.Stations([.. road.Path.Select(point => point.Plan)]);
        string At(Length? station) =>
            $"point {stations.Index().MinBy(known => Math.Abs(known.Item - (station?.Metres ?? 0))).Index + 1}";
        IEnumerable<string> Changes(RoadStretch part) =>
            [
                .. When(part.Pavement is not null, $"pavement {part.Pavement?.Name}"),
                .. When(part.OnStructure is not null, part.OnStructure == true ? "on_structure" : "at_grade"),
                .. part.Traffic.Values.SelectMany(flows => flows).Select(Traffic),
            ];
        return
        [
            $"width {Size(lane.Width)}; pavement {road.Pavement.Name}{(road.OnStructure ? "; on_structure" : "")}",
            .. When(!lane.Traffic.IsEmpty, string.Join("; ", lane.Traffic.Select(Traffic))),
            .. lane.Controls.Select(control =>
                $"control {(control.Affected < 1 ? "signal" : control.Speed.MetresPerSecond > 0 ? "on_ramp" : "stop_sign")} at {At(control.At)} {{ speed {Pace(control.Speed)}; affected {Number(100 * control.Affected)} % }}"
            ),
            .. road.Stretches.Select(part =>
                $"stretch from {At(part.From)} to {At(part.To)} {{ {string.Join("; ", Changes(part))} }}"
            ),
        ];
    }

    private List<string> Points(string keyword, SiteObject item) =>
        List(keyword, item.Points.Select(point => Point(point, units)));

    private string Traffic(Flow flow) =>
        flow.Volume == 0
            ? $"{flow.Vehicle.Name} 0"
            : $"{flow.Vehicle.Name} {Number(flow.Volume)} at {Pace(flow.Speed)}";

    private string Pace(Speed speed) => Number(model.IsMetric ? speed.KilometresPerHour : speed.MilesPerHour);

    private string Size(Length length) => Number(units.FromMetres(length.Metres));
}
