using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Propagation;

/// <summary>The constants of the air in each band, for the vector kernel.</summary>
internal sealed class Medium
{
    /// <summary>Half the width of a one-third-octave band, over its centre frequency.</summary>
    public const double ThirdOctave = 0.11578;

    /// <summary>Metres: 50 Hz in the hottest air allowed.</summary>
    public const double LongestWavelength = 7.3;

    /// <param name="air">Sets the speed of sound.</param>
    /// <param name="halfBandwidth"><see cref="ThirdOctave"/>, or 0 for pure tones.</param>
    public Medium(Air air, double halfBandwidth = ThirdOctave)
    {
        SoundSpeed = air.SoundSpeed;
        HalfBandwidth = halfBandwidth;
        Wavenumbers = Bands.Tabulate(band => 2 * Math.PI * Bands.Centres[band] / SoundSpeed);
        Wavelengths = Bands.Tabulate(band => SoundSpeed / Bands.Centres[band]);
    }

    public double SoundSpeed { get; }

    public double HalfBandwidth { get; }

    public float[] Wavenumbers { get; }

    public float[] Wavelengths { get; }
}
