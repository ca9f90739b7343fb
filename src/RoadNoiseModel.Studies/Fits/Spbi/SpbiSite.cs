using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>The statistical pass-by index of one site.</summary>
public sealed record SpbiSite
{
    /// <summary>The speed of the autos whose level gives the noise class.</summary>
    private const double NoiseClassKmh = 80;

    internal SpbiSite(string name, RoadSpeed road, PassByLine autos, PassByLine mediumTrucks, PassByLine heavyTrucks)
    {
        SpbiMix mix = SpbiMix.Of(road);
        Name = name;
        Lines = [autos, mediumTrucks, heavyTrucks];
        AutoLevel = autos.LevelAt(mix.Autos.Kmh);
        MediumTruckLevel = mediumTrucks.LevelAt(mix.MediumTrucks.Kmh);
        HeavyTruckLevel = heavyTrucks.LevelAt(mix.HeavyTrucks.Kmh);
        NoiseClass = TextureEffect.NoiseClass(autos.LevelAt(NoiseClassKmh));
        Problems = [.. SpbiSample.Problems(mix, autos, mediumTrucks, heavyTrucks)];

        // Herman and Ambroziak (2000), eq. 8-1. A slower vehicle is heard for longer, hence the ratio of speeds.
        double Energy(SpbiShare share, double level) =>
            share.Weight * mix.Autos.Kmh / share.Kmh * Decibels.ToEnergy(level);
        Index = Decibels.FromEnergy(
            Energy(mix.Autos, AutoLevel)
                + Energy(mix.MediumTrucks, MediumTruckLevel)
                + Energy(mix.HeavyTrucks, HeavyTruckLevel)
        );
    }

    /// <summary>The name of the site.</summary>
    public string Name { get; }

    /// <summary>The index in decibels.</summary>
    public double Index { get; }

    /// <summary>The index less <see cref="SpbiResult.Reference"/>, in decibels; null without a reference.</summary>
    public double? Difference { get; internal init; }

    /// <summary>The autos' maximum level at their reference speed, in dBA at 7.5 m.</summary>
    public double AutoLevel { get; }

    /// <summary>The medium trucks' maximum level at their reference speed, in dBA at 7.5 m.</summary>
    public double MediumTruckLevel { get; }

    /// <summary>The heavy trucks' maximum level at their reference speed, in dBA at 7.5 m.</summary>
    public double HeavyTruckLevel { get; }

    /// <summary>The regression line of each of the three classes of vehicle.</summary>
    public ImmutableArray<PassByLine> Lines { get; }

    /// <summary>Gardziejczyk's (2014) class by the autos' line at 80 km/h, such as "NN (normal noise)".</summary>
    public string NoiseClass { get; }

    /// <summary>Where the sample falls short of the standard, or cannot be checked.</summary>
    public ImmutableArray<string> Problems { get; }
}
