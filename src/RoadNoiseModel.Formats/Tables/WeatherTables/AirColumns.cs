using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>
/// Finds and reads the temperature and the humidity. They are only summed up, so one that is not understood is left
/// out.
/// </summary>
internal sealed class AirColumns
{
    // Degrees Celsius: beyond the records of the earth.
    private const double Coldest = -90;
    private const double Hottest = 60;

    private static readonly string[] TemperatureNames =
    [
        "temperature",
        "temperature_2m",
        "temp",
        "tmp",
        "HourlyDryBulbTemperature",
    ];

    private static readonly string[] HumidityNames =
    [
        "relative_humidity",
        "relative_humidity_2m",
        "humidity",
        "relh",
        "rh",
        "HourlyRelativeHumidity",
    ];

    private readonly InputTable table;
    private readonly EndedColumn? temperature;
    private readonly EndedColumn? humidity;
    private readonly TableUnit? scale;

    /// <param name="table">The table.</param>
    /// <param name="usualScale">That of temperatures that state none, if the kind of table tells it.</param>
    public AirColumns(InputTable table, TableUnit? usualScale)
    {
        this.table = table;
        temperature = table.FindEnded(TemperatureNames, ending => TableUnit.Find(ending)?.Kind == UnitKind.Temperature);
        humidity = table.FindEnded(HumidityNames, ending => TableUnit.Find(ending) == TableUnit.Percent);
        scale = TableUnit.Find(temperature?.Ending ?? "") ?? usualScale;
    }

    public double? Celsius(InputRow row)
    {
        if (
            NumberIn(row, temperature) is not { } cell
            || (cell.Unit ?? scale) is not { Kind: UnitKind.Temperature } unit
        )
        {
            return null;
        }

        bool isFahrenheit = unit == TableUnit.Fahrenheit && Math.Abs(cell.Value) < 1000;
        double celsius = isFahrenheit ? Temperature.FromFahrenheit(cell.Value).Celsius : cell.Value;
        return celsius is >= Coldest and <= Hottest ? celsius : null;
    }

    public double? HumidityPercent(InputRow row) =>
        NumberIn(row, humidity) is { Value: >= 0 and <= 100 } cell ? cell.Value : null;

    private CellValue? NumberIn(InputRow row, EndedColumn? column) =>
        column is { Index: int index } && WrittenNumber.Is(row[index]) ? table.Measured(row, index) : null;
}
