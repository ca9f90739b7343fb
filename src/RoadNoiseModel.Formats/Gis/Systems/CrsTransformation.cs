using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>The way from one system's coordinates to another's: off the map, across datums, and onto the map.</summary>
internal static class CrsTransformation
{
    /// <summary>Some data count longitude from 0 to 360 degrees.</summary>
    private const double LargestLongitude = 360;

    private const double LargestLatitude = 90;

    /// <summary>What it takes to go from one datum to another.</summary>
    private enum Passage
    {
        /// <summary>They are the same, or both are taken as WGS 84.</summary>
        None,

        /// <summary>One is known only by its ellipsoid, which the other shares, so they are taken as one.</summary>
        Presumed,
        Shift,
        Unknown,
    }

    /// <exception cref="InputException">A projection or a datum shift on the way is not known.</exception>
    public static Func<Vec2, Vec2> Between(Crs from, Crs to, string place)
    {
        if (from.IsSameAs(to))
        {
            return point => point;
        }

        CrsDefinition source = from.Definition;
        CrsDefinition target = to.Definition;
        Passage passage = PassageBetween(source.Datum, target.Datum);
        if (!source.IsGeographic && passage is (Passage.None or Passage.Presumed) && source.HasSameGrid(target))
        {
            return point =>
                target.Axes.FromEastAndNorth(source.Axes.ToEastAndNorth(point)) * (source.Unit / target.Unit);
        }

        RequireComputable(from, to.Name, place);
        RequireComputable(to, from.Name, place);
        if (passage == Passage.Unknown)
        {
            throw new InputException(
                place,
                $"no datum shift is known for {(source.Datum!.LeadsToWgs84 ? to : from).Name}, and without one a "
                    + "point can be 100 m off; reproject the data in a GIS"
            );
        }

        Func<Vec2, Vec2> unproject = ToDegrees(from, place);
        Func<Vec2, Vec2> project = FromDegrees(to, place);
        if (passage != Passage.Shift)
        {
            return point => project(unproject(point));
        }

        Func<Vec2, Vec2> shift = Guarded(() => ProjNetSteps.Shift(source.Datum!, target.Datum!), place);
        return point => project(shift(unproject(point)));
    }

    /// <summary>What is uncertain in going from one datum to the other, to follow a file's name; or null.</summary>
    public static string? DatumDoubt(Crs from, Crs to)
    {
        if (from.IsSameAs(to) || PassageBetween(from.Definition.Datum, to.Definition.Datum) == Passage.None)
        {
            return null;
        }

        GeodeticDatum?[] datums = [from.Definition.Datum, to.Definition.Datum];
        if (Array.Find(datums, datum => datum is { IsUnidentified: true }) is { } unidentified)
        {
            return $"is placed without a shift for the datum '{unidentified.Name}', which is known only by its "
                + "ellipsoid; if it needs one, a point can be 100 m off";
        }

        return $"is moved from the datum of {from.Name} to that of {to.Name}, which is good to a few meters only";
    }

    /// <summary>From a system's coordinates to degrees from Greenwich, on its own datum.</summary>
    public static Func<Vec2, Vec2> ToDegrees(Crs crs, string place)
    {
        RequireComputable(crs, "longitude and latitude", place);
        CrsDefinition system = crs.Definition;
        Func<Vec2, Vec2> unproject = Guarded(() => Unprojection(system), place);
        return point =>
        {
            Vec2 degrees = unproject(system.Axes.ToEastAndNorth(point) * system.Unit);
            bool isOnEarth = Math.Abs(degrees.X) <= LargestLongitude && Math.Abs(degrees.Y) <= LargestLatitude;
            if (!isOnEarth)
            {
                string written = FormattableString.Invariant($"({point.X}, {point.Y})");
                throw new InputException(place, $"{written} is not a place in {crs.Name}; x or longitude comes first");
            }

            return new Vec2(Math.IEEERemainder(degrees.X + system.PrimeMeridian, 360), degrees.Y);
        };
    }

    private static Func<Vec2, Vec2> FromDegrees(Crs crs, string place)
    {
        CrsDefinition system = crs.Definition;
        Func<Vec2, Vec2> project = Guarded(() => Projection(system), place);
        return degrees =>
        {
            Vec2 projected = project(new Vec2(degrees.X - system.PrimeMeridian, degrees.Y));
            if (!double.IsFinite(projected.X + projected.Y))
            {
                string written = FormattableString.Invariant($"longitude {degrees.X:F4}, latitude {degrees.Y:F4}");
                throw new InputException(place, $"{written} is not a place in {crs.Name}");
            }

            return system.Axes.FromEastAndNorth(projected) * (1 / system.Unit);
        };
    }

    private static Func<Vec2, Vec2> Projection(CrsDefinition system) =>
        system.Projection switch
        {
            null => degrees => degrees,
            { Method: ProjectionMethod.HotineFromCentre or ProjectionMethod.HotineFromNaturalOrigin } hotine =>
                new HotineProjection(hotine, system.Datum!.Spheroid).Project,
            { } other => ProjNetSteps.Project(other, system.Datum!.Spheroid),
        };

    private static Func<Vec2, Vec2> Unprojection(CrsDefinition system) =>
        system.Projection switch
        {
            null => degrees => degrees,
            { Method: ProjectionMethod.HotineFromCentre or ProjectionMethod.HotineFromNaturalOrigin } hotine =>
                new HotineProjection(hotine, system.Datum!.Spheroid).Unproject,
            { } other => ProjNetSteps.Unproject(other, system.Datum!.Spheroid),
        };

    /// <summary>ProjNet reports parameters or a point that it cannot use by many kinds of exception.</summary>
    private static Func<Vec2, Vec2> Guarded(Func<Func<Vec2, Vec2>> makeStep, string place)
    {
        Func<Vec2, Vec2> step = Library.Call(place, "coordinate system", makeStep);
        return point => Library.Call(place, "point", () => step(point));
    }

    private static Passage PassageBetween(GeodeticDatum? from, GeodeticDatum? to)
    {
        if (from is null || to is null)
        {
            return from == to ? Passage.None : Passage.Unknown;
        }

        if ((from.IsWgs84 && to.IsWgs84) || from.IsSameAs(to))
        {
            return Passage.None;
        }

        if ((from.IsUnidentified || to.IsUnidentified) && from.Spheroid.IsSameAs(to.Spheroid))
        {
            return Passage.Presumed;
        }

        return from.LeadsToWgs84 && to.LeadsToWgs84 ? Passage.Shift : Passage.Unknown;
    }

    private static void RequireComputable(Crs crs, string other, string place)
    {
        if (crs.Definition.Datum is null)
        {
            throw new InputException(
                place,
                $"{crs.Name} is a local system, which has no known place in {other}; "
                    + "if the data are in a known system, state it with 'crs'"
            );
        }

        if (crs.Definition.Projection is { IsComputable: false } projection)
        {
            string parameter =
                projection.Method == ProjectionMethod.Other ? "" : $" with {projection.OtherTerms[0].Key}";
            throw new InputException(
                place,
                $"{crs.Name} uses the projection {projection.Name}{parameter}, which cannot be transformed to or from "
                    + $"{other}; keep every file in the one system, or reproject the data to UTM in a GIS"
            );
        }
    }
}
