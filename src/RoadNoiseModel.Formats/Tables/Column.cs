using System.Globalization;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>A column of results.</summary>
/// <param name="Name">Its name in CSV and JSON, which ends in its unit.</param>
/// <param name="Heading">Its heading for people; without one, it is for programs only.</param>
/// <param name="Format">The .NET format of its numbers, or null for text.</param>
public sealed record Column(string Name, string Heading, string? Format = null)
{
    /// <summary>A cell as text. A number that does not exist is empty.</summary>
    public string Text(object? cell) =>
        cell switch
        {
            null => "",
            bool flag => flag ? "yes" : "no",
            double number when !double.IsFinite(number) => "",
            IFormattable number => WithoutSignOfZero(number.ToString(Format, CultureInfo.InvariantCulture)),
            _ => cell.ToString() ?? "",
        };

    /// <summary>A column of decibels, to two decimals.</summary>
    internal static Column Level(string name, string heading) => new(name, heading, "0.00");

    /// <summary>A column of whole numbers.</summary>
    internal static Column Count(string name, string heading) => new(name, heading, "0");

    /// <summary>A cell as text or as a rounded number, for formats with types; null where it is empty.</summary>
    internal object? Value(object? cell)
    {
        string text = Text(cell);
        if (text.Length == 0)
        {
            return null;
        }

        return Format is null ? text : double.Parse(text, CultureInfo.InvariantCulture);
    }

    /// <summary>A small negative number rounds to "-0.00", which is shown as "0.00".</summary>
    private static string WithoutSignOfZero(string number)
    {
        bool isZero = number.Trim('-', '0', '.').Length == 0;
        return isZero ? number.TrimStart('-') : number;
    }
}
