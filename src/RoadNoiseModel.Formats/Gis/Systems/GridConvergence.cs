using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Finds true north on a map, whose y axis points there only along its central meridian.</summary>
internal static class GridConvergence
{
    /// <summary>Meters each way over which a meridian is straight, and yet the rounding of degrees is lost.</summary>
    private const double Step = 100;

    /// <summary>
    /// The direction of true north at a place of a site, in degrees clockwise from the y axis. It is null where the
    /// system cannot be computed, or the place is not on the earth.
    /// </summary>
    public static double? TrueNorth(Frame frame, Vec2 place)
    {
        if (!frame.Crs.Definition.IsComputable)
        {
            return null;
        }

        try
        {
            Func<Vec2, Vec2> toDegrees = CrsTransformation.ToDegrees(frame.Crs, "crs");
            double LongitudeAt(Vec2 point) => toDegrees(point * (1 / frame.Unit)).X;
            double Eastward(Vec2 step) =>
                Math.IEEERemainder(LongitudeAt(place + step) - LongitudeAt(place - step), 360);

            // North is the way along which the longitude does not change.
            double radians = Math.Atan2(-Eastward(new Vec2(0, Step)), Eastward(new Vec2(Step, 0)));
            return double.RadiansToDegrees(radians);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
