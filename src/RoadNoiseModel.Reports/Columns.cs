using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;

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
        return table.Number($"{name}_{unit}", $"{heading} ({unit})", "0.0", InUnits);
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

    public static TableOf<T> Reason<T>(this TableOf<T> table, Func<T, string?> reason) =>
        table.Text("reason", "Why no level", reason);
}
