using System.Globalization;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>currency</c>, which may stand once: at the top level, or in the policy.</summary>
internal sealed class CurrencyBinder(Definitions definitions)
{
    /// <summary>Room for "CHF", "US$" and "FCFA", but not for a word that would crowd every cell.</summary>
    private const int LongestSign = 5;

    /// <summary>How EPSG and Esri begin the names of systems on the North American datums.</summary>
    private static readonly string[] AmericanDatums = ["NAD83", "NAD27", "NAD_19", "NAD 19"];

    private string? stated;

    public void Bind(Arguments arguments)
    {
        string? sign = arguments.Peek switch
        {
            Quoted quoted => quoted.Text.Trim(),
            Word word => word.Text,
            _ => null,
        };
        if (sign is null || !IsSign(sign))
        {
            arguments.Expected(
                "a currency's sign or code",
                $"write up to {LongestSign} letters or signs in quotes, such as \"$\" or \"CHF\", or \"\" for none"
            );
            return;
        }

        arguments.Take();
        if (definitions.Declare(arguments, "statement", "currency", arguments.Statement.HeadSpan))
        {
            stated = sign;
        }
    }

    /// <summary>The sign that was stated, or else the one that the site's units or place suggest.</summary>
    public string Sign(UnitSystem units, Crs? crs) => stated ?? (units == UnitSystem.Us || IsAmerican(crs) ? "$" : "");

    private static bool IsAmerican(Crs? crs) =>
        crs is not null && AmericanDatums.Any(datum => crs.Name.StartsWith(datum, StringComparison.Ordinal));

    /// <summary>A dot or a slash may follow, as in "kr." and "S/". Alone, it would join the number.</summary>
    private static bool IsSign(string sign) =>
        sign.Length == 0
        || (sign.Length <= LongestSign && IsSymbol(sign[0]) && sign.All(next => IsSymbol(next) || next is '.' or '/'));

    private static bool IsSymbol(char character) =>
        char.IsLetter(character)
        || char.GetUnicodeCategory(character) is UnicodeCategory.CurrencySymbol or UnicodeCategory.NonSpacingMark;
}
