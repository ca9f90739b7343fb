using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Reports;

/// <summary>The columns of station and offset. A site with no stations has none of them.</summary>
internal static class StationColumns
{
    /// <summary>For programs: the offset is a number, which is negative to the left.</summary>
    /// <param name="table">The table.</param>
    /// <param name="placeOf">Gives a row's place, if it has one.</param>
    /// <param name="units">The scenario's.</param>
    /// <param name="suffix">Tells the two ends of a segment apart. The second does not name the roadway again.</param>
    public static TableOf<T> Station<T>(
        this TableOf<T> table,
        Func<T, StationOffset?> placeOf,
        UnitSystem units,
        string suffix = ""
    )
    {
        bool any = table.Rows.Any(row => placeOf(row) is not null);
        string? Station(T row) => placeOf(row) is { } place ? StationText.Of(place.Station, units) : null;

        return table
            .Text("alignment", "Along", row => placeOf(row)?.Roadway, when: any && suffix != "2")
            .Text($"station{suffix}", "Station", Station, when: any)
            .Length($"offset{suffix}", "Offset", units, row => placeOf(row)?.Offset.Metres, when: any);
    }

    /// <summary>
    /// For people, as plans letter it: "105+25, 40 LT". The roadway is named if several have stations.
    /// </summary>
    public static string? Lettered(StationOffset? place, Stationing stationing, UnitSystem units)
    {
        if (place is null)
        {
            return null;
        }

        int decimals = units == UnitSystem.Us ? 0 : 1;
        double offset = Math.Round(units.FromMetres(place.Offset.Metres), decimals);
        string side =
            offset == 0 ? "CL" : $"{NumberStyle.Brief.Text(Math.Abs(offset))}\u00A0{(offset < 0 ? "LT" : "RT")}";
        string road = stationing.Baselines.Count > 1 ? $"{place.Roadway} " : "";
        return $"{road}{StationText.Of(place.Station, units, decimals)}, {side}";
    }
}
