using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Propagation;

/// <summary>The constants of the air and the ground in each band, for the vector kernel. Not thread-safe.</summary>
internal sealed class Medium
{
    /// <summary>Half the width of a one-third-octave band, over its centre frequency.</summary>
    public const double ThirdOctave = 0.11578;

    /// <summary>Metres: 50 Hz in the hottest air allowed.</summary>
    public const double LongestWavelength = 7.3;

    private readonly List<AdmittanceTable> admittances = [];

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

    /// <summary>One over the impedance of docs/method.md, equation 1, in the group of bands from the first.</summary>
    public ComplexVector Admittance(double efr, int firstBand)
    {
        AdmittanceTable table = TableOf(efr);
        return new ComplexVector(new(table.Real, firstBand), new(table.Imaginary, firstBand));
    }

    private AdmittanceTable TableOf(double efr)
    {
        foreach (AdmittanceTable known in admittances)
        {
            if (known.Efr == efr)
            {
                return known;
            }
        }

        return Tabulate(efr);
    }

    private AdmittanceTable Tabulate(double efr)
    {
        float[] real = Bands.Tabulate(band => Ground.Admittance(efr, Bands.Centres[band]).Real);
        float[] imaginary = Bands.Tabulate(band => Ground.Admittance(efr, Bands.Centres[band]).Imaginary);
        var table = new AdmittanceTable(efr, real, imaginary);
        admittances.Add(table);
        return table;
    }

    private sealed record AdmittanceTable(double Efr, float[] Real, float[] Imaginary);
}
