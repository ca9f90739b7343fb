using System.Collections.Concurrent;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Emission;

/// <summary>
/// The site at which REMELs are measured. Its ground and air are in every REMEL, and must be taken out again.
/// </summary>
internal static class ReferenceSite
{
    /// <summary>Metres from the lane's centre to the microphone.</summary>
    public const double Distance = 15.24;

    /// <summary>Metres above the ground.</summary>
    private const double MicrophoneHeight = 1.5;

    /// <summary>Metres of pavement from the lane's centre toward the microphone. The rest is lawn.</summary>
    private const double PavedWidth = 5.5;

    private static readonly ConcurrentDictionary<double, Spectrum> Gains = new();

    /// <summary>
    /// The energy at the microphone from a source this many metres high, re a free field at <see cref="Distance"/>.
    /// </summary>
    public static Spectrum Gain(double sourceHeight) => Gains.GetOrAdd(sourceHeight, Compute);

    private static Spectrum Compute(double sourceHeight)
    {
        var site = new CrossSection([
            new(0, 0, Ground.Pavement.Efr),
            new(PavedWidth, 0, Ground.Lawn.Efr),
            new(Distance, 0, Ground.Lawn.Efr),
        ]);
        Spectrum ground = site.Gain(sourceHeight, Distance, MicrophoneHeight);
        double slant = double.Hypot(Distance, sourceHeight - MicrophoneHeight);
        double spreading = Math.Pow(Distance / slant, 2);
        return Spectrum.FromEnergies(band =>
        {
            double airLoss = slant * Air.Standard.Absorption(Bands.Centres[band]);
            return ground.Energies[band] * spreading * Decibels.ToEnergy(-airLoss);
        });
    }
}
