using RoadNoiseModel.Acoustics;
using static System.FormattableString;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>The columns of a table that are named for bands, as <c>1000</c>, <c>1000 Hz</c> or <c>1 kHz</c>.</summary>
internal sealed class BandColumns(InputTable table)
{
    private readonly (int Hertz, int? Column)[] columns =
    [
        .. Bands.Centres.Select(hertz => (hertz, table.Find(NamesOf(hertz)))).Where(band => band.Item2 is not null),
    ];

    public static IEnumerable<string> Names => Bands.Centres.SelectMany(NamesOf);

    public int Count => columns.Length;

    /// <summary>The bands whose cells are filled.</summary>
    public Dictionary<int, double> Read(InputRow row, double low, double high) =>
        columns
            .Where(band => row[band.Column!.Value].Length > 0)
            .ToDictionary(band => band.Hertz, band => table.Number(row, band.Column!.Value, low, high));

    private static string[] NamesOf(int hertz) =>
        hertz < 1000
            ? [Invariant($"{hertz}"), Invariant($"{hertz} Hz")]
            :
            [
                Invariant($"{hertz}"),
                Invariant($"{hertz} Hz"),
                Invariant($"{hertz / 1000.0} kHz"),
                Invariant($"{hertz / 1000.0}k"),
            ];
}
