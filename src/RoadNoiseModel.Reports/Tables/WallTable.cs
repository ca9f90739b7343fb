using NetTopologySuite.Geometries;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>
/// The walls of a design as a contractor needs them: segment by segment, with coordinates and elevations.
/// </summary>
public static class WallTable
{
    /// <summary>Refuses a file that cannot hold the walls, before any long work.</summary>
    /// <param name="path">The file that is to be written.</param>
    /// <param name="scenario">The scenario that is to be designed for.</param>
    /// <exception cref="InputException">Its format is not known, or cannot hold the site's coordinates.</exception>
    public static void Check(string path, Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (!LayerWriter.IsGis(path) && ExtensionOf(path) is not (".CSV" or ".XLSX" or ".DXF"))
        {
            throw new InputException(path, "a wall is written as .csv, .xlsx, .gpkg, .geojson, .shp, .kmz or .dxf");
        }

        LayerWriter.Check(path, scenario.Where);
    }

    /// <summary>
    /// Makes the files, for <see cref="OutputFile.WriteAll"/>. A table has every segment. A GIS layer has a line along
    /// the top of each one that is built, and a drawing has the first design's tops, feet and faces.
    /// </summary>
    /// <param name="path">A name that ends in .csv, .xlsx, .gpkg, .geojson, .shp, .kmz, .kml or .dxf.</param>
    /// <param name="scenario">The scenario that was designed for.</param>
    /// <param name="result">The designs.</param>
    /// <exception cref="InputException">The format is not known, or cannot hold the site's coordinates.</exception>
    public static ImmutableArray<PendingFile> Files(string path, Scenario scenario, DesignResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        Check(path, scenario);
        switch (ExtensionOf(path))
        {
            case ".CSV":
                return [new PendingFile(path, CsvTable.Bytes(Of(result, scenario)))];
            case ".XLSX":
                var crs = new WorkbookFact("crs", scenario.Where.Crs?.Name ?? "local");
                return [new PendingFile(path, WorkbookWriter.Write([Of(result, scenario)], [crs]))];
            case ".DXF":
                return
                [
                    new PendingFile(path, Drawing(result.Designs[0], scenario.Where)),
                    .. PrjFile.FilesBeside(path, scenario.Where.Crs),
                ];
            default:
                ResultTable table = Of(result, scenario, BuiltPanelsOf);
                IEnumerable<LineString> tops = result.Designs.SelectMany(BuiltPanelsOf).Select(TopLine);
                return LayerWriter.Files(path, [new OutputLayer(table, tops)], scenario.Where);
        }
    }

    internal static ResultTable Of(DesignResult result, Scenario scenario) => Of(result, scenario, PanelsOf);

    private static ResultTable Of(DesignResult result, Scenario scenario, Func<WallDesign, IEnumerable<Panel>> panelsOf)
    {
        UnitSystem units = scenario.Units;
        var stationing = new Stationing(scenario.Site);
        TableOf<DesignRow<Panel>> table = DesignResults
            .ByPavement("segments", result, panelsOf)
            .Text("barrier", "Barrier", row => row.Item.Wall)
            .Number("segment", "Segment", "0", row => row.Item.Number)
            .Length("length", "Length", units, row => row.Item.End.Along - row.Item.Start.Along)
            .Length("height", "Height", units, row => (row.Item.Start.Height + row.Item.End.Height) / 2);
        void AddEnd(string name, string heading, int number, Func<Panel, PanelEnd> endOf) =>
            table
                .Length(name, heading, units, row => endOf(row.Item).Along)
                .Length($"x{number}", "x", units, row => endOf(row.Item).Foot.Plan.X)
                .Length($"y{number}", "y", units, row => endOf(row.Item).Foot.Plan.Y)
                .Length($"ground{number}", "Ground", units, row => endOf(row.Item).Foot.Z)
                .Length($"top{number}", "Top", units, row => row.Item.IsBuilt ? endOf(row.Item).Top.Z : null);

        AddEnd("from", "From", 1, panel => panel.Start);
        AddEnd("to", "To", 2, panel => panel.End);
        table.Station(row => stationing.Of(row.Item.Barrier, SitePoint.Of(row.Item.Start.Foot)), units, suffix: "1");
        table.Station(row => stationing.Of(row.Item.Barrier, SitePoint.Of(row.Item.End.Foot)), units, suffix: "2");
        return table.Build("The wall, with the place and elevations of each segment's two ends");
    }

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToUpperInvariant();

    private static IEnumerable<Panel> BuiltPanelsOf(WallDesign design) =>
        PanelsOf(design).Where(panel => panel.IsBuilt);

    private static IEnumerable<Panel> PanelsOf(WallDesign design)
    {
        HashSet<string> judged = [.. design.Judged.SelectMany(wall => wall.Barriers, (_, barrier) => barrier.Name)];
        return Placement.Place(design.Site).Barriers.Where(wall => judged.Contains(wall.Name)).SelectMany(PanelsOf);
    }

    private static IEnumerable<Panel> PanelsOf(NoiseBarrier wall)
    {
        Vec3[] feet = Placement.Line(wall.Path);
        double[] stations = Polyline.Stations([.. feet.Select(foot => foot.Plan)]);
        PanelEnd EndOf(int segment, int point) =>
            new(
                stations[point],
                feet[point],
                wall.SegmentHeights.IsEmpty ? wall.MetresAt(point) : wall.SegmentHeights[segment].Metres
            );

        return Enumerable
            .Range(0, feet.Length - 1)
            .Select(segment => new Panel(wall, segment + 1, EndOf(segment, segment), EndOf(segment, segment + 1)));
    }

    private static LineString TopLine(Panel panel) =>
        new([
            .. new[] { panel.Start.Top, panel.End.Top }.Select(top => new CoordinateZ(top.Plan.X, top.Plan.Y, top.Z)),
        ]);

    /// <summary>Three layers for each wall. A top is one polyline for each unbroken run, with its steps.</summary>
    private static byte[] Drawing(WallDesign design, Georeference where)
    {
        var drawing = new DxfWriter(where.Unit);
        List<List<Panel>> runs = [];
        foreach (Panel panel in BuiltPanelsOf(design))
        {
            if (runs is not [.., [.., Panel last]] || last.Wall != panel.Wall || last.Number + 1 != panel.Number)
            {
                runs.Add([]);
            }

            runs[^1].Add(panel);
        }

        foreach (List<Panel> run in runs)
        {
            string wall = run[0].Wall;
            PanelEnd[] ends = [.. run.SelectMany(panel => new[] { panel.Start, panel.End })];
            drawing.AddPolyline(wall, "TOP", ends.Select(end => end.Top));
            drawing.AddPolyline(wall, "GROUND", ends.Select(end => end.Foot));
            run.ForEach(panel =>
                drawing.AddFace(wall, "FACE", [panel.Start.Foot, panel.End.Foot, panel.End.Top, panel.Start.Top])
            );
        }

        return drawing.Bytes();
    }

    /// <summary>One straight piece of a wall, numbered from 1.</summary>
    private sealed record Panel(NoiseBarrier Barrier, int Number, PanelEnd Start, PanelEnd End)
    {
        public string Wall => Barrier.Name;

        public bool IsBuilt => Start.Height + End.Height > 0;
    }

    /// <summary>In metres: the distance along the wall, the point on the ground, and the height.</summary>
    private sealed record PanelEnd(double Along, Vec3 Foot, double Height)
    {
        public Vec3 Top => Foot with { Z = Foot.Z + Height };
    }
}
