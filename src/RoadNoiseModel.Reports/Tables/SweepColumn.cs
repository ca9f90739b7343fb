using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Sweeps;

namespace RoadNoiseModel.Reports;

/// <summary>The column of one thing that a sweep varies. Its cell is null where that thing is left alone.</summary>
internal sealed record SweepColumn(Column Column, Func<SweepSettings, object?> Cell)
{
    /// <summary>The columns of all that this sweep varies, in the order in which the changes are made.</summary>
    public static List<SweepColumn> Of(SweepResult result, UnitSystem units)
    {
        List<SweepColumn> all =
        [
            new(new Column("pavement", "Pavement"), settings => settings.Pavement?.Name),
            new(new Column("age_years", "Age (years)", "0.##"), settings => settings.Age),
            new(new Column("texture_mm", "Texture (mm)", "0.00"), settings => settings.TextureDepth),
            new(new Column("efr", "EFR", "0.#"), settings => settings.PavementEfr),
            Speed(units),
            new(new Column("volume_factor", "Volume x", "0.###"), settings => settings.VolumeFactor),
            new(new Column("truck_share_percent", "Trucks (%)", "0.#"), settings => 100 * settings.TruckShare),
            new(new Column("ground", "Ground"), settings => settings.Ground?.Name),
            BarrierHeight(units),
            Wind(units),
            WindFrom(result),
            new(new Column("stability", "Stability"), settings => settings.Weather.Stability?.Name()),
            Gradient(units),
        ];
        return all.FindAll(column => result.Alternatives.Any(one => column.Cell(one.Settings) is not null));
    }

    /// <summary>A name, or a number after its heading, as in "Speed (mph) = 50"; null if there is no value.</summary>
    public string? Label(SweepSettings settings) =>
        Cell(settings) switch
        {
            null => null,
            string name => name,
            object number => $"{Column.Heading} = {Column.Text(number)}",
        };

    private static SweepColumn Speed(UnitSystem units) =>
        units == UnitSystem.Us
            ? new(new Column("speed_mph", "Speed (mph)", "0.#"), settings => settings.Speed?.MilesPerHour)
            : new(new Column("speed_kmh", "Speed (km/h)", "0.#"), settings => settings.Speed?.KilometresPerHour);

    private static SweepColumn Wind(UnitSystem units) =>
        units == UnitSystem.Us
            ? new(new Column("wind_mph", "Wind (mph)", "0.#"), settings => settings.Weather.WindSpeed?.MilesPerHour)
            : new(new Column("wind_kmh", "Wind (km/h)", "0.#"), settings =>
                settings.Weather.WindSpeed?.KilometresPerHour
            );

    /// <summary>It holds degrees, unless one of the winds is "downwind"; then it holds text.</summary>
    private static SweepColumn WindFrom(SweepResult result)
    {
        static string InWords(WindDirection from) =>
            from.Degrees is double degrees ? FormattableString.Invariant($"from {degrees:0.#}") : "downwind";

        return result.Alternatives.Any(one => one.Settings.Weather.WindFrom == WindDirection.Downwind)
            ? new(new Column("wind_from", "Wind"), settings =>
                settings.Weather.WindFrom is { } from ? InWords(from) : null
            )
            : new(new Column("wind_from", "From (deg)", "0.#"), settings => settings.Weather.WindFrom?.Degrees);
    }

    private static SweepColumn Gradient(UnitSystem units)
    {
        Column column =
            units == UnitSystem.Us
                ? new("gradient_f_per_100ft", "Gradient (F/100 ft)", "0.##")
                : new("gradient_c_per_100m", "Gradient (C/100 m)", "0.##");
        return new(column, settings =>
            settings.Weather.TemperatureGradient is double gradient ? WeatherText.PerHundred(gradient, units) : null
        );
    }

    private static SweepColumn BarrierHeight(UnitSystem units) =>
        new(new Column($"barrier_height_{units.LengthUnit()}", $"Barrier ({units.LengthUnit()})", "0.##"), settings =>
            settings.BarrierHeight is { } height ? units.FromMetres(height.Metres) : null
        );
}
