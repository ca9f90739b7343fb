using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Tests;

/// <summary>Whole layers, through the public calls.</summary>
public sealed class LayerTests : IDisposable
{
    private static readonly Georeference Utm17 = Georeference.In(Crs.FromEpsg(32617));

    private readonly TempFolder folder = new();

    [Fact]
    public void A_layer_gives_its_shapes_attributes_and_system()
    {
        string path = folder.Write(
            "homes.geojson",
            """
            {"type": "FeatureCollection", "features": [
              {"properties": {"name": "Farm", "du": 2}, "geometry": {"type": "Point", "coordinates": [-83, 40]}},
              {"properties": {"name": "Lost"}, "geometry": null}]}
            """
        );
        Layer layer = Layer.Read(path);
        Assert.Equal<string>(["name", "du"], layer.Columns);
        Assert.Equal(4326, layer.ReadCrs()?.Code);
        Assert.Equal("POINT (-83 40)", layer.Features[0].Geometry?.AsText());
        Assert.Equal("2", layer.Features[0].Attributes["du"]);
        Assert.Null(layer.Features[1].Geometry);
        Assert.Equal("", layer.Features[1].Attributes["du"]);
    }

    [Fact]
    public void The_rows_of_a_table_are_points_or_are_joined_by_name()
    {
        string path = folder.Write("walls.csv", "wall,east,north\na,0,0\na,10,0\nb,0,5\nb,10,5\n");
        var options = new LayerOptions
        {
            XColumn = "east",
            YColumn = "north",
            NameColumn = "wall",
        };
        Assert.Equal(4, Layer.Read(path, options).Features.Length);

        Layer joined = Layer.Read(path, options with { JoinsPoints = true });
        Assert.Equal(
            ["LINESTRING (0 0, 10 0)", "LINESTRING (0 5, 10 5)"],
            joined.Features.Select(feature => feature.Geometry?.AsText())
        );
        Assert.Null(joined.ReadCrs());
    }

    [Fact]
    public void A_faulty_system_does_not_hide_the_features()
    {
        folder.Write("a.prj", "nonsense");
        Layer layer = Layer.Read(folder.Write("a.csv", "x,y\n1,2\n"));
        Assert.Single(layer.Features);
        Assert.Throws<InputException>(layer.ReadCrs);
    }

    [Theory]
    [InlineData("a.gpkg")]
    [InlineData("a.shp")]
    [InlineData("a.csv")]
    public void A_written_polygon_keeps_its_hole_its_name_and_its_system(string name)
    {
        OutputLayer yard = LayerOf("yards", "POLYGON ((0 0, 0 10, 10 10, 10 0, 0 0), (2 2, 4 2, 4 4, 2 4, 2 2))");
        Write(name, [yard], Utm17);

        Layer read = Layer.Read(folder[name]);
        LayerFeature feature = Assert.Single(read.Features);
        Assert.Equal(100 - 4, feature.Geometry?.Area);
        Assert.Equal("Größe", feature.Attributes["name"]);
        Assert.Equal(32617, read.ReadCrs()?.Code);
    }

    [Fact]
    public void GeoJSON_is_in_degrees_and_needs_a_system()
    {
        // The origin of UTM zone 17.
        OutputLayer origin = LayerOf("points", "POINT (500000 0)");
        Write("a.geojson", [origin], Utm17);
        Coordinate degrees = Layer.Read(folder["a.geojson"]).Features[0].Geometry!.Coordinate;
        Assert.Equal(-81, degrees.X, 1e-8);
        Assert.Equal(0, degrees.Y, 1e-8);

        Assert.Throws<InputException>(() => Write("a.geojson", [origin], Georeference.Local(Length.FromMetres(1))));
    }

    [Fact]
    public void A_site_is_a_layer_for_each_kind_of_object_in_its_own_unit()
    {
        var wall = new NoiseBarrier
        {
            Name = "wall",
            Height = Length.FromFeet(12),
            Path = [SitePoint.FromFeet(0, 50, 3), SitePoint.FromFeet(200, 50, 3)],
        };
        var home = new Receiver { Name = "home", Position = SitePoint.FromFeet(100, 100, 3) };
        ImmutableArray<OutputLayer> layers = SiteLayers.Of(
            new Site { Barriers = [wall], Receivers = [home] },
            inFeet: true
        );
        Assert.Equal(["barriers", "receivers"], layers.Select(layer => layer.Table.Name));

        Write("site.gpkg", layers, Georeference.Local(Length.FromFeet(1)));
        Assert.Throws<InputException>(() => Layer.Read(folder["site.gpkg"]));
        Layer barriers = Layer.Read(folder["site.gpkg"], new LayerOptions { LayerName = "barriers" });
        LayerFeature read = Assert.Single(barriers.Features);
        Assert.Equal("12", read.Attributes["height_ft"]);
        Assert.Equal(200, read.Geometry!.Length, 1e-9);
        Assert.Equal(3, read.Geometry.Coordinate.Z, 1e-9);
    }

    [Theory]
    [InlineData("POINT (0 0)")]
    [InlineData("POINT (0 0)", "LINESTRING (0 0, 1 1)")]
    [InlineData("POINT (0 0)", "POINT EMPTY")]
    [InlineData("POINT (0 0)", "MULTIPOINT ((0 0), (1 1))")]
    public void A_layer_needs_one_simple_shape_of_one_type_for_each_row(params string[] wkts)
    {
        var twoRows = new ResultTable(
            "t",
            [],
            [
                [],
                [],
            ]
        );
        Assert.Throws<ArgumentException>(() => new OutputLayer(twoRows, wkts.Select(ShapeOf)));
    }

    public void Dispose() => folder.Dispose();

    private static Shape ShapeOf(string wkt) => new WKTReader().Read(wkt);

    private static OutputLayer LayerOf(string name, string wkt) =>
        new(
            new ResultTable(
                name,
                [new Column("name", "Name")],
                [
                    ["Größe"],
                ]
            ),
            [ShapeOf(wkt)]
        );

    private void Write(string name, IEnumerable<OutputLayer> layers, Georeference where) =>
        OutputFile.WriteAll(LayerWriter.Files(folder[name], layers, where), inputs: []);
}
