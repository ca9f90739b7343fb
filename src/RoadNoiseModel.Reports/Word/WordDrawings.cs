using System.Xml.Linq;
using RoadNoiseModel.Geometry;
using static RoadNoiseModel.Reports.DrawingXml;
using static RoadNoiseModel.Reports.WordXml;

namespace RoadNoiseModel.Reports;

/// <summary>Writes each drawing as a group of Word's own shapes, which stay sharp and can be edited.</summary>
internal sealed class WordDrawings
{
    private static readonly XNamespace Choices = "http://schemas.openxmlformats.org/markup-compatibility/2006";
    private static readonly XNamespace Placing =
        "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing";
    private static readonly XNamespace Groups = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
    private static readonly XNamespace Pictures = "http://schemas.openxmlformats.org/drawingml/2006/picture";

    private readonly List<byte[]> photos = [];
    private int lastId;

    /// <summary>The JPEG images of the drawings so far, each once.</summary>
    public IReadOnlyList<byte[]> Photos => photos;

    public static string PhotoId(int index) => $"photo{index + 1}";

    /// <summary>What the document must declare for its drawings.</summary>
    public static XAttribute[] Prefixes() =>
        [
            Prefix("mc", Choices),
            Prefix("wp", Placing),
            Prefix("wpg", Groups),
            Prefix("wps", Shapes),
            Prefix("a", Art),
            Prefix("pic", Pictures),
        ];

    /// <summary>A run that holds a drawing in the line of text.</summary>
    public XElement Inline(Drawing drawing, string name)
    {
        var size = new Vec2(drawing.Width, drawing.Height);
        var inline = new XElement(
            Placing + "inline",
            new[] { Is("distT", 0), Is("distB", 0), Is("distL", 0), Is("distR", 0) },
            new XElement(Placing + "extent", Extent(size)),
            new XElement(Placing + "effectExtent", Is("l", 0), Is("t", 0), Is("r", 0), Is("b", 0)),
            new XElement(Placing + "docPr", Identity(name), Is("descr", OfficeText.OneLine(drawing.Description))),
            new XElement(Placing + "cNvGraphicFramePr"),
            A("graphic", A("graphicData", Is("uri", Groups.NamespaceName), Group(drawing, size)))
        );
        var choice = new XElement(Choices + "Choice", Is("Requires", "wpg"), W("drawing", inline));
        return W("r", new XElement(Choices + "AlternateContent", choice));
    }

    private XElement Group(Drawing drawing, Vec2 size)
    {
        var whole = new Box(size * 0.5, size * 0.5);
        XElement place = Place(whole);
        place.Add(A("chOff", Position(whole.Low)), A("chExt", Extent(size)));

        // A group is as large as what it holds, so an unseen frame keeps the drawing's margins.
        XElement frame = Wps("wsp", Wps("cNvPr", Identity("Frame")), Wps("cNvSpPr"), Unseen(whole), Wps("bodyPr"));
        return new XElement(
            Groups + "wgp",
            new XElement(Groups + "cNvGrpSpPr"),
            new XElement(Groups + "grpSpPr", place),
            frame,
            drawing.Shapes.Select(shape => Member(shape, size))
        );
    }

    private XElement? Member(Shape shape, Vec2 size) =>
        shape switch
        {
            Outline outline => WordOutline.Of(outline, size, Identity("Shape")),
            Label label => WordLabel.Of(label, size, Identity("Label")),
            Photo photo => Picture(photo),
            _ => throw new NotSupportedException($"A Word document cannot hold a {shape.GetType().Name}."),
        };

    private XElement Picture(Photo photo)
    {
        int index = photos.FindIndex(known => known.AsSpan().SequenceEqual(photo.Jpeg));
        if (index < 0)
        {
            index = photos.Count;
            photos.Add(photo.Jpeg);
        }

        return Pic(
            "pic",
            Pic("nvPicPr", Pic("cNvPr", Identity("Photograph")), Pic("cNvPicPr")),
            Pic("blipFill", A("blip", new XAttribute(Links + "embed", PhotoId(index))), A("stretch", A("fillRect"))),
            Pic("spPr", Place(photo.Place), Rectangle())
        );

        static XElement Pic(string name, params object[] content) => new(Pictures + name, content);
    }

    /// <summary>No two shapes of a document may have the same id.</summary>
    private XAttribute[] Identity(string name) => [Is("id", ++lastId), Is("name", name)];
}
