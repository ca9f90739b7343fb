using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Propagation;

/// <summary>The per-band constants of the air and the ground, laid out for the vector kernel. Not thread-safe.</summary>
internal sealed class Medium
{
    /// <summary>Half the width of a one-third-octave band, over its centre frequency.</summary>
    public const double ThirdOctave = 0.11578;

    /// <summary>Metres: 50 Hz in the hottest air allowed.</summary>
    public const double LongestWavelength = 7.3;

    private readonly List<(double Efr, float[] Real, float[] Imaginary)> admittances = [];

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

    public ComplexVector Admittance(double efr, int firstBand)
    {
        foreach ((double known, float[] real, float[] imaginary) in admittances)
        {
            if (known == efr)
            {
                return new ComplexVector(new(real, firstBand), new(imaginary, firstBand));
            }
        }

        Tabulate(efr);
        return Admittance(efr, firstBand);
    }

    private void Tabulate(double efr) =>
        admittances.Add(
            (
                efr,
                Bands.Tabulate(band => Ground.Admittance(efr, Bands.Centres[band]).Real),
                Bands.Tabulate(band => Ground.Admittance(efr, Bands.Centres[band]).Imaginary)
            )
        );
}
