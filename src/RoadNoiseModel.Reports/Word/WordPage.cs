using System.Xml.Linq;
using static RoadNoiseModel.Reports.WordXml;

namespace RoadNoiseModel.Reports;

/// <summary>A sheet of paper as it lies, with its margins. Lengths are in twips, of which an inch has 1,440.</summary>
internal sealed record WordPage(int Width, int Height, int SideMargin, int EndMargin)
{
    public const string HeaderId = "header";

    /// <summary>From the paper's edge to the header and the footer: 0.45 in, which office printers reach.</summary>
    private const int HeaderMargin = 648;

    /// <summary>0.75 in, on all sides of a page that lies on its side.</summary>
    private const int SidewaysMargin = 1080;

    // Both leave room for the largest drawing, with a heading and a caption.
    private static readonly WordPage Letter = new(Width: 12240, Height: 15840, SideMargin: 1224, EndMargin: 1224);
    private static readonly WordPage A4 = new(Width: 11906, Height: 16838, SideMargin: 1077, EndMargin: 1304);

    public bool IsSideways => Width > Height;

    /// <summary>The width between the margins.</summary>
    public int Room => Width - (2 * SideMargin);

    public string FooterId => IsSideways ? "sidewaysFooter" : "uprightFooter";

    public string FirstFooterId => $"{FooterId}First";

    public static WordPage Upright(Document document) => document.IsLetterSize ? Letter : A4;

    public static WordPage Sideways(Document document) =>
        new(Upright(document).Height, Upright(document).Width, SidewaysMargin, SidewaysMargin);

    /// <summary>What ends a section of such pages. The very first page has the title, and so no header.</summary>
    public XElement SectionEnd(bool isFirst) =>
        W(
            "sectPr",
            Reference("headerReference", "default", HeaderId),
            Reference("footerReference", "default", FooterId),
            isFirst ? Reference("footerReference", "first", FirstFooterId) : null,
            W("pgSz", Set("w", Width), Set("h", Height), IsSideways ? Set("orient", "landscape") : null),
            W(
                "pgMar",
                Set("top", EndMargin),
                Set("right", SideMargin),
                Set("bottom", EndMargin),
                Set("left", SideMargin),
                Set("header", HeaderMargin),
                Set("footer", HeaderMargin),
                Set("gutter", 0)
            ),
            isFirst ? W("titlePg") : null
        );

    /// <summary>Word works out a footer's fields whenever it lays out a page.</summary>
    public XElement Footer()
    {
        XElement line = Styled(
            "Footer",
            Run(Document.Footer),
            W("r", W("tab")),
            Run("Page "),
            Field("PAGE", "1"),
            Run(" of "),
            Field("NUMPAGES", "1")
        );
        return Root("ftr", line.With(W("tabs", W("tab", Set("val", "right"), Set("pos", Room)))));
    }

    private static XElement Reference(string name, string pages, string id) =>
        W(name, Set("type", pages), new XAttribute(Links + "id", id));
}
