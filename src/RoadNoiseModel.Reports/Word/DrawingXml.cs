using System.Xml.Linq;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>The elements of DrawingML (ECMA-376, part 1, chapter 20) that every kind of shape has.</summary>
internal static class DrawingXml
{
    /// <summary>DrawingML measures in English Metric Units.</summary>
    private const int EmuPerPoint = 12_700;

    public static readonly XNamespace Art = "http://schemas.openxmlformats.org/drawingml/2006/main";
    public static readonly XNamespace Shapes = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";

    public static XElement A(string name, params object?[] content) => new(Art + name, content);

    public static XElement Wps(string name, params object?[] content) => new(Shapes + name, content);

    public static XAttribute Is(string name, object value) => new(name, value);

    public static long Emu(double points) => (long)Math.Round(points * EmuPerPoint);

    public static XAttribute[] Position(Vec2 point) => [Is("x", Emu(point.X)), Is("y", Emu(point.Y))];

    public static XAttribute[] Extent(Vec2 size) => [Is("cx", Emu(size.X)), Is("cy", Emu(size.Y))];

    /// <summary>Where a shape lies.</summary>
    public static XElement Place(Box box) => A("xfrm", A("off", Position(box.Low)), A("ext", Extent(box.Half * 2)));

    public static XElement Rectangle() => A("prstGeom", Is("prst", "rect"), A("avLst"));

    /// <summary>The properties of a rectangle that has neither fill nor stroke.</summary>
    public static XElement Unseen(Box box) => Wps("spPr", Place(box), Rectangle(), A("noFill"), A("ln", A("noFill")));
}
