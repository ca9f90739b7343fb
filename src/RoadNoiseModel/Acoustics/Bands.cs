namespace RoadNoiseModel.Acoustics;

/// <summary>A value that is known at one frequency.</summary>
internal readonly record struct FrequencyPoint(double Hertz, double Value);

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

    /// <summary>The American spelling of <see cref="Centres"/>.</summary>
    public static ImmutableArray<int> Centers => Centres;

    /// <summary>
    /// A value in each band from values at some frequencies: straight lines in log frequency, held beyond the ends.
    /// </summary>
    internal static double[] Interpolate(IEnumerable<FrequencyPoint> known)
    {
        FrequencyPoint[] points = [.. known.OrderBy(point => Guard.Positive(point.Hertz))];
        ArgumentOutOfRangeException.ThrowIfZero(points.Length, nameof(known));
        return [.. Centres.Select(hertz => ValueAt(hertz, points))];
    }

    /// <summary>One value per band for the vector code; the padding repeats the last band.</summary>
    internal static float[] Tabulate(Func<int, double> valueOfBand)
    {
        var values = new float[Padded];
        for (int band = 0; band < Count; band++)
        {
            values[band] = (float)valueOfBand(band);
        }

        values.AsSpan(Count).Fill(values[Count - 1]);
        return values;
    }

    private static double ValueAt(double hertz, FrequencyPoint[] rising)
    {
        if (hertz <= rising[0].Hertz)
        {
            return rising[0].Value;
        }

        if (hertz > rising[^1].Hertz)
        {
            return rising[^1].Value;
        }

        int next = Array.FindIndex(rising, point => point.Hertz >= hertz);
        FrequencyPoint below = rising[next - 1];
        FrequencyPoint above = rising[next];
        double fraction = Math.Log(hertz / below.Hertz) / Math.Log(above.Hertz / below.Hertz);
        return double.Lerp(below.Value, above.Value, fraction);
    }
}
