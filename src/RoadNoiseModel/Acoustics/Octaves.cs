using System.Runtime.Intrinsics;
using Eight = System.Runtime.Intrinsics.Vector256<float>;

namespace RoadNoiseModel.Acoustics;

/// <summary>The eight octaves from 63 Hz to 8 kHz, in which estimates are made. They fit one vector.</summary>
internal static class Octaves
{
    private const int BandsInOne = 3;

    /// <summary>Metres, in ordinary air.</summary>
    public static Eight Wavelengths { get; } = Tabulate(hertz => Air.Standard.SoundSpeed / hertz);

    /// <summary>A value for each octave, from its centre frequency.</summary>
    public static Eight Tabulate(Func<double, double> valueAtHertz)
    {
        Eight values = default;
        for (int octave = 0; octave < Eight.Count; octave++)
        {
            values = values.WithElement(octave, (float)valueAtHertz(Bands.Centres[(BandsInOne * octave) + 1]));
        }

        return values;
    }

    /// <summary>The energy in each octave, from that in each band.</summary>
    public static Eight Sum(ReadOnlySpan<float> bands)
    {
        Eight sums = default;
        for (int band = 0; band < Bands.Count; band++)
        {
            int octave = band / BandsInOne;
            sums = sums.WithElement(octave, sums[octave] + bands[band]);
        }

        return sums;
    }
}
