namespace RoadNoiseModel.Acoustics;

/// <summary>An immutable level in each of the <see cref="Bands"/>.</summary>
public sealed class Spectrum
{
    private readonly double[] energies;

    /// <summary>Takes ownership of one relative energy per band.</summary>
    internal Spectrum(double[] energies) => this.energies = energies;

    /// <summary>The energy sum of all bands, in decibels.</summary>
    public double Level => Decibels.FromEnergy(Energy);

    internal double Energy => energies.Sum();

    internal ReadOnlySpan<double> Energies => energies;

    /// <summary>The level in decibels of the band with this index in <see cref="Bands.Centres"/>.</summary>
    public double this[int band] => Decibels.FromEnergy(energies[band]);

    /// <summary>The level in decibels of the band with this nominal centre frequency.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not one of <see cref="Bands.Centres"/>.</exception>
    public double AtHertz(int centre)
    {
        int band = Bands.Centres.IndexOf(centre);
        if (band < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(centre), centre, "Not a band center.");
        }

        return this[band];
    }

    internal static Spectrum FromEnergies(Func<int, double> energyOfBand)
    {
        var energies = new double[Bands.Count];
        for (int band = 0; band < energies.Length; band++)
        {
            energies[band] = energyOfBand(band);
        }

        return new Spectrum(energies);
    }

    internal static Spectrum Sum(IEnumerable<Spectrum> parts)
    {
        var sum = new double[Bands.Count];
        foreach (Spectrum part in parts)
        {
            for (int band = 0; band < sum.Length; band++)
            {
                sum[band] += part.energies[band];
            }
        }

        return new Spectrum(sum);
    }
}
