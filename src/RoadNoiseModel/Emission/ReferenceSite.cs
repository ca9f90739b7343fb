using System.Collections.Concurrent;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Emission;

/// <summary>The site at which REMELs are measured. Its ground and air are in every REMEL, and must be taken out again.</summary>
internal static class ReferenceSite
{
    /// <summary>Metres from the lane's centre to the microphone.</summary>
    public const double Distance = 15.24;

    private const double MicrophoneHeight = 1.5,
        PavedWidth = 5.5;

    private static readonly ConcurrentDictionary<double, Spectrum> Gains = new();

    /// <summary>The energy at the microphone from a source this many metres high, re a free field at <see cref="Distance"/>.</summary>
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
        return Spectrum.FromEnergies(band =>
            ground.Energies[band]
            * Math.Pow(Distance / slant, 2)
            * Decibels.ToEnergy(-slant * Air.Standard.Absorption(Bands.Centres[band]))
        );
    }
}
