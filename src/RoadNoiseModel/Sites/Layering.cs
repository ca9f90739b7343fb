using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Sites;

/// <summary>How the air near the ground is layered. The default is air of one temperature.</summary>
/// <param name="InverseLength">One over the Obukhov length, in 1/m. It is positive in an inversion.</param>
/// <param name="TemperatureScale">Kelvins; the scale of the temperature's profile and of its eddies.</param>
/// <param name="TemperatureLog">Kelvins; the temperature is this times <see cref="Log"/>, and a linear part.</param>
/// <param name="TemperatureLinear">That linear part, in kelvins for each meter.</param>
/// <param name="ConvectiveFriction">The friction velocity in m/s, where thermals add to the wind's.</param>
internal readonly record struct Layering(
    double InverseLength,
    double TemperatureScale,
    double TemperatureLog,
    double TemperatureLinear,
    double? ConvectiveFriction = null
)
{
    /// <summary>Von Kármán's constant.</summary>
    public const double Karman = 0.4;

    /// <summary>Meters; the height of an airport's anemometer.</summary>
    public const double AirportHeight = 10;

    /// <summary>Meters a second squared.</summary>
    private const double Gravity = 9.81;

    /// <summary>Kelvins for each meter by which well-mixed air cools with height.</summary>
    private const double DryLapse = 0.0098;

    /// <summary>In stable air, wind and temperature both follow ln z + 5 z / L (Dyer, 1974).</summary>
    private const double StableSlope = 5;

    // Meters; the thermometers of a mast. A day's profile is fitted between them too.
    private const double LowerThermometer = 2;
    private const double UpperThermometer = 10;
    private const double ThermometerSpan = UpperThermometer - LowerThermometer;

    /// <summary>Kelvins; the temperature scale of a clear night (van Ulden and Holtslag, 1985).</summary>
    private const double ClearNightScale = 0.09;

    /// <summary>Meters; the usual depth of the air that thermals mix.</summary>
    private const double MixedDepth = 1000;

    /// <summary>Each step of either search at least halves its error, so this leaves none that counts.</summary>
    private const int Steps = 40;

    private static readonly double LogBetweenThermometers = Log(UpperThermometer) - Log(LowerThermometer);

    /// <summary>
    /// In 1/m, for an Obukhov length of 11 m. Past it a steady wind cannot carry the night's heat (Venkatram, 1980).
    /// </summary>
    private static readonly double MostStable = Log(AirportHeight) / (StableSlope * AirportHeight);

    /// <summary>In 1/m; the linear term of the wind's profile over its logarithmic one.</summary>
    public double LinearShare => StableSlope * Math.Max(0, InverseLength);

    /// <summary>The shape of every profile in neutral air, at a height in meters.</summary>
    public static double Log(double height) => Math.Log(1 + (height / SoundProfile.Roughness));

    /// <summary>The layering in some weather, given its wind in m/s at an airport's height.</summary>
    public static Layering Of(Weather weather, double wind, double kelvin) =>
        weather switch
        {
            { TemperatureGradient: double gradient and > 0 } => OfInversion(gradient, wind, kelvin),
            { TemperatureGradient: double gradient and < 0 } => OfLapse(gradient),
            { TemperatureGradient: null, Time: TimeOfDay.Night } => OfNight(weather.CloudCover, wind, kelvin),
            { TemperatureGradient: null, Time: TimeOfDay.Day } => OfDay(weather.CloudCover, wind, kelvin),
            _ => default,
        };

    private static Layering OfNight(double cloud, double wind, double kelvin)
    {
        double scale = ClearNightScale * (1 - (cloud * cloud / 2));
        Layering stable = Stable(_ => scale, wind, kelvin);
        return stable with { TemperatureLinear = stable.TemperatureLinear - DryLapse };
    }

    /// <summary>The profile passes through both thermometers, whatever shape the wind gives it.</summary>
    private static Layering OfInversion(double gradient, double wind, double kelvin)
    {
        double ScaleAt(double inverseLength)
        {
            double shape = LogBetweenThermometers + (StableSlope * inverseLength * ThermometerSpan);
            return Karman * gradient * ThermometerSpan / shape;
        }

        return Stable(ScaleAt, wind, kelvin);
    }

    /// <summary>Mixed air cools evenly with height. What is measured beyond that comes from the warm ground.</summary>
    private static Layering OfLapse(double gradient)
    {
        double linear = Math.Max(gradient, -DryLapse);
        double log = (gradient - linear) * ThermometerSpan / LogBetweenThermometers;
        return new Layering(InverseLength: 0, Karman * log, log, linear);
    }

    /// <summary>Finds the stability that goes with a wind, given the temperature scale at each stability.</summary>
    private static Layering Stable(Func<double, double> scaleAt, double wind, double kelvin)
    {
        double WindAt(double inverseLength)
        {
            double friction = Math.Sqrt(Karman * Gravity * scaleAt(inverseLength) / (kelvin * inverseLength));
            return friction / Karman * (Log(AirportHeight) + (StableSlope * inverseLength * AirportHeight));
        }

        // The theory has no answer below a least wind. This nears that wind smoothly as the real one dies.
        double stirring = Math.Pow(Math.Pow(wind, 4) + Math.Pow(WindAt(MostStable), 4), 0.25);
        double low = 0;
        double high = MostStable;
        for (int step = 0; step < Steps; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = WindAt(middle) > stirring ? (middle, high) : (low, middle);
        }

        double scale = scaleAt(high);
        return new Layering(high, scale, scale / Karman, scale / Karman * StableSlope * high);
    }

    /// <summary>
    /// A day's profiles are flatter than logarithms. They get no linear term for that, as it would reverse them aloft.
    /// </summary>
    private static Layering OfDay(double cloud, double wind, double kelvin)
    {
        double heating = Sunshine.Heating(cloud, kelvin);
        double buoyancy = Gravity / kelvin * heating;

        // Thermals stir the air even in a calm (Beljaars, 1995).
        double stirring = double.Hypot(wind, Math.Cbrt(buoyancy * MixedDepth));
        double friction = 0;
        double inverseLength = 0;
        for (int step = 0; step < Steps; step++)
        {
            friction = Karman * stirring / (Log(AirportHeight) - WindFlattening(AirportHeight * inverseLength));
            inverseLength = -Karman * buoyancy / Math.Pow(friction, 3);
        }

        double scale = -heating / friction;
        double flattening =
            HeatFlattening(UpperThermometer * inverseLength) - HeatFlattening(LowerThermometer * inverseLength);
        double log = scale / Karman * (1 - (flattening / LogBetweenThermometers));
        return new Layering(inverseLength, scale, log, -DryLapse, friction);
    }

    /// <summary>What unstable air takes from the logarithm of the wind at z / L (Paulson, 1970).</summary>
    private static double WindFlattening(double stability)
    {
        double x = Math.Pow(1 - (16 * stability), 0.25);
        return (2 * Math.Log((1 + x) / 2)) + Math.Log((1 + (x * x)) / 2) - (2 * Math.Atan(x)) + (Math.PI / 2);
    }

    /// <summary>The same for the temperature.</summary>
    private static double HeatFlattening(double stability) => 2 * Math.Log((1 + Math.Sqrt(1 - (16 * stability))) / 2);
}
