using RoadNoiseModel.Acoustics;
using static System.FormattableString;

namespace RoadNoiseModel.Emission;

/// <summary>
/// The band differences in OBSI from a reference pavement, on the tyre noise only; Rochat et al. (2012),
/// section 3.1.
/// </summary>
/// <param name="differences">Decibels by band centre.</param>
/// <param name="reference">The name of the reference pavement.</param>
/// <param name="vehicles">The classes that it applies to; none means all.</param>
internal sealed class ObsiEffect(
    ImmutableSortedDictionary<int, double> differences,
    string reference,
    ImmutableArray<VehicleClass> vehicles
) : PavementEffect
{
    public override string Note
    {
        get
        {
            string names = string.Join(", ", vehicles.Select(vehicle => vehicle.Name()));
            string affected = vehicles.IsEmpty ? "every vehicle" : names;
            return $"OBSI differences from '{reference}' adjust the tire sub-source of {affected}, "
                + Invariant($"in the measured bands from {differences.Keys.First()} to {differences.Keys.Last()} Hz.");
        }
    }

    /// <summary>
    /// A pavement with this spectrum, which emits as <paramref name="basis"/> does but for the differences.
    /// No vehicles means all.
    /// </summary>
    public static Pavement Adjust(
        Pavement basis,
        ObsiSpectrum spectrum,
        Pavement reference,
        ImmutableArray<VehicleClass> vehicles
    )
    {
        var effect = new ObsiEffect(spectrum.Minus(reference.Obsi!), reference.Name, vehicles);
        return basis.With(effect) with { Obsi = spectrum };
    }

    public override void Apply(PassByEnergies passBy)
    {
        bool applies = vehicles.IsEmpty || vehicles.Contains(passBy.Vehicle);
        if (!applies)
        {
            return;
        }

        foreach ((int hertz, double difference) in differences)
        {
            passBy.ScaleTyreNoise(Bands.Centres.IndexOf(hertz), Decibels.ToEnergy(difference));
        }
    }
}
