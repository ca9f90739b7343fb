using System.Globalization;
using System.IO.Compression;
using DocumentFormat.OpenXml;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Reports;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace RoadNoiseModel.Cli.Tests;

public class WordDocumentTests
{
    private static readonly DocumentTable Narrow = SampleDocument.Walls();
    private static readonly DocumentTable Wide = Narrow with { IsWide = true };

    [Fact]
    public void Headings_and_captions_are_real_and_numbered_in_order()
    {
        using OfficeFile file = Open(SampleDocument.Study());

        Assert.Equal(["Traffic noise study", "Route 9 Widening"], file.Texts("Title", "Subtitle"));
        Assert.Equal(["Summary", "Plan", "Receptors", "Nearest receptors", "Walls", "North wall"], file.Headings);
        Assert.Equal(
            ["Table 1", "Figure 1", "Table 2", "Table 3", "Figure 2", "Figure 3", "Table 4"],
            file.Captions.Select(caption => caption.Split('.')[0])
        );
        Assert.Equal(4, Fields(file).Count(code => code == @"SEQ Table \* ARABIC"));
        Assert.StartsWith("Warning: Two receivers", Assert.Single(file.Texts("Warning")), StringComparison.Ordinal);
        Assert.DoesNotContain("On a screen", file.Body.InnerText, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_style_that_is_used_is_defined_and_tables_are_fitted_to_their_styles_sizes()
    {
        using OfficeFile file = Open(SampleDocument.Study());
        Dictionary<string, W.Style> styles = file
            .Main.StyleDefinitionsPart!.Styles!.Elements<W.Style>()
            .ToDictionary(style => style.StyleId!.Value!);

        IEnumerable<OpenXmlElement> uses = file
            .Body.Descendants()
            .Where(element => element is W.ParagraphStyleId or W.RunStyle or W.TableStyle);
        Assert.Empty(uses.Select(use => use.GetAttributes()[0].Value!).Except(styles.Keys));
        Assert.Equal(1, styles["Heading2"].StyleParagraphProperties!.OutlineLevel!.Val!.Value);
        foreach (WordTableSize size in WordTableSize.All)
        {
            Assert.Equal(Invariant($"{size.Points * 2}"), styles[size.Style(false)].StyleRunProperties!.FontSize!.Val);
            Assert.Equal(size.Style(false), styles[size.Style(true)].BasedOn!.Val);
        }
    }

    [Fact]
    public void The_contents_follow_the_first_section_and_link_to_every_heading()
    {
        using OfficeFile file = Open(SampleDocument.Study());
        W.SdtBlock contents = Assert.Single(file.Body.Elements<W.SdtBlock>());
        Dictionary<string, string> marked = file
            .Body.Descendants<W.BookmarkStart>()
            .ToDictionary(mark => mark.Name!.Value!, mark => OfficeFile.TextOf(mark.Parent!));

        Assert.Equal("Plan", OfficeFile.TextOf(contents.NextSibling()!));
        Assert.Equal(file.Headings, contents.Descendants<W.Hyperlink>().Select(OfficeFile.TextOf));
        Assert.Equal(file.Headings, contents.Descendants<W.Hyperlink>().Select(link => marked[link.Anchor!]));
        Assert.Empty(file.Main.DocumentSettingsPart!.Settings!.Elements<W.UpdateFieldsOnOpen>());
    }

    [Fact]
    public void A_table_repeats_its_headings_and_marks_its_cells()
    {
        using OfficeFile file = Open(SampleDocument.Study());
        W.TableRow[] rows = [.. file.Table("Table 2.").Elements<W.TableRow>()];
        W.TableCell Cell(int row, int column) => rows[row].Elements<W.TableCell>().ElementAt(column);

        Assert.Equal(["North", "1,850", "$1,234,567", "31", "Reasonable"], file.Cells("Table 1.")[1]);
        Assert.Equal(1 + (3 * 32) + 1, rows.Length);
        Assert.All(file.Cells("Table 2."), row => Assert.Equal(15, row.Length));
        Assert.Same(rows[0], Assert.Single(rows, row => row.Descendants<W.TableHeader>().Any()));
        Assert.All(rows, row => Assert.Single(row.Descendants<W.CantSplit>()));

        // The heading of a group, and then R-6, which is the first with an impact.
        Assert.Single(Assert.Single(rows[1].Elements<W.TableCell>()).Descendants<W.KeepNext>());
        Assert.Equal("FDE3DC", Cell(7, 8).TableCellProperties!.Shading!.Fill);
        Assert.Equal("Strong", Assert.Single(Cell(7, 8).Descendants<W.RunStyle>()).Val);
        Assert.StartsWith("TableNumber", OfficeFile.StyleOf(Cell(7, 8).GetFirstChild<W.Paragraph>()!));
        Assert.Null(Cell(6, 8).TableCellProperties!.Shading);
        Assert.Empty(rows[7].Descendants<W.KeepNext>());
    }

    // 1 and 2 are headings, p a paragraph, n a note, t a table and w a wide one. A section in brackets is sideways.
    [Theory]
    [InlineData("1t2pwn2t", "1t[2pwn]2t")]
    [InlineData("t1p2pw", "t[1p2pw]")]
    [InlineData("t2p2w", "t2p[2w]")]
    [InlineData("twp2p2wp", "t[wp2p2wp]")]
    [InlineData("tpwnpt", "tp[wn]pt")]
    [InlineData("1w2t", "[1w]2t")]
    public void Wide_tables_lie_sideways_with_the_text_that_belongs_to_them(string parts, string expected)
    {
        var document = new Document("", "");
        document.Add(parts.Select(PartOf));
        using OfficeFile file = Open(document);

        string found = "";
        string section = "";
        foreach (OpenXmlElement block in file.Body.Elements())
        {
            // Each part's own letter is the last of its text or caption.
            section += block is W.Paragraph && OfficeFile.TextOf(block) is [.., char letter] ? $"{letter}" : "";
            if (block.Descendants<W.PageSize>().SingleOrDefault() is W.PageSize size)
            {
                found += size.Width!.Value > size.Height!.Value ? $"[{section}]" : section;
                section = "";
            }
        }

        Assert.Equal(expected, found);
    }

    [Theory]
    [InlineData(true, 12240)]
    [InlineData(false, 11906)]
    public void The_margins_leave_room_for_the_widest_drawing(bool isLetterSize, uint width)
    {
        using OfficeFile file = Open(SampleDocument.Study(isLetterSize));
        W.SectionProperties first = file.Body.Descendants<W.SectionProperties>().First();

        Assert.Equal(width, first.GetFirstChild<W.PageSize>()!.Width!.Value);
        Assert.True(RoomOf(first) >= 486 * 20);
    }

    [Theory]
    [InlineData(5, 1)]
    [InlineData(12, 1)]
    [InlineData(30, 3)]
    public void A_table_of_many_columns_breaks_no_number_and_passes_no_margin(int count, int pieces)
    {
        NumberStyle francs = NumberStyle.Money("CHF");
        TableRow row = new([new TableCell("a"), .. Enumerable.Repeat(TableCell.Of(123_456, francs), count)]);
        TableColumn[] columns = [new("Wall"), .. Enumerable.Repeat(new TableColumn("Cost", francs), count)];
        var document = new Document("", "");
        document.Add(new DocumentTable("", "Costs", columns, [new RowGroup(null, [row])]));
        using OfficeFile file = Open(document);

        Assert.Equal(pieces, file.Body.Elements<W.Table>().Count());
        Assert.Equal(count, file.Body.Descendants<W.Text>().Count(text => text.Text == "CHF 123,456"));
        foreach (W.Table table in file.Body.Elements<W.Table>())
        {
            int[] widths = [.. table.Descendants<W.GridColumn>().Select(WidthOf)];
            Assert.True(widths.Sum() <= RoomOf(file.Body.GetFirstChild<W.SectionProperties>()!));

            // The text is 5.947 ems in Arial, at 7 points or more, and a cell has 140 twips of margins.
            Assert.All(widths[1..], width => Assert.True(width >= (5.947 * 7 * 20) + 140));
        }

        static int WidthOf(W.GridColumn column) => int.Parse(column.Width!, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        using OfficeFile file = Open(SampleDocument.AllSaying(SampleDocument.Odd));

        Assert.Equal([SampleDocument.OddAsRead], file.Texts("Title"));
        Assert.Equal(SampleDocument.OddAsRead, file.Cells("Table 1.")[2][0]);
        Assert.Equal(["TOC", "SEQ", "SEQ"], Fields(file).Select(code => code.Split(' ')[0]));
        Assert.Empty(file.Main.HyperlinkRelationships);
    }

    [Fact]
    public void A_document_with_nothing_to_say_is_valid()
    {
        using OfficeFile bare = Open(new Document("Title", ""));
        using OfficeFile blank = Open(SampleDocument.AllSaying(""));

        Assert.Empty(bare.Headings);
        Assert.Equal(["Figure 1. ", "Table 1. "], blank.Captions);
    }

    [Fact]
    public void The_same_document_gives_the_same_parts()
    {
        static string[] Parts()
        {
            using var zip = new ZipArchive(new MemoryStream(WordDocument.Of(SampleDocument.Study())));
            return [.. zip.Entries.Select(entry => $"{entry.FullName} {entry.Crc32}")];
        }

        Assert.Equal(Parts(), Parts());
    }

    [ToolFact("soffice")]
    public void LibreOffice_prints_the_whole_study_with_no_empty_page()
    {
        string[] pages = OfficeFile.PrintedPages(WordDocument.Of(SampleDocument.Study()));
        string all = string.Concat(pages);

        Assert.Matches(@"(?s)Route 9 Widening.*Summary.*Table 1\. Walls studied.*\$1,234,567", pages[0]);
        Assert.All(Enumerable.Range(1201, 90), house => Assert.Contains($"{house} Meadowbrook Lane", all));
        Assert.Matches(@"(?s)R-80.*Little hill in the right corner.*Figure 1\..*Hourly level \(dBA\)", all);
        foreach ((int index, string page) in pages.Index())
        {
            Assert.Matches($"consistent with TNM. +Page {index + 1} of {pages.Length}", page);
            Assert.Matches(@"Table \d|Figure \d|Meadowbrook", page);
            Assert.Equal(page.Contains("Meadowbrook"), page.Contains("Dwellings"));
        }
    }

    private static OfficeFile Open(Document document) => OfficeFile.Word(WordDocument.Of(document));

    private static IEnumerable<string> Fields(OfficeFile file) =>
        file.Body.Descendants<W.FieldCode>().Select(code => code.Text.Trim());

    private static long RoomOf(W.SectionProperties section)
    {
        W.PageMargin margins = section.GetFirstChild<W.PageMargin>()!;
        return section.GetFirstChild<W.PageSize>()!.Width!.Value - margins.Left!.Value - margins.Right!.Value;
    }

    private static Part PartOf(char letter) =>
        letter switch
        {
            '1' or '2' => new SectionHeading($"{letter}", letter - '0'),
            'p' => new Paragraph("p"),
            'n' => new Paragraph("n", ParagraphKind.Note),
            't' => Narrow with { Caption = "t" },
            _ => Wide with { Caption = "w" },
        };
}
