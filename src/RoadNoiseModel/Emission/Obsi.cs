using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Emission;

/// <summary>On-board sound intensity in dBA by band centre, and the tyre that it was measured with.</summary>
internal sealed record ObsiSpectrum(ImmutableSortedDictionary<int, double> Levels, string TestTyre)
{
    /// <summary>This less the reference, in the bands that both have. Spectra from different tyres cannot be compared.</summary>
    public ImmutableSortedDictionary<int, double> Minus(ObsiSpectrum reference) =>
        SharesTyreWith(reference)
            ? Levels
                .Where(band => reference.Levels.ContainsKey(band.Key))
                .ToImmutableSortedDictionary(band => band.Key, band => band.Value - reference.Levels[band.Key])
            : throw new ArgumentException("The spectra were measured with different test tyres.", nameof(reference));

    public bool SharesTyreWith(ObsiSpectrum other) =>
        TestTyre.Equals(other.TestTyre, StringComparison.OrdinalIgnoreCase);
}

/// <summary>The band differences from a reference pavement, on the tyre sub-source only; Rochat et al. (2012), section 3.1.</summary>
internal sealed class ObsiEffect(
    ImmutableSortedDictionary<int, double> differences,
    string reference,
    ImmutableArray<VehicleClass> vehicles
) : PavementEffect
{
    public override string Note =>
        $"OBSI differences from '{reference}' adjust the tyre sub-source of {(vehicles.IsEmpty ? "every vehicle" : string.Join(", ", vehicles.Select(vehicle => vehicle.Name())))}"
        + FormattableString.Invariant(
            $", in the measured bands from {differences.Keys.First()} to {differences.Keys.Last()} Hz."
        );

    /// <summary>A pavement with this spectrum, which emits as <paramref name="basis"/> does but for the differences. No vehicles means all.</summary>
    public static Pavement Adjust(
        Pavement basis,
        ObsiSpectrum spectrum,
        Pavement reference,
        ImmutableArray<VehicleClass> vehicles
    ) => basis.With(new ObsiEffect(spectrum.Minus(reference.Obsi!), reference.Name, vehicles)) with { Obsi = spectrum };

    public override void Apply(
        VehicleClass vehicle,
        Throttle throttle,
        Speed speed,
        Span<double> tyres,
        Span<double> upper
    )
    {
        foreach (
            (int hertz, double difference) in vehicles.IsEmpty || vehicles.Contains(vehicle)
                ? differences
                : differences.Clear()
        )
        {
            tyres[Bands.Centres.IndexOf(hertz)] *= Decibels.ToEnergy(difference);
        }
    }
}
