using System.Xml.Linq;
using static RoadNoiseModel.Reports.WordXml;

namespace RoadNoiseModel.Reports;

/// <summary>The headings of a Word document, and the table of contents that links to them.</summary>
internal static class WordContents
{
    /// <summary>A list of up to this many lines is kept on one page.</summary>
    private const int MostKeptTogether = 30;

    /// <summary>Word's own bookmarks for contents are "_Toc" and nine digits.</summary>
    private const int FirstBookmark = 100_000_000;

    /// <summary>A heading, which is the one at an index among them all.</summary>
    public static XElement Heading(SectionHeading heading, int index) =>
        Styled(
            $"Heading{heading.Level}",
            W("bookmarkStart", Set("id", index), Set("name", Bookmark(index))),
            Run(OfficeText.OneLine(heading.Text)),
            W("bookmarkEnd", Set("id", index))
        );

    /// <summary>Only Word knows where its pages break, so there are no page numbers until it is updated.</summary>
    public static XElement Table(IReadOnlyList<SectionHeading> headings)
    {
        XElement[] lines = [.. headings.Select(Line)];
        lines[0].Element(Main + "pPr")!.AddAfterSelf(FieldStart(@"TOC \o ""1-2"" \h \z \u").AsEnumerable());
        lines[^1].Add(FieldEnd());
        foreach (XElement line in lines[..^1])
        {
            line.KeptWithNext(when: lines.Length <= MostKeptTogether);
        }

        // In this wrapping, Word offers "Update Table" when the list is clicked.
        XElement kind = W("docPartObj", Valued("docPartGallery", "Table of Contents"), W("docPartUnique"));
        return W("sdt", W("sdtPr", kind), W("sdtContent", Styled("TOCHeading", Run("Contents")), lines));
    }

    private static XElement Line(SectionHeading heading, int index) =>
        Styled(
            $"TOC{heading.Level}",
            W("hyperlink", Set("anchor", Bookmark(index)), Set("history", 1), Run(OfficeText.OneLine(heading.Text)))
        );

    private static string Bookmark(int index) => $"_Toc{FirstBookmark + index}";
}
