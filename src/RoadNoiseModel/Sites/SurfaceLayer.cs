using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>
/// Turns a report of the weather into the gradients of the lowest tens of meters of air, by the similarity theory of
/// Monin and Obukhov. docs/weather.md gives the sources.
/// </summary>
internal static class SurfaceLayer
{
    /// <summary>Meters; the height at which turbulence is taken, which is about that of a path over a wall.</summary>
    private const double TurbulenceHeight = 5;

    /// <summary>Null if the site's air is still.</summary>
    public static Atmosphere? Of(Site site)
    {
        Atmosphere? air = site.Atmosphere
            ?? (site.Weather is { } weather ? Of(weather, site.Air, site.TrueNorth) : null);
        return air is { IsStill: false } ? air : null;
    }

    public static Atmosphere Of(Weather weather, Air air, double trueNorth = 0)
    {
        double speed = weather.WindSpeed.MetresPerSecond;
        double height = weather.WindHeight.Metres;
        double kelvin = air.Temperature.Kelvin;

        // Only the layering rests on this estimate. The wind's own profile passes through what was measured.
        double airportWind = speed * Layering.Log(Layering.AirportHeight) / Layering.Log(height);
        Layering layering = Layering.Of(weather, airportWind, kelvin);
        double windLog = speed / (Layering.Log(height) + (layering.LinearShare * height));

        double soundSpeedPerKelvin = air.SoundSpeed / (2 * kelvin);
        return new Atmosphere(
            windLog,
            WindLinear: windLog * layering.LinearShare,
            Toward(weather.WindFrom + trueNorth),
            HeatLog: soundSpeedPerKelvin * layering.TemperatureLog,
            HeatLinear: soundSpeedPerKelvin * layering.TemperatureLinear,
            Turbulence(layering, layering.ConvectiveFriction ?? (Layering.Karman * windLog), air)
        );
    }

    /// <summary>The way that a wind blows which comes from so many degrees clockwise from the y axis.</summary>
    private static Vec2? Toward(double? from)
    {
        if (from is not double degrees)
        {
            return null;
        }

        (double sine, double cosine) = Math.SinCos(double.DegreesToRadians(degrees));
        return new Vec2(-sine, -cosine);
    }

    /// <summary>
    /// The structure parameter of the refractive index (Ostashev, 1997), from those of temperature and velocity
    /// (Wyngaard, Izumi and Collins, 1971; Wyngaard and Coté, 1971).
    /// </summary>
    private static double Turbulence(Layering layering, double frictionVelocity, Air air)
    {
        const double TwoThirds = 2.0 / 3;
        double stability = TurbulenceHeight * layering.InverseLength;
        bool isStable = stability >= 0;
        double heatFactor = isStable
            ? 1 + (2.4 * Math.Pow(stability, TwoThirds))
            : Math.Pow(1 - (7 * stability), -TwoThirds);
        double windFactor = isStable
            ? 1 + (2.5 * Math.Pow(stability, 0.6))
            : 1 + (0.5 * Math.Pow(-stability, TwoThirds));

        double heightFactor = Math.Pow(TurbulenceHeight, -TwoThirds);
        double ofTemperature = 4.9 * Math.Pow(layering.TemperatureScale, 2) * heatFactor * heightFactor;
        double ofVelocity = 4 * Math.Pow(frictionVelocity, 2) * windFactor * heightFactor;
        return (ofTemperature / Math.Pow(2 * air.Temperature.Kelvin, 2))
            + (11.0 / 6 * ofVelocity / Math.Pow(air.SoundSpeed, 2));
    }
}
