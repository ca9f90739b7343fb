using System.Xml.Linq;
using static RoadNoiseModel.Reports.WordXml;

namespace RoadNoiseModel.Reports;

/// <summary>Writes a table, or a list of facts, as a Word table. The room between the margins is in twips.</summary>
internal static class WordTable
{
    /// <summary>A table of up to this many lines, about half a page, is kept on one page.</summary>
    private const int ShortLines = 22;

    /// <summary>A row of more lines may not fit a page, and Word cuts off a row that may not split.</summary>
    private const int MostLinesOfWholeRow = 30;

    /// <summary>The part of the width that the names of facts take.</summary>
    private const double FactNameShare = 0.28;

    private const string GroupTint = "EBEFF5";
    private const string SubtotalTint = "F5F6F8";

    /// <summary>If a note follows it, the last row stays on that note's page.</summary>
    public static XElement Of(DocumentTable table, int room, bool hasNote)
    {
        var columns = WordColumns.Of(table, room);
        WordRow[] rows = [.. WordRow.AllOf(table)];
        bool isShort = rows.Sum(columns.LinesOf) <= ShortLines;
        bool[] isNumber = [.. table.Columns.Select(column => column.Numbers is not null)];

        // No heading is left at the foot of a page, and no sum stands alone at the head of one.
        bool KeepsNext(int index) =>
            index == rows.Length - 1
                ? hasNote
                : isShort
                    || rows[index].Kind is WordRowKind.Headings or WordRowKind.Group
                    || rows[index + 1].Kind is WordRowKind.Subtotal or WordRowKind.Total;

        return W(
            "tbl",
            Properties("ReportTable", columns, hasHeadings: true, hasTotal: table.Total is not null),
            Grid(columns),
            rows.Select((row, index) => Row(row, columns, isNumber, KeepsNext(index)))
        );
    }

    public static XElement Of(Facts facts, int room)
    {
        int nameWidth = (int)(room * FactNameShare);
        var columns = new WordColumns(WordTableSize.All[0], [nameWidth, room - nameWidth]);
        WordRow[] rows = [.. facts.Items.Select(RowOf)];
        bool isShort = rows.Sum(columns.LinesOf) <= ShortLines;
        return W(
            "tbl",
            Properties("FactTable", columns, hasHeadings: false, hasTotal: false),
            Grid(columns),
            rows.Select((row, index) => Row(row, columns, [false, false], isShort && index < rows.Length - 1))
        );
    }

    private static WordRow RowOf(Fact fact) =>
        new(
            WordRowKind.Data,
            [
                new WordCell(new TableCell(fact.Name), Column: 0, Span: 1, IsBold: true),
                new WordCell(new TableCell(fact.Text), Column: 1, Span: 1, IsBold: false),
            ]
        );

    private static XElement Properties(string style, WordColumns columns, bool hasHeadings, bool hasTotal)
    {
        // Which of the style's special rows apply is said twice: older programs read only the bits.
        const int FirstRowBit = 0x20;
        const int LastRowBit = 0x40;
        int bits = (hasHeadings ? FirstRowBit : 0) | (hasTotal ? LastRowBit : 0);
        return W(
            "tblPr",
            Valued("tblStyle", style),
            Width("tblW", columns.Widths.Sum()),
            W("tblLayout", Set("type", "fixed")),
            W(
                "tblLook",
                Set("val", $"{bits:X4}"),
                Set("firstRow", hasHeadings ? 1 : 0),
                Set("lastRow", hasTotal ? 1 : 0)
            )
        );
    }

    private static XElement Grid(WordColumns columns) =>
        W("tblGrid", columns.Widths.Select(width => W("gridCol", Set("w", width))));

    private static XElement Row(WordRow row, WordColumns columns, bool[] isNumber, bool keepsNext)
    {
        bool isHeadings = row.Kind == WordRowKind.Headings;
        XElement? whole = columns.LinesOf(row) <= MostLinesOfWholeRow ? W("cantSplit") : null;
        XElement element = W("tr", W("trPr", whole, isHeadings ? W("tblHeader") : null));
        foreach (WordCell cell in row.Cells)
        {
            string? tint = TintOf(cell, row);
            XElement properties = W(
                "tcPr",
                Width("tcW", columns.WidthOf(cell)),
                cell.Span > 1 ? Valued("gridSpan", cell.Span) : null,
                tint is null ? null : W("shd", Set("val", "clear"), Set("color", "auto"), Set("fill", tint)),
                isHeadings ? Valued("vAlign", "bottom") : null
            );
            bool isRight = cell.Content.Number is not null || (isNumber[cell.Column] && cell.Span == 1);
            XElement text = cell.IsBold ? StrongRun(cell.Content.Text) : Run(cell.Content.Text);
            element.Add(W("tc", properties, Styled(columns.Size.Style(isRight), text).KeptWithNext(keepsNext)));
        }

        return element;
    }

    private static string? TintOf(WordCell cell, WordRow row) =>
        (cell.Content.Mark, row.Kind) switch
        {
            (CellMark.Adverse, _) => OfficeTints.Adverse,
            (CellMark.Favorable, _) => OfficeTints.Favorable,
            (_, WordRowKind.Group) => GroupTint,
            (_, WordRowKind.Subtotal) => SubtotalTint,
            _ => null,
        };
}
