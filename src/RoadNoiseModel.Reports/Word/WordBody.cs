using System.Globalization;
using System.Xml.Linq;
using static RoadNoiseModel.Reports.WordXml;

namespace RoadNoiseModel.Reports;

/// <summary>Sets the parts of a document one under another, in sections of upright and sideways pages.</summary>
internal sealed class WordBody(Document document, WordDrawings drawings)
{
    private readonly WordPage upright = WordPage.Upright(document);
    private readonly List<XElement> blocks = [];
    private WordPage page = WordPage.Upright(document);
    private bool isFirstSection = true;
    private int headings;
    private int tables;
    private int figures;

    private bool EndsInTable => blocks[^1].Name == Main + "tbl";

    public XElement Build()
    {
        Part[] parts = [.. document.Parts.Where(part => part is not (ScreenPart or Facts { Items.Count: 0 }))];
        bool[] sideways = SidewaysParts.Of(parts, table => table.IsWide || !WordColumns.Fit(table, upright.Room));
        WordPage PageOf(int index) => sideways.ElementAtOrDefault(index) ? WordPage.Sideways(document) : upright;

        // The title goes with the first part, and never has a page to itself.
        page = PageOf(0);
        blocks.Add(Styled("Subtitle", Run(document.Subtitle)));
        blocks.Add(Styled("Title", Run(document.Title)));

        int sections = 0;
        foreach ((int index, Part part) in parts.Index())
        {
            if (part is SectionHeading { Level: 1 } && ++sections == 2)
            {
                TurnTo(sideways[index - 1] ? PageOf(index) : upright);
                blocks.Add(WordContents.Table([.. parts.OfType<SectionHeading>()]));
            }

            TurnTo(PageOf(index));
            Add(part, next: parts.ElementAtOrDefault(index + 1));
        }

        EndInParagraph();
        return W("body", blocks, page.SectionEnd(isFirstSection));
    }

    private static XElement Caption(string kind, int number, string text) =>
        Styled(
            "Caption",
            Run($"{kind} "),
            Field($@"SEQ {kind} \* ARABIC", number.ToString(CultureInfo.InvariantCulture)),
            Run($". {text}")
        );

    private static XElement Text(Paragraph paragraph) =>
        paragraph.Kind switch
        {
            ParagraphKind.Note => Styled("Note", Run(paragraph.Text)),
            ParagraphKind.Warning => Styled("Warning", StrongRun("Warning: "), Run(paragraph.Text)),
            _ => Styled("Normal", Run(paragraph.Text)),
        };

    private void Add(Part part, Part? next)
    {
        bool hasNote = next is Paragraph { Kind: ParagraphKind.Note };
        switch (part)
        {
            case SectionHeading heading:
                blocks.Add(WordContents.Heading(heading, headings++));
                break;
            case Paragraph paragraph:
                blocks.Add(Text(paragraph));
                break;
            case Facts facts:
                AddFacts(facts);
                break;
            case DocumentTable table:
                AddTable(table, hasNote || table.Notes.Count > 0);
                break;
            case Figure figure:
                blocks.Add(Styled("Figure", drawings.Inline(figure.Drawing, $"Figure {++figures}")));
                blocks.Add(Caption("Figure", figures, figure.Caption).KeptWithNext(when: hasNote));
                break;
            default:
                throw new NotSupportedException($"A Word document cannot hold a {part.GetType().Name}.");
        }
    }

    private void AddFacts(Facts facts)
    {
        // Word joins tables that touch.
        if (EndsInTable)
        {
            blocks.Add(Styled("TableGap"));
        }

        blocks.Add(WordTable.Of(facts, page.Room));
    }

    private void AddTable(DocumentTable table, bool hasNote)
    {
        blocks.Add(Caption("Table", ++tables, table.Caption).KeptWithNext());
        foreach ((int index, DocumentTable piece) in WordColumns.Pieces(table, page.Room).Index())
        {
            if (index > 0)
            {
                blocks.Add(Styled("Caption", Run($"{table.Caption} (continued)")).KeptWithNext());
            }

            blocks.Add(WordTable.Of(piece, page.Room, hasNote));
        }

        blocks.AddRange(table.Notes.Select(note => Styled("Note", Run(note))));
    }

    /// <summary>The last paragraph of a section says what its pages are like.</summary>
    private void TurnTo(WordPage next)
    {
        if (next != page)
        {
            EndInParagraph();
            blocks[^1].With(page.SectionEnd(isFirstSection));
            (page, isFirstSection) = (next, false);
        }
    }

    private void EndInParagraph()
    {
        if (blocks[^1].Name != Main + "p")
        {
            blocks.Add(Styled("TableEnd"));
        }
    }
}
