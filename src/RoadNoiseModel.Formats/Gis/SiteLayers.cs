using NetTopologySuite.Geometries;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>A site's geometry as GIS layers, with elevations filled in.</summary>
internal static class SiteLayers
{
    public static List<OutputLayer> Of(Site given, bool inFeet)
    {
        Site site = Placement.Place(given);
        (string unit, double metres) = inFeet ? ("ft", Quantities.Length.MetresPerFoot) : ("m", 1);
        List<OutputLayer> layers = [];
        void Add<T>(
            string name,
            IEnumerable<T> items,
            Func<TableOf<T>, TableOf<T>> columns,
            Func<T, double>? height = null
        )
            where T : SiteObject =>
            layers.Add(
                new OutputLayer(
                    columns(new TableOf<T>(name, items).Text("name", "Name", item => item.Name))
                        .Number($"height_{unit}", "Height", "0.00", item => height!(item) / metres, height is not null)
                        .Build(),
                    [.. items.Select(ShapeOf)]
                )
            );

        Add("roadways", site.Roadways, table =>
            table
                .Text("pavement", "Pavement", road => road.Pavement.Name)
                .Number("lanes", "Lanes", "0", road => road.Lanes.Length)
        );
        layers.Add(Lanes(site, inFeet));
        Add(
            "barriers",
            [.. site.Barriers.SelectMany(wall => wall.Unstepped())],
            table => table.Text("structure", "On structure", wall => wall.OnStructure),
            (NoiseBarrier wall) => wall.Height.Metres
        );
        Add("berms", site.Berms, table => table, berm => berm.Height.Metres);
        Add("buildings", site.Buildings, table => table, building => building.Height.Metres);
        Add(
            "building_rows",
            site.BuildingRows,
            table => table.Number("coverage", "Coverage", "0.##", row => row.Coverage),
            row => row.Height.Metres
        );
        Add("zones", site.Zones, table => table.Number("efr", "EFR", "0.#", zone => zone.Ground.Efr));
        Add("trees", site.TreeZones, table => table, trees => trees.Height.Metres);
        Add("terrain", site.TerrainLines, table => table);
        Add(
            "receivers",
            site.Receivers,
            table =>
                table
                    .Text("category", "Category", one => one.Category.ToString())
                    .Number("dwellings", "Dwellings", "0.##", one => one.Dwellings),
            one => one.Height.Metres
        );
        return layers.FindAll(layer => layer.Shapes.Count > 0);
    }

    public static Shape ShapeOf(SiteObject item) =>
        Coordinates(Placement.Line(item.Points)) is var points && item is Receiver ? new Point(points[0])
        : item is AreaObject ? new Polygon(new LinearRing([.. points, points[0]]))
        : new LineString(points);

    public static Coordinate[] Coordinates(IEnumerable<Vec3> points) =>
        [.. points.Select(point => new CoordinateZ(point.Plan.X, point.Plan.Y, point.Z))];

    /// <summary>With the design hour's traffic outside any stretch.</summary>
    private static OutputLayer Lanes(Site site, bool inFeet)
    {
        LanePath[] lanes = LanePath.Of(site);
        int busiest = new TrafficHours(site).Busiest;
        TableOf<LanePath> table = new TableOf<LanePath>("lanes", lanes)
            .Text("roadway", "Roadway", lane => lane.Road.Roadway.Name)
            .Text("lane", "Lane", lane => lane.Lane.Name);
        foreach (Vehicle vehicle in lanes.SelectMany(lane => lane.Lane.Traffic).Select(flow => flow.Vehicle).Distinct())
        {
            Flow? FlowOf(LanePath lane) =>
                lane.Lane.Traffic.FirstOrDefault(flow =>
                    flow.Vehicle == vehicle && flow.Hour == lane.DesignHour(busiest)
                );
            table
                .Number(vehicle.Name, vehicle.Name, "0.##", lane => FlowOf(lane)?.Volume ?? 0)
                .Number($"{vehicle.Name}_{(inFeet ? "mph" : "kmh")}", "Speed", "0.##", lane =>
                    inFeet ? FlowOf(lane)?.Speed.MilesPerHour : FlowOf(lane)?.Speed.KilometresPerHour
                );
        }

        return new OutputLayer(table.Build(), [.. lanes.Select(lane => new LineString(Coordinates(lane.Points)))]);
    }
}
