using System.Drawing;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace RoadNoiseModel.Reports;

/// <summary>How a cell of a workbook looks.</summary>
internal sealed record CellLook
{
    public bool IsBold { get; init; }

    public bool IsRight { get; init; }

    public bool Wraps { get; init; }

    /// <summary>Such as "FDE3DC"; null for none.</summary>
    public string? Tint { get; init; }

    /// <summary>Excel's code for how a number is written; null for text.</summary>
    public string? Format { get; init; }
}

/// <summary>Makes the cells of one workbook. Text is never a formula.</summary>
internal sealed partial class SheetCells(Spreadsheet book)
{
    public const string FontName = "Arial";
    public const double FontSize = 10;

    /// <summary>Excel's limit on the characters in a cell.</summary>
    private const int LongestText = 32_767;

    /// <summary>Excel's limit on the characters in the code of a number format.</summary>
    private const int LongestFormat = 255;

    private const string HeadingTint = "DCE4EE";

    private readonly Dictionary<CellLook, StyleId> styles = [];

    /// <summary>Whether a cell can hold a text.</summary>
    public static bool Holds(string text) => Escaped(text).Length <= LongestText;

    public StyledCell Text(string text, CellLook look) => new(text.Length > 0 ? Escaped(text) : null, StyleOf(look));

    public StyledCell Heading(string text, bool isRight = false) =>
        Text(
            text,
            new CellLook
            {
                IsBold = true,
                IsRight = isRight,
                Wraps = true,
                Tint = HeadingTint,
            }
        );

    public StyledCell Of(TableCell cell, TableColumn column, bool isSum)
    {
        var look = new CellLook
        {
            IsBold = isSum || cell.Mark != CellMark.None,
            IsRight = cell.Number is not null || column.Numbers is not null,
            Tint = cell.Mark switch
            {
                CellMark.Adverse => OfficeTints.Adverse,
                CellMark.Favorable => OfficeTints.Favorable,
                _ => null,
            },
        };
        if (cell.Number is not double number)
        {
            return Text(cell.Text, look with { Wraps = true });
        }

        // A small negative number may have been rounded to minus zero.
        double value = number == 0 ? 0 : number;
        return new StyledCell(value, StyleOf(look with { Format = FormatOf(value, cell.Style ?? column.Numbers) }));
    }

    private static string? FormatOf(double number, NumberStyle? style)
    {
        if (style is null)
        {
            return null;
        }

        // Excel's "0.##" would leave the point of "2.", so each cell is given just the decimals that it has.
        int decimals = style.Decimals;
        while (style.DropsLastZeros && decimals > 0 && new NumberStyle(decimals - 1).Round(number) == number)
        {
            decimals--;
        }

        string digits = decimals > 0 ? "#,##0." + new string('0', decimals) : "#,##0";
        string Signed(string size) => style.IsSigned ? $"+{size};-{size};{size}" : size;
        string format = Signed(Quoted(style.Prefix) + digits);
        return format.Length <= LongestFormat ? format : Signed(digits);
    }

    /// <summary>Text within a number format. A quotation mark can stand only outside the quotes.</summary>
    private static string Quoted(string text) =>
        string.Join(
            "\\\"",
            OfficeText.OneLine(text).Split('"').Select(piece => piece.Length > 0 ? $"\"{piece}\"" : "")
        );

    /// <summary>Excel reads "_x0041_" as "A", unless its first sign is itself written that way.</summary>
    private static string Escaped(string text) => CodeStart().Replace(OfficeText.Legal(text), "_x005F_");

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex CodeStart();

    private StyleId StyleOf(CellLook look)
    {
        if (styles.TryGetValue(look, out StyleId? known))
        {
            return known;
        }

        var style = new Style { Format = look.Format is null ? null : NumberFormat.Custom(look.Format) };
        style.Font.Bold = look.IsBold;
        style.Fill.Color = look.Tint is null ? null : ColorTranslator.FromHtml($"#{look.Tint}");
        style.Alignment.Horizontal = look.IsRight ? HorizontalAlignment.Right : HorizontalAlignment.Left;

        // This keeps a number apart from the text that follows it.
        style.Alignment.Indent = look.IsRight ? 1 : 0;
        style.Alignment.Vertical = VerticalAlignment.Top;
        style.Alignment.WrapText = look.Wraps;
        return styles[look] = book.AddStyle(style);
    }
}
