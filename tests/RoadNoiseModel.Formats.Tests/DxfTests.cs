using System.Text;
using NetTopologySuite.Geometries;
using RoadNoiseModel.Formats.Gis;
using static RoadNoiseModel.Formats.Tests.VectorFiles;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Tests;

/// <summary>Drawings are written with '|' for the end of a line.</summary>
public sealed class DxfTests : IDisposable
{
    /// <summary>A line on the layer 0, from the block's base point 10 to the east and 1 up.</summary>
    private const string Stick = "0|BLOCK|2|stick|10|5|20|5|30|0|0|LINE|8|0|10|5|20|5|11|15|21|5|31|1|0|ENDBLK|";

    private const string EmptyHeader = "0|SECTION|2|HEADER|0|ENDSEC|";

    private const string Pair = "0|BLOCK|2|pair|10|0|20|0|0|INSERT|8|0|2|stick|10|0|20|3|50|90|0|ENDBLK|";

    private readonly TempFolder folder = new();

    public static string Drawing(string entities, string blocks = "", string before = EmptyHeader) =>
        $"{before}0|SECTION|2|BLOCKS|{blocks}0|ENDSEC|0|SECTION|2|ENTITIES|{entities}|0|ENDSEC|0|EOF|".Replace(
            '|',
            '\n'
        );

    [Theory]
    [InlineData("2|stick|10|100|20|200|30|7", "100 200 7, 110 200 8")]
    [InlineData("2|STICK|10|100|20|200|41|2|43|3|50|90", "100 200 0, 100 220 3")]
    [InlineData("2|stick|10|100|20|200|41|-1", "100 200 0, 90 200 1")]
    [InlineData("2|stick|10|100|20|200|30|7|210|0|220|0|230|-1", "-100 200 -7, -110 200 -8")]
    [InlineData("2|pair|10|100|20|200|41|5|42|2|50|90", "94 200 0, 74 200 1")]
    [InlineData("2|stick|10|0|20|0|41|2|50|90|70|2|44|30", "0 0 0, 0 20 1", "0 30 0, 0 50 1")]
    [InlineData("2|stick|10|0|20|0|71|2|45|-4", "0 0 0, 10 0 1", "0 -4 0, 10 -4 1")]
    public void A_block_is_drawn_where_it_is_inserted(string insert, params string[] expected)
    {
        Layer layer = Read(Write($"0|INSERT|8|WALL|{insert}", Stick + Pair), "wall");
        Assert.Equal(expected, layer.Points());
        Assert.Empty(layer.Warnings);
    }

    [ToolTheory("ogr2ogr")]
    [InlineData("0|INSERT|8|a|2|pair|10|100|20|200|30|4|41|-2|42|3|50|33|210|0.2|220|0.3|230|0.9")]
    [InlineData("0|INSERT|8|a|2|stick|10|100|20|200|41|2|50|20|70|2|71|3|44|30|45|40")]
    [InlineData("0|LWPOLYLINE|8|a|90|3|38|5|10|0|20|0|42|0.4|10|90|20|5|42|-1.5|10|99|20|50|210|0|220|0|230|-1")]
    [InlineData("0|LWPOLYLINE|8|a|90|2|38|5|10|10|20|20|10|90|20|5|210|0.6|220|0|230|0.8")]
    [InlineData("0|ARC|8|a|10|30|20|40|30|2|40|300|50|300|51|20")]
    [InlineData("0|ARC|8|a|10|30|20|40|30|2|40|300|210|0|220|0|230|-1|50|10|51|80")]
    [InlineData("0|CIRCLE|8|a|10|30|20|40|30|2|40|25")]
    [InlineData("0|ELLIPSE|8|a|10|30|20|40|30|0|11|60|21|80|31|0|40|0.5|41|0.5|42|4")]
    [InlineData("0|ELLIPSE|8|a|10|30|20|40|30|0|11|60|21|80|31|0|210|0|220|0|230|-1|40|0.5|41|0.5|42|2")]
    public void An_entity_lies_where_GDAL_puts_it(string entity)
    {
        string path = Write(entity, Stick + Pair);
        Shape expected = new GeometryCollection(ByGdal(path));
        Shape actual = new GeometryCollection([.. Read(path).Features.Select(feature => feature.Geometry!)]);
        AssertNear(expected, actual, 0.011);
        Assert.Equal(Top(expected), Top(actual), 1e-6);

        static double Top(Shape shape) => shape.Coordinates.Max(point => double.IsNaN(point.Z) ? 0 : point.Z);
    }

    [Fact]
    public void A_wall_in_a_block_keeps_its_own_layer_and_other_layers_are_named()
    {
        const string Plan = "0|BLOCK|2|B|0|LINE|8|WALL|11|300|0|LINE|8|ROAD|11|9|0|TEXT|8|WALL|1|x|0|ENDBLK|";
        string path = Write("0|INSERT|8|SITE|2|B|10|100|20|800|0|LINE|8|WALL|20|800|11|100|21|800", Plan);

        Layer walls = Read(path, "WALL");
        Assert.Equal(["0 800, 100 800", "100 800, 400 800"], walls.Points());
        Assert.Equal(["", "B"], walls.Column("block"));
        walls.AssertWarns("TEXT in B");
        Read(path, "site").AssertWarns("(WALL, ROAD)");
    }

    [Fact]
    public void A_drawing_whose_blocks_draw_on_one_layer_needs_no_choice()
    {
        const string Blocks = "0|BLOCK|2|B|0|LINE|8|WALL|11|300|0|ENDBLK|0|BLOCK|2|C|0|LINE|8|ROAD|11|9|0|ENDBLK|";
        Assert.Equal(["0 0, 300 0"], Read(Write("0|INSERT|8|0|2|B", Blocks)).Points());
        string both = Write("0|INSERT|8|0|2|B|0|INSERT|8|0|2|C", Blocks);
        Assert.Contains("choose one", Problem(both), StringComparison.Ordinal);
    }

    [Fact]
    public void Several_layers_are_read_as_one()
    {
        string path = Write("0|POINT|8|MAJOR|30|100|0|POINT|8|TREES|30|1|0|POINT|8|Minor|30|102");
        Assert.Equal(["0 0 100", "0 0 102"], Read(path, "minor", "Major").Points());
        Assert.Contains("there is no layer 'MINER'", Problem(path, "MAJOR", "MINER"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_symbol_is_a_point_with_its_attributes_and_a_plan_is_its_points()
    {
        const string Blocks =
            "0|BLOCK|2|R|0|CIRCLE|8|HOMES|40|2|0|ATTDEF|2|USE|1|B|70|2|0|ENDBLK|"
            + "0|BLOCK|2|plan|0|INSERT|8|HOMES|2|R|10|5|20|6|0|POINT|8|HOMES|10|7|20|8|0|ENDBLK|";
        string path = Write(
            "0|INSERT|8|0|2|R|10|1|20|2|66|1|0|ATTRIB|2|NAME|1|Farm|0|ATTRIB|2|LAYER|1|top|0|SEQEND|"
                + "0|INSERT|8|0|2|plan|10|100|0|CIRCLE|8|HOMES|10|40|20|50|40|3",
            Blocks
        );
        Layer layer = Layer.Read(path, new LayerOptions { LayerName = "homes", SymbolsAsPoints = true });
        Assert.Equal(["40 50", "1 2", "105 6", "107 8"], layer.Points());
        Assert.Equal(["", "Farm", "", ""], layer.Column("NAME"));
        Assert.Equal(["", "B", "B", ""], layer.Column("USE"));
        Assert.Equal("top", layer.Column("attribute_LAYER")[1]);
    }

    [Fact]
    public void A_rational_spline_is_the_circle_that_it_stands_for()
    {
        // A quarter of a circle has the middle weight cos 45 degrees.
        Shape arc = Read(
                Write(
                    "0|SPLINE|8|a|71|2|40|0|40|0|40|0|40|1|40|1|40|1|41|1|41|0.7071067811865476|41|1|"
                        + "10|100|20|0|30|9|10|100|20|100|30|9|10|0|20|100|30|9"
                )
            )
            .OnlyShape();
        Assert.All(arc.Coordinates, point => Assert.Equal(100, point.Distance(new Coordinate(0, 0)), 1e-9));
        Assert.All(arc.Coordinates, point => Assert.Equal(9, point.Z));
        Assert.InRange(arc.Distance(new Point(0, 0)), 100 - 0.01, 100);
        Assert.Equal(50 * Math.PI, arc.Length, 0.01);
    }

    [Fact]
    public void A_spline_of_several_spans_meets_its_knots_where_the_basis_says()
    {
        // A uniform cubic passes through (P0 + 4 P1 + P2) / 6, and so on.
        string knots = string.Concat(Enumerable.Range(0, 9).Select(knot => $"40|{knot}|"));
        const string Controls = "10|0|20|0|10|60|20|60|10|120|20|0|10|180|20|120|10|240|20|0";
        string points = Read(Write($"0|SPLINE|8|a|71|3|{knots}{Controls}")).Points()[0];
        Assert.Matches("^60 40, .*, 120 30, .*, 180 80$", points);
    }

    [Fact]
    public void A_spline_of_fit_points_is_the_natural_cubic_through_them()
    {
        // With equal chords x is linear, and y = 40 (3 t - t^3) / 2, which is 27.5 at t = 1/2.
        Shape curve = Read(Write("0|SPLINE|8|a|71|3|11|0|21|0|11|30|21|40|11|60|21|0")).OnlyShape();
        Assert.InRange(curve.Distance(new Point(15, 27.5)), 0, 0.01);
        Assert.InRange(curve.Distance(new Point(45, 27.5)), 0, 0.01);
    }

    [Theory]
    [InlineData("0|3DFACE|10|0|20|0|30|1|11|9|21|0|31|2|12|0|22|9|32|3|13|0|23|9|33|3")]
    [InlineData(
        "0|POLYLINE|70|64|0|VERTEX|70|192|30|1|0|VERTEX|70|192|10|9|30|2|0|VERTEX|70|192|20|9|30|3|"
            + "0|VERTEX|70|128|71|1|72|-2|73|3|0|SEQEND"
    )]
    [InlineData("0|MESH|91|0|92|3|10|0|30|1|10|9|30|2|10|0|20|9|30|3|93|4|90|3|90|0|90|1|90|2|94|0|90|0")]
    public void A_face_is_a_polygon_with_elevations(string entity)
    {
        Layer layer = Read(Write(entity));
        Assert.Equal(["0 0 1, 9 0 2, 0 9 3, 0 0 1"], layer.Points());
        Assert.Equal(40.5, layer.OnlyShape().Area);
    }

    [Theory]
    [InlineData("0|POLYLINE|30|4|70|4|0|VERTEX|70|16|10|99|0|VERTEX|70|8|10|1|0|VERTEX|70|8|10|2", "1 0 4, 2 0 4")]
    [InlineData("0|POLYLINE|70|9|0|VERTEX|30|1|0|VERTEX|10|2|30|2|0|VERTEX|20|3|30|3", "0 0 1, 2 0 2, 0 3 3, 0 0 1")]
    [InlineData(
        "0|POLYLINE|70|16|71|2|72|2|0|VERTEX|30|1|0|VERTEX|10|2|0|VERTEX|20|3|0|VERTEX|10|2|20|3",
        "0 0 1, 2 0 0, 2 3 0, 0 3 0, 0 0 1"
    )]
    [InlineData("0|LINE|38|6|10|1|20|2|11|3|21|4", "1 2 6, 3 4 6")]
    [InlineData("0|LINE|67|1|11|9|0|LINE|11|5", "0 0, 5 0")]
    [InlineData("0|HATCH|10|0|20|0|91|1|92|2|93|3|10|1|20|1|10|5|20|1|10|1|20|4|97|0|98|1|10|9", "1 1, 5 1, 1 4, 1 1")]
    public void An_entity_has_the_points_that_the_reference_gives_it(string entity, string expected) =>
        Assert.Equal([expected], Read(Write(entity)).Points());

    [Theory]
    [InlineData("0|INSERT|8|a|2|survey", "(..\\survey.dwg)")]
    [InlineData("0|INSERT|8|a|2|lost", "does not define (lost)")]
    [InlineData("0|AECC_ALIGNMENT|8|a", "LandXML")]
    [InlineData("0|ACAD_PROXY_ENTITY|8|a", "Civil 3D")]
    [InlineData("0|LINE|8|a|11|5|39|12", "height [thickness]")]
    [InlineData("0|LINE|8|a|11|5|60|1", "invisible")]
    [InlineData("0|LINE|8|old|11|5", "frozen or switched off is read like the rest (old)")]
    [InlineData("0|LINE|8|a|11|5|67|1", "printed sheets")]
    [InlineData("0|POINT|8|a|30|700|0|POINT|8|a|5|2F", "without an elevation (handle 2F)")]
    [InlineData("0|3DFACE|8|a|10|0|11|9|12|9|32|3|13|0|33|3", "upright")]
    public void What_is_not_honoured_is_named(string entities, string words)
    {
        const string Layers = "0|SECTION|2|TABLES|0|LAYER|2|OLD|70|1|62|7|0|ENDSEC|";
        const string External = "0|BLOCK|2|survey|70|4|1|..\\survey.dwg|0|ENDBLK|";
        Read(folder.Write("a.dxf", Drawing(entities, External, Layers))).AssertWarns(words);
    }

    [Fact]
    public void Names_are_decoded_and_the_unit_is_told()
    {
        const string Header = "0|SECTION|2|HEADER|9|$DWGCODEPAGE|3|ANSI_1250|9|$INSUNITS|70|6|0|ENDSEC|";
        string text = Drawing("0|POINT|8|Łódź Pe\\U+00F1a", before: Header);
        Layer layer = Read(
            folder.WriteBytes("a.dxf", CodePagesEncodingProvider.Instance.GetEncoding(1250)!.GetBytes(text))
        );
        Assert.Equal(["Łódź Peña"], layer.Column("layer"));
        Assert.Null(layer.DrawingUnit!.DoubtIfReadIn(1));
        Assert.Contains(
            "set to meters, but it is read in feet",
            layer.DrawingUnit.DoubtIfReadIn(0.3048),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("0|INSERT|2|loop", "holds itself")]
    [InlineData("0|INSERT|2|empty|70|30000|71|30000|44|1|45|1", "limit of 2,000,000")]
    public void Blocks_have_limits(string insert, string words)
    {
        string path = Write(insert, "0|BLOCK|2|loop|0|INSERT|2|loop|0|ENDBLK|0|BLOCK|2|empty|0|ENDBLK|");
        Assert.Contains(words, Problem(path), StringComparison.Ordinal);
    }

    public void Dispose() => folder.Dispose();

    private string Write(string entities, string blocks = "") => folder.Write("a.dxf", Drawing(entities, blocks));
}
