using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Studies;

/// <summary>
/// The formulas of the FHWA Highway Traffic Noise Prediction Model (Barry and Reagan, FHWA-RD-77-108), as
/// docs/method.md sets them out under "STAMINA".
/// </summary>
internal static class StaminaFormulas
{
    /// <summary>Metres: the distance D0 at which emission levels are given.</summary>
    public const double ReferenceDistance = 15;

    /// <summary>Decibels: the most that a wall takes off.</summary>
    public const double WallLimit = 20;

    /// <summary>Decibels: the most that a berm or other crest of earth takes off.</summary>
    public const double EarthLimit = 23;

    /// <summary>Decibels: 10 log(π / 1000), rounded. It lets D0 be in metres while the speed is in km/h.</summary>
    private const double UnitsConstant = -25;

    /// <summary>The site parameter a of soft ground, which adds 1.5 dB for each doubling of distance.</summary>
    private const double SoftSiteParameter = 0.5;

    /// <summary>Cgs rayls. Ground with less flow resistivity is soft: loose soil is, hard soil is not.</summary>
    private const double SoftEfr = 2000;

    /// <summary>Metres a second.</summary>
    private const double SoundSpeed = 343;

    /// <summary>Hertz: the one frequency that stands for all traffic noise at a barrier.</summary>
    private const double EffectiveFrequency = 550;

    private const double Wavelength = SoundSpeed / EffectiveFrequency;

    /// <summary>Decibels that a barrier takes off when its top just touches the line of sight.</summary>
    private const double GrazingLoss = 5;

    /// <summary>The Fresnel number at which the loss is zero, with the top under the line of sight.</summary>
    private const double ClearFresnelNumber = -0.1916;

    /// <summary>Under this, y / tanh y is taken as its limit of 1, to avoid 0 / 0.</summary>
    private const double SmallestArgument = 1e-9;

    /// <summary>The emission level in dBA at 15 m. Buses and motorcycles count as medium trucks.</summary>
    public static double Emission(VehicleClass vehicle, double kmh) =>
        vehicle switch
        {
            VehicleClass.Auto => (38.1 * Math.Log10(kmh)) - 2.4,
            VehicleClass.HeavyTruck => (24.6 * Math.Log10(kmh)) + 38.5,
            _ => (33.9 * Math.Log10(kmh)) + 16.4,
        };

    /// <summary>Metres above the pavement. These values are recalled, not checked in the report.</summary>
    public static double SourceHeight(VehicleClass vehicle) =>
        vehicle switch
        {
            VehicleClass.Auto => 0,
            VehicleClass.HeavyTruck => 2.44,
            _ => 0.7,
        };

    /// <summary>The hourly Leq in dBA at 15 m from an endless lane: emission + 10 log(15 N / S) - 25.</summary>
    public static double ReferenceLeq(VehicleClass vehicle, double vehiclesPerHour, double kmh) =>
        Emission(vehicle, kmh) + Decibels.FromEnergy(ReferenceDistance * vehiclesPerHour / kmh) + UnitsConstant;

    /// <summary>Decibels that the ground takes off over a distance r in metres: 10 a log(r / 15).</summary>
    public static double GroundLoss(Ground ground, double distance)
    {
        double siteParameter = ground.Efr < SoftEfr ? SoftSiteParameter : 0;
        return 10 * siteParameter * Math.Log10(distance / ReferenceDistance);
    }

    /// <summary>By convention it is negative where the barrier's top is under the line of sight.</summary>
    /// <param name="pathDifference">Metres by which the way over the top is longer than the straight line.</param>
    /// <param name="breaksSight">Whether the top is above the line of sight.</param>
    public static double FresnelNumber(double pathDifference, bool breaksSight)
    {
        double size = 2 * pathDifference / Wavelength;
        return breaksSight ? size : -size;
    }

    /// <summary>
    /// Decibels behind a barrier, up to a limit: 5 + 20 log(y / tanh y), where y = √(2π |F|) and F is the Fresnel
    /// number. Where F is negative, tan replaces tanh.
    /// </summary>
    public static double BarrierLoss(double fresnelNumber, double limit)
    {
        if (fresnelNumber <= ClearFresnelNumber)
        {
            return 0;
        }

        double y = Math.Sqrt(2 * Math.PI * Math.Abs(fresnelNumber));
        if (y < SmallestArgument)
        {
            return GrazingLoss;
        }

        double tangent = fresnelNumber < 0 ? Math.Tan(y) : Math.Tanh(y);
        return Math.Clamp(GrazingLoss + (20 * Math.Log10(y / tangent)), 0, limit);
    }
}
