using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>Turns a report of the weather into the gradients of the lowest tens of meters of air.</summary>
internal static class SurfaceLayer
{
    /// <summary>Null if the site has no weather.</summary>
    public static Atmosphere? Of(Site site)
    {
        if (site.Weather is not { } weather)
        {
            return null;
        }

        double windLog =
            weather.WindSpeed.MetresPerSecond / Math.Log(1 + (weather.WindHeight.Metres / SoundProfile.Roughness));
        double? bearing = double.DegreesToRadians(weather.WindFrom + site.TrueNorth ?? 0);
        Vec2? toward = weather.WindFrom is null ? null : new Vec2(-Math.Sin(bearing.Value), -Math.Cos(bearing.Value));
        double heatLinear =
            (weather.TemperatureGradient ?? 0) * site.Air.SoundSpeed / (2 * site.Air.Temperature.Kelvin);
        return new Atmosphere(windLog, WindLinear: 0, toward, HeatLog: 0, heatLinear, Turbulence: 0);
    }
}
