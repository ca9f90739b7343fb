using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Reports;

/// <summary>Columns that several tables share, so that their names and formats agree.</summary>
internal static class Columns
{
    /// <summary>Results that so far only say which scenario and case they are of.</summary>
    public static Results ResultsOf(Scenario scenario)
    {
        string? caseName = scenario.CaseName == ScenarioCase.Base ? null : scenario.CaseName;
        IEnumerable<Site> sites = scenario.Cases.Select(one => one.Site).Prepend(scenario.Site);
        return new Results
        {
            Values =
            {
                new ResultValue(new Column("scenario", "Scenario"), scenario.Title),
                new ResultValue(new Column("case", "Case"), caseName),
                new ResultValue(new Column("crs", "Coordinates"), scenario.Where.Frame?.Crs.Name),
            },
            Places = new ResultPlaces(scenario.Where, sites.SelectMany(site => site.Receivers)),
        };
    }

    public static LengthUnit Shown(this UnitSystem units) => new(units.LengthUnit(), 1 / units.FromMetres(1));

    /// <summary>A length given in metres, shown in the scenario's unit, which ends the column's name.</summary>
    public static TableOf<T> Length<T>(
        this TableOf<T> table,
        string name,
        string heading,
        UnitSystem units,
        Func<T, double?> metres,
        bool when = true
    )
    {
        string unit = units.LengthUnit();
        double? InUnits(T row) => metres(row) is double length ? units.FromMetres(length) : null;
        return table.Number($"{name}_{unit}", $"{heading} ({unit})", "0.00", InUnits, when);
    }

    /// <summary>An area given in square metres, shown in the square of the scenario's unit.</summary>
    public static TableOf<T> Area<T>(
        this TableOf<T> table,
        string name,
        string heading,
        UnitSystem units,
        Func<T, double> squareMetres
    )
    {
        string unit = $"{units.LengthUnit()}2";
        double? InUnits(T row) => units.FromMetres(units.FromMetres(squareMetres(row)));
        var column = new Column($"{name}_{unit}", $"{heading} ({unit})", "0.0") { HasSeparators = true };
        return table.Add(column, row => InUnits(row));
    }

    public static TableOf<T> Leq<T>(this TableOf<T> table, Func<T, double?> level) =>
        table.Level("leq_dba", "Leq (dBA)", level);

    public static TableOf<T> Share<T>(this TableOf<T> table, Func<T, double?> percent) =>
        table.Number("share_percent", "Share (%)", "0.0", percent);

    /// <summary>A column for each band, named by its centre frequency.</summary>
    public static TableOf<T> Spectrum<T>(this TableOf<T> table, Func<T, Spectrum?> spectrum, bool when = true)
    {
        foreach ((int band, int centre) in Bands.Centres.Index())
        {
            table.Level($"{centre}", $"{centre}", row => spectrum(row)?[band], when);
        }

        return table;
    }

    /// <summary>
    /// The hour in which a receiver is judged, and what it says of its place. Each only if some row has it.
    /// </summary>
    public static TableOf<T> HourAndPlace<T>(this TableOf<T> table, Func<T, Impact> impactOf)
    {
        bool Any(Func<Impact, bool> has) => table.Rows.Select(impactOf).Any(has);

        return table
            .Text(
                "hour",
                "Hour",
                row => HourName(impactOf(row).Outcome.Hour),
                when: Any(one => one.Outcome.Hour is not null)
            )
            .Text("area", "Area", row => impactOf(row).Receiver.Area, when: Any(one => one.Receiver.Area is not null))
            .Text(
                "first_row",
                "First row",
                row => impactOf(row).Receiver.IsFirstRow,
                when: Any(one => one.Receiver.IsFirstRow)
            )
            .Text(
                "address",
                "Address",
                row => impactOf(row).Receiver.Address,
                when: Any(one => one.Receiver.Address is not null)
            );
    }

    /// <summary>Such as "07:00"; or "design" for the design hour.</summary>
    public static string HourName(int? hour) => hour is null ? "design" : $"{hour:00}:00";

    public static TableOf<T> Reason<T>(this TableOf<T> table, Func<T, string?> reason) =>
        table.Text("reason", "Why no level", reason);
}
