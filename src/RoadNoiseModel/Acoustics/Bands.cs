namespace RoadNoiseModel.Acoustics;

/// <summary>The 24 one-third-octave bands from 50 Hz to 10 kHz.</summary>
public static class Bands
{
    /// <summary>How many bands there are.</summary>
    public const int Count = 24;

    /// <summary>Array length that holds the bands in whole vectors of any hardware width.</summary>
    internal const int Padded = 32;

    /// <summary>The nominal centre frequencies in hertz, rising.</summary>
    public static ImmutableArray<int> Centres { get; } =
    [
        50,
        63,
        80,
        100,
        125,
        160,
        200,
        250,
        315,
        400,
        500,
        630,
        800,
        1000,
        1250,
        1600,
        2000,
        2500,
        3150,
        4000,
        5000,
        6300,
        8000,
        10000,
    ];

    /// <summary>A value in each band from values at some frequencies: straight lines in log frequency, held beyond the ends.</summary>
    internal static double[] Interpolate(IEnumerable<(double Hertz, double Value)> known)
    {
        (double Hertz, double Value)[] points = [.. known.OrderBy(point => Guard.Positive(point.Hertz))];
        ArgumentOutOfRangeException.ThrowIfZero(points.Length, nameof(known));
        return
        [
            .. Centres.Select(hertz =>
                Array.FindIndex(points, point => point.Hertz >= hertz) switch
                {
                    -1 => points[^1].Value,
                    0 => points[0].Value,
                    int i => double.Lerp(
                        points[i - 1].Value,
                        points[i].Value,
                        Math.Log(hertz / points[i - 1].Hertz) / Math.Log(points[i].Hertz / points[i - 1].Hertz)
                    ),
                }
            ),
        ];
    }

    /// <summary>One value per band for the vector code; the padding repeats the last band.</summary>
    internal static float[] Tabulate(Func<int, double> valueOfBand)
    {
        var values = new float[Padded];
        for (int band = 0; band < Padded; band++)
        {
            values[band] = band < Count ? (float)valueOfBand(band) : values[Count - 1];
        }

        return values;
    }
}
