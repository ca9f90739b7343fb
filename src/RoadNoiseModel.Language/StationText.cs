using System.Globalization;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language;

/// <summary>Writes stations and offsets as plans do. A station is 100 ft, or 1,000 m in metric units.</summary>
public static class StationText
{
    /// <summary>Such as "105+25.00" in US units, or "3+025.00" in metric.</summary>
    /// <param name="station">The station.</param>
    /// <param name="units">The scenario's units.</param>
    /// <param name="decimals">Of the feet or meters, from 0 to 6.</param>
    public static string Of(Length station, UnitSystem units, int decimals = 2)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(decimals);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(decimals, 6);
        double rounded = Math.Round(units.FromMetres(station.Metres), decimals);
        string form = $"0'+'{new string('0', Digits(units))}.{new string('0', decimals)}";
        return (rounded < 0 ? "-" : "") + Math.Abs(rounded).ToString(form, CultureInfo.InvariantCulture);
    }

    /// <summary>The statement that puts a receiver there, such as "along main at 105+25.0 left 40.0".</summary>
    public static string Statement(StationOffset place, UnitSystem units)
    {
        ArgumentNullException.ThrowIfNull(place);
        double offset = units.FromMetres(place.Offset.Metres);
        string station = Of(place.Station, units, decimals: 1);
        string side = FormattableString.Invariant($"{(offset < 0 ? "left" : "right")} {Math.Abs(offset):0.0}");
        return $"along {Printing.ScenarioText.Quote(place.Roadway)} at {station} {side}";
    }

    /// <summary>How many whole digits follow the plus sign.</summary>
    internal static int Digits(UnitSystem units) => units == UnitSystem.Us ? 2 : 3;
}
