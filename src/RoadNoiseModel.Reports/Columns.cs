using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;

namespace RoadNoiseModel.Reports;

/// <summary>Columns that several commands share, so that their names and formats agree.</summary>
internal static class Columns
{
    public static Results ResultsOf(Scenario scenario) =>
        new()
        {
            Values =
            {
                (new Column("scenario", "Scenario"), scenario.Title),
                (new Column("case", "Case"), scenario.CaseName == ScenarioCase.Base ? null : scenario.CaseName),
                (new Column("crs", "Coordinates"), scenario.Where.Frame?.Crs.Name),
            },
            Places = (scenario.Where, () =>
                scenario.Cases.Select(one => one.Site).Prepend(scenario.Site).SelectMany(site => site.Receivers)
            ),
        };

    public static LengthUnit Shown(this UnitSystem units) => new(units.LengthUnit(), 1 / units.FromMetres(1));

    /// <summary>A length given in metres, shown in the scenario's unit, which ends the column's name.</summary>
    public static TableOf<T> Length<T>(
        this TableOf<T> table,
        string name,
        string heading,
        UnitSystem units,
        Func<T, double?> metres,
        bool when = true
    ) =>
        table.Number(
            $"{name}_{units.LengthUnit()}",
            $"{heading} ({units.LengthUnit()})",
            "0.00",
            row => metres(row) is double value ? units.FromMetres(value) : null,
            when
        );

    public static TableOf<T> Area<T>(
        this TableOf<T> table,
        string name,
        string heading,
        UnitSystem units,
        Func<T, double> squareMetres
    ) =>
        table.Number($"{name}_{units.LengthUnit()}2", $"{heading} ({units.LengthUnit()}2)", "0.0", row =>
            units.FromMetres(units.FromMetres(squareMetres(row)))
        );

    public static TableOf<T> Leq<T>(this TableOf<T> table, Func<T, double?> level) =>
        table.Level("leq_dba", "Leq (dBA)", level);

    public static TableOf<T> Share<T>(this TableOf<T> table, Func<T, double?> percent) =>
        table.Number("share_percent", "Share (%)", "0.0", percent);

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
