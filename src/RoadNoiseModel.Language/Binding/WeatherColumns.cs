using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>
/// Reads the weather of a reading from a table of measurements. Field sheets note the weather in many ways, so what
/// cannot be understood gets a warning and still air, and the reading is kept.
/// </summary>
internal sealed class WeatherColumns(InputTable table, SpeedColumns speeds)
{
    /// <summary>A plain "direction" is that of the traffic as often as not.</summary>
    private static readonly string[] DirectionNames = ["wind_direction", "wind_from", "wind_dir"];

    private readonly int? directionColumn = table
        .FindEnded(DirectionNames, ending => ending is "DEG" or "DEGREES" or "DEGTRUE" or "TRUE")
        ?.Index;

    private SkyColumns Sky => field ??= new SkyColumns(table);

    /// <summary>The strongest wind that any of the rows notes.</summary>
    public Speed? StrongestWind(IEnumerable<InputRow> rows) =>
        rows.Select(SpeedIn).MaxBy(speed => speed?.MetresPerSecond);

    /// <summary>Each value is that of the first row that has one. Null stands for still air.</summary>
    /// <param name="rows">The reading's own row, and then those of its session.</param>
    /// <param name="ofScenario">The weather of a reading that notes no wind.</param>
    public Weather? Read(InputRow[] rows, Weather? ofScenario)
    {
        Speed? speed = First(rows, SpeedIn);
        if (directionColumn is not int column)
        {
            return speed is null ? ofScenario : null;
        }

        InputRow? directed = Array.Find(rows, row => !WeatherCells.IsMissing(row[column]));
        if (speed is null && directed is null)
        {
            return ofScenario;
        }

        try
        {
            return WindOf(speed, directed, column) is { } wind ? WithSky(wind, rows) : null;
        }
        catch (InputException error)
        {
            table.Warnings.Add($"line {rows[0].Line} is predicted in still air, since {error.Problem}");
            return null;
        }
    }

    private static T? First<T>(InputRow[] rows, Func<InputRow, T?> read)
        where T : struct => rows.Select(read).FirstOrDefault(value => value is not null);

    private Speed? SpeedIn(InputRow row)
    {
        if (speeds.Read(row, "wind", slowest: 0) is { } speed)
        {
            return speed;
        }

        // Older tables may hold anything under this heading, so it is read only beside a direction.
        return directionColumn is null || IsNoNumber(row) ? null : speeds.Read(row, "wind_speed", slowest: 0);
    }

    private bool IsNoNumber(InputRow row) =>
        table.FindMeasured(["wind_speed"], UnitKind.Speed) is int column
        && (WeatherCells.IsMissing(row[column]) || !WrittenNumber.Is(row[column]));

    /// <summary>Null for a wind of no one direction.</summary>
    private Weather? WindOf(Speed? speed, InputRow? directed, int column)
    {
        if (speed?.MetresPerSecond == 0 || (directed is not null && WindColumns.IsCalm(directed[column])))
        {
            return new Weather();
        }

        if (directed is null || WindColumns.IsVariable(directed[column]))
        {
            return null;
        }

        if (speed is not { MetresPerSecond: <= Weather.StrongestWind } known)
        {
            throw table.Error(directed, $"its wind needs a speed {WeatherStatements.WindSpeed.Range}");
        }

        bool isDownwind = InputTable.Matches(directed[column], "downwind");
        return new Weather
        {
            WindSpeed = known,
            WindFrom = isDownwind ? null : WindColumns.From(table, directed, column),
        };
    }

    private Weather WithSky(Weather wind, InputRow[] rows)
    {
        Weather weather = First(rows, HeightIn) is Length height ? wind with { WindHeight = height } : wind;
        double? gradient = First(rows, Sky.Gradient);
        TimeOfDay? time = First(rows, Sky.Time);
        double? cloud = First(rows, Sky.Cloud);
        if (gradient is not null)
        {
            return weather with { TemperatureGradient = gradient };
        }

        if (time is null != cloud is null)
        {
            table.Doubt(
                directionColumn!.Value,
                time is null
                    ? $"cloud counts only with a 'period' of day or night, which line {rows[0].Line} lacks"
                    : $"where no cloud is given, as on line {rows[0].Line}, the sky is taken to be clear"
            );
        }

        return time is null ? weather : weather with { Time = time, CloudCover = cloud ?? 0 };
    }

    private Length? HeightIn(InputRow row)
    {
        double? metres = table.OptionalNumber(
            row,
            table.Find("wind_height_m"),
            Weather.LowestAnemometer,
            Weather.HighestAnemometer
        );
        double? feet = table.OptionalNumber(row, table.Find("wind_height_ft"), low: 1.7, high: 328);
        return (metres ?? (feet * Length.MetresPerFoot)) is double height ? Length.FromMetres(height) : null;
    }
}
