using System.Globalization;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>A column of results.</summary>
/// <param name="Name">Its name in CSV and JSON, which ends in its unit.</param>
/// <param name="Heading">Its heading for people; without one, it is for programs only.</param>
/// <param name="Format">The .NET format of its numbers, or null for text.</param>
public sealed record Column(string Name, string Heading, string? Format = null)
{
    /// <summary>For a column of money, the sign of its currency, which may be empty. Otherwise null.</summary>
    public string? Currency { get; init; }

    /// <summary>Whether people see commas between its thousands. Money always has them.</summary>
    public bool HasSeparators { get; init; }

    /// <summary>What people see in place of a cell; it gives null where they see the usual text.</summary>
    internal Func<object?, string?>? Wording { get; init; }

    /// <summary>A cell as people read it, such as $1,234,567. It is rounded just as <see cref="Text"/> is.</summary>
    public string ForPeople(object? cell)
    {
        if (Wording?.Invoke(cell) is { } worded)
        {
            return worded;
        }

        string text = Text(cell);
        bool isStyled = cell is IFormattable && (HasSeparators || Currency is not null);
        if (!isStyled || !decimal.TryParse(text, CultureInfo.InvariantCulture, out decimal rounded))
        {
            return text;
        }

        return new NumberStyle(rounded.Scale) { Currency = Currency ?? "" }.Text((double)rounded);
    }

    /// <summary>A cell as text for programs. A number that does not exist is empty.</summary>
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

    /// <summary>A column of whole amounts of money.</summary>
    internal static Column Money(string name, string heading, string currency) =>
        new(name, heading, "0") { Currency = currency };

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
