using RoadNoiseModel.Acoustics;
using static System.FormattableString;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>The columns of a table that are named for bands, as <c>1000</c>, <c>1000 Hz</c> or <c>1 kHz</c>.</summary>
internal sealed class BandColumns
{
    private const int HertzPerKilohertz = 1000;

    private readonly InputTable table;
    private readonly List<BandColumn> bands = [];

    public BandColumns(InputTable table)
    {
        this.table = table;
        foreach (int hertz in Bands.Centres)
        {
            if (table.Find(NamesOf(hertz)) is int column)
            {
                bands.Add(new BandColumn(hertz, column));
            }
        }
    }

    /// <summary>Every name that a band's column may have.</summary>
    public static IEnumerable<string> Names => Bands.Centres.SelectMany(NamesOf);

    public int Count => bands.Count;

    /// <summary>The values of the cells that are filled, by their band's centre in hertz.</summary>
    public Dictionary<int, double> Read(InputRow row, double low, double high)
    {
        Dictionary<int, double> values = [];
        foreach (BandColumn band in bands)
        {
            if (table.OptionalNumber(row, band.Column, low, high) is double value)
            {
                values.Add(band.Hertz, value);
            }
        }

        return values;
    }

    private static string[] NamesOf(int hertz)
    {
        string[] inHertz = [Invariant($"{hertz}"), Invariant($"{hertz} Hz")];
        if (hertz < HertzPerKilohertz)
        {
            return inHertz;
        }

        double kilohertz = (double)hertz / HertzPerKilohertz;
        return [.. inHertz, Invariant($"{kilohertz} kHz"), Invariant($"{kilohertz}k")];
    }

    private readonly record struct BandColumn(int Hertz, int Column);
}
