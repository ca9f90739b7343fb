using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>Where the sun stands.</summary>
internal static class Sun
{
    private static readonly DateTime Epoch = new(2000, 1, 1, 12, 0, 0, DateTimeKind.Unspecified);

    /// <summary>
    /// Degrees above the horizon, to about 0.02; the Astronomical Almanac's formulas of low precision, as Michalsky
    /// gives them in Solar Energy 40 (1988), 227-235.
    /// </summary>
    /// <param name="utc">The time.</param>
    /// <param name="place">The longitude east and the latitude north, in degrees.</param>
    public static double Elevation(DateTime utc, Vec2 place)
    {
        double days = (utc - Epoch).TotalDays;
        double anomaly = double.DegreesToRadians(357.528 + (0.9856003 * days));
        double meanLongitude = 280.460 + (0.9856474 * days);
        double longitude = double.DegreesToRadians(
            meanLongitude + (1.915 * Math.Sin(anomaly)) + (0.020 * Math.Sin(2 * anomaly))
        );
        double tilt = double.DegreesToRadians(23.439 - (4e-7 * days));
        double rightAscension = Math.Atan2(Math.Cos(tilt) * Math.Sin(longitude), Math.Cos(longitude));
        double declination = Math.Asin(Math.Sin(tilt) * Math.Sin(longitude));

        double siderealTime = double.DegreesToRadians(280.4606 + (360.98564737 * days) + place.X);
        double latitude = double.DegreesToRadians(place.Y);
        double sine =
            (Math.Sin(latitude) * Math.Sin(declination))
            + (Math.Cos(latitude) * Math.Cos(declination) * Math.Cos(siderealTime - rightAscension));
        return double.RadiansToDegrees(Math.Asin(Math.Clamp(sine, -1, 1)));
    }
}
