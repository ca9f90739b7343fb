using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Emission;

/// <summary>What one kind of vehicle emits on one pavement, as heard at the REMEL measuring site.</summary>
public sealed class VehicleEmission
{
    /// <summary>Hourly energy of an endless lane at the reference distance, over Lmax energy x volume / speed in km/h; FHWA-PD-96-010.</summary>
    private const double HourlyFactor = 0.0476;

    private readonly Vehicle vehicle;
    private readonly Throttle throttle;
    private readonly ImmutableArray<PavementEffect> effects;
    private readonly Remel remel,
        classAverage;
    private readonly SpectralShape shape;
    private readonly double[] tyreShare = new double[Bands.Count];

    /// <summary>Looks up the emission of a vehicle on a pavement.</summary>
    public VehicleEmission(Vehicle vehicle, Pavement pavement, Throttle throttle = Throttle.Cruise)
    {
        (this.vehicle, this.throttle, effects) = (vehicle, throttle, pavement.Effects);
        classAverage = NationalData.Curve(vehicle.Class, Pavement.Average.National, Throttle.Cruise).Remel;
        (remel, shape) = pavement.Curve(vehicle.Class, throttle);
        Func<double, double> upperToTyre = NationalData.UpperToTyreRatio(vehicle.Class, throttle);
        for (int band = 0; band < Bands.Count; band++)
        {
            tyreShare[band] = 1 - vehicle.UpperShare ?? 1 / (1 + upperToTyre(Bands.Centres[band]));
        }
    }

    /// <summary>The maximum pass-by level in dBA, 15.24 m from the lane.</summary>
    public double MaxLevel(Speed speed) =>
        effects.IsEmpty
            ? CurveLevel(speed)
            : MaxSpectrum(speed).Level - Decibels.Sum(Bands.Centres.Select(hertz => shape.RelativeLevel(hertz, speed)));

    /// <summary>The hourly Leq in dBA, 15.24 m from an endless lane, before any propagation.</summary>
    public double HourlyLevel(Speed speed, double vehiclesPerHour) =>
        MaxLevel(speed) + Decibels.FromEnergy(HourlyOverMax(speed, vehiclesPerHour));

    /// <summary>The A-weighted spectrum at the maximum. As in TNM, its sum is left up to 0.8 dB off <see cref="MaxLevel"/>.</summary>
    public Spectrum MaxSpectrum(Speed speed)
    {
        (Spectrum tyres, Spectrum upper) = SubSources(speed);
        return Spectrum.Sum([tyres, upper]);
    }

    internal static double HourlyOverMax(Speed speed, double vehiclesPerHour) =>
        HourlyFactor * Guard.NotNegative(vehiclesPerHour) / Guard.Positive(speed.KilometresPerHour);

    internal (Spectrum Tyres, Spectrum Upper) SubSources(Speed speed)
    {
        (double[] tyres, double[] upper) = (new double[Bands.Count], new double[Bands.Count]);
        double level = CurveLevel(speed);
        for (int band = 0; band < Bands.Count; band++)
        {
            double energy = Decibels.ToEnergy(level + shape.RelativeLevel(Bands.Centres[band], speed));
            (tyres[band], upper[band]) = (energy * tyreShare[band], energy * (1 - tyreShare[band]));
        }

        foreach (PavementEffect effect in effects)
        {
            effect.Apply(vehicle.Class, throttle, speed, tyres, upper);
        }

        return (new Spectrum(tyres), new Spectrum(upper));
    }

    private double CurveLevel(Speed speed) =>
        remel.MaxLevel(speed)
        + vehicle.Adjustment
        + (vehicle.Remel is { } own ? own.MaxLevel(speed) - classAverage.MaxLevel(speed) : 0);
}
