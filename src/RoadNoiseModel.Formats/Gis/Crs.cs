using System.Text.RegularExpressions;
using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>A coordinate reference system that ProjNet is known to get right. Easting or longitude always comes first.</summary>
public sealed partial class Crs
{
    /// <summary>The EPSG code of Web Mercator, the system of web maps, which does not keep lengths.</summary>
    public const int WebMercator = 3857;

    /// <summary>ProjNet is silently wrong for several others, such as Hotine, Krovak and Cassini.</summary>
    private static readonly string[] Trusted =
    [
        "TRANSVERSEMERCATOR",
        "LAMBERTCONFORMALCONIC2SP",
        "LAMBERTCONFORMALCONIC",
        "ALBERSCONICEQUALAREA",
        "ALBERS",
        "OBLIQUESTEREOGRAPHIC",
    ];

    private readonly CoordinateSystem system;

    private Crs(CoordinateSystem system, string wkt, int? code) => (this.system, Wkt, Code) = (system, wkt, code);

    internal static Crs Wgs84 => field ??= FromEpsg(4326, "");

    internal string Wkt { get; }

    /// <summary>Its EPSG code, or null if it has none.</summary>
    public int? Code { get; }

    /// <summary>Its name, with its code if it has one.</summary>
    public string Name => Code is int code ? $"{Wkt.Split('"')[1]} (EPSG:{code})" : Wkt.Split('"')[1];

    internal bool IsGeographic => system is GeographicCoordinateSystem;

    /// <summary>Metres in its unit; for degrees, in the unit of its elevations.</summary>
    internal double Unit => (system as ProjectedCoordinateSystem)?.LinearUnit.MetersPerUnit ?? 1;

    private GeographicCoordinateSystem Geographic =>
        system as GeographicCoordinateSystem ?? ((ProjectedCoordinateSystem)system).GeographicCoordinateSystem;

    private Wgs84ConversionInfo? Shift => Geographic.HorizontalDatum.Wgs84Parameters;

    /// <summary>Datums on the GRS 80 ellipsoid are taken as WGS 84, which holds to a metre or two.</summary>
    private bool IsModern =>
        Math.Abs(Geographic.HorizontalDatum.Ellipsoid.SemiMajorAxis - 6_378_137) < 0.5
        && Shift?.HasZeroValuesOnly != false;

    /// <summary>Finds a system by its EPSG code. The place names the code's source in a message.</summary>
    public static Crs FromEpsg(int code, string place = "crs") =>
        Epsg.Wkt(code is 900913 or 102100 ? code = WebMercator : code) is not { } wkt
            ? throw new InputException(
                place,
                $"EPSG:{code} is not a known projected or geographic system; give a .prj file instead"
            )
        : code == WebMercator ? new Crs(ProjectedCoordinateSystem.WebMercator, wkt, code)
        : Parse(wkt, code, place);

    /// <summary>The system in the .prj file beside a data file, if there is one.</summary>
    internal static Crs? Beside(string path) =>
        InputFile.Sibling(path, ".prj") is { } prj && InputFile.ReadText(prj).Trim() is { Length: > 0 } wkt
            ? FromWkt(wkt, prj)
            : null;

    /// <summary>A known system that has the same name and gives the same coordinates is used instead, for its code and its datum shift.</summary>
    internal static Crs FromWkt(string wkt, string place)
    {
        wkt = Horizontal().Match(wkt) is { Success: true } found
            ? found.Value
            : throw new InputException(
                place,
                "this is not a coordinate system in WKT 1; state the system by its EPSG code"
            );
        string name = wkt.Split('"')[1];
        bool isWebMercator = WebMercatorName().IsMatch(wkt);
        if (isWebMercator && !FootUnit().IsMatch(wkt))
        {
            return FromEpsg(WebMercator, place);
        }

        Crs given = Parse(wkt, null, place);
        (int code, _, string known) = Epsg.Entries()
            .FirstOrDefault(entry =>
                entry.EsriName == name || entry.Wkt.AsSpan(8).StartsWith(name + '"', StringComparison.Ordinal)
            );
        return known is not null && Parse(known, code, place) is var listed && listed.LiesLike(given) ? listed : given;
    }

    internal static Crs UtmAt(Vec2 degrees) =>
        FromEpsg((degrees.Y < 0 ? 32701 : 32601) + Math.Clamp((int)((degrees.X + 180) / 6), 0, 59), "");

    internal bool IsSameAs(Crs other) => Code is null ? Wkt == other.Wkt : Code == other.Code;

    /// <summary>Whether going to the other system takes a datum shift, which is good to a few metres only.</summary>
    internal bool ShiftsTo(Crs other) =>
        IsModern != other.IsModern
        || (
            !IsModern
            && (!SharesEllipsoid(other) || (Shift is not null && other.Shift is not null && !Shift.Equals(other.Shift)))
        );

    internal Func<Vec2, Vec2> To(Crs other, string place)
    {
        if (IsSameAs(other))
        {
            return point => point;
        }

        if (
            ShiftsTo(other)
            && new[] { this, other }.FirstOrDefault(crs => !crs.IsModern && crs.Shift is null) is { } old
        )
        {
            throw new InputException(
                place,
                $"no datum shift is known for {old.Name}, and without one a point can be 100 m off; reproject the data in a GIS"
            );
        }

        // In steps, because ProjNet would apply the shift of one datum even where the other is the same one.
        Func<Vec2, Vec2> unproject = Between(system, Geographic, place),
            project = Between(other.Geographic, other.system, place);
        Func<Vec2, Vec2> shift = ShiftsTo(other)
            ? Between((IsModern ? Wgs84 : this).Geographic, (other.IsModern ? Wgs84 : other).Geographic, place)
            : point => point;
        return point => project(shift(unproject(point)));
    }

    /// <summary>Longitude and latitude on its own datum.</summary>
    internal Vec2 Degrees(Vec2 point, string place) => Between(system, Geographic, place)(point);

    /// <summary>Whether lengths near a point are within 0.5 % of those on the ground, which is 0.04 dB.</summary>
    internal bool IsTrueToScale(Vec2 point, string place)
    {
        const double Step = 100,
            Radius = 6_378_137,
            Eccentricity2 = 0.00669438;
        Vec2 here = Degrees(point, place);
        double latitude = double.DegreesToRadians(here.Y),
            w = Math.Sqrt(1 - (Eccentricity2 * Math.Pow(Math.Sin(latitude), 2)));
        double Ground(Vec2 step) =>
            Degrees(point + (step * (1 / Unit)), place) - here is var moved
                ? double.DegreesToRadians(
                    double.Hypot(moved.X * Math.Cos(latitude) / w, moved.Y * (1 - Eccentricity2) / (w * w * w))
                ) * Radius
                : 0;
        return !IsGeographic
            && Code != WebMercator
            && new Vec2[] { new(Step, 0), new(0, Step) }.All(step => Math.Abs((Ground(step) / Step) - 1) < 0.005);
    }

    private static Func<Vec2, Vec2> Between(CoordinateSystem from, CoordinateSystem to, string place)
    {
        MathTransform? transform =
            from == to
                ? null
                : Library.Call(place, "coordinate system", () =>
                    new CoordinateTransformationFactory().CreateFromCoordinateSystems(from, to).MathTransform
                );
        return point =>
            (from is not GeographicCoordinateSystem || (Math.Abs(point.X) <= 360 && Math.Abs(point.Y) <= 90))
            && Library.Call(place, "point", () => transform?.Transform(point.X, point.Y) ?? (point.X, point.Y))
                is var (x, y)
            && double.IsFinite(x + y)
                ? new Vec2(x, y)
                : throw new InputException(
                    place,
                    FormattableString.Invariant(
                        $"({point.X}, {point.Y}) is not a place in {from.Name}; x or longitude comes first"
                    )
                );
    }

    private static Crs Parse(string wkt, int? code, string place)
    {
        string spelt = Axis()
            .Replace(wkt, "")
            .Replace("PROJECTION[\"Gauss_Kruger\"]", "PROJECTION[\"Transverse_Mercator\"]", StringComparison.Ordinal)
            .Replace(
                "PROJECTION[\"Double_Stereographic\"]",
                "PROJECTION[\"Oblique_Stereographic\"]",
                StringComparison.Ordinal
            );
        var crs = new Crs(
            Library.Call(place, "coordinate system", () => new CoordinateSystemFactory().CreateFromWkt(spelt)),
            wkt,
            code
        );
        IProjection? projection = (crs.system as ProjectedCoordinateSystem)?.Projection;
        double? Parameter(string name) =>
            Enumerable
                .Range(0, projection.NumParameters)
                .Select(projection.GetParameter)
                .FirstOrDefault(p => InputTable.Key(p.Name) == name)
                ?.Value;
        string method = InputTable.Key(projection?.ClassName ?? "");
        bool isTrusted =
            projection is null
            || (
                Trusted.Contains(method)
                && (
                    !method.StartsWith("LAMBERT", StringComparison.Ordinal)
                    || (Parameter("STANDARDPARALLEL2") is not null && Parameter("SCALEFACTOR") is null or 1)
                )
            );
        bool isPlain =
            crs.Geographic.PrimeMeridian.Longitude == 0
            && Math.Abs(double.RadiansToDegrees(crs.Geographic.AngularUnit.RadiansPerUnit) - 1) < 1e-9
            && !Backward().IsMatch(wkt);
        return isTrusted && isPlain
            ? crs
            : throw new InputException(
                place,
                $"{crs.Name} uses {(isTrusted ? "unusual axes or angles" : $"the projection {projection!.ClassName}")}, which cannot be transformed reliably; reproject the data to UTM"
            );
    }

    /// <summary>The PROJCS or GEOGCS, without a vertical system after it or a compound one round it.</summary>
    [GeneratedRegex("""(PROJCS|GEOGCS)\["[^"]*"(?>[^\[\]]+|(?<open>\[)|(?<-open>\]))*(?(open)(?!))\]""")]
    private static partial Regex Horizontal();

    [GeneratedRegex(
        "Mercator_Auxiliary_Sphere|Pseudo.Mercator|Web.Mercator|Popular.Visuali",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex WebMercatorName();

    [GeneratedRegex("""UNIT\["[^"]*[Ff]oot""")]
    private static partial Regex FootUnit();

    [GeneratedRegex(@",\s*(AXIS|EXTENSION)\[[^\]]*\]")]
    private static partial Regex Axis();

    [GeneratedRegex(@",\s*(WEST|SOUTH)\]")]
    private static partial Regex Backward();

    private bool SharesEllipsoid(Crs other) =>
        Math.Abs(
            Geographic.HorizontalDatum.Ellipsoid.SemiMinorAxis
                - other.Geographic.HorizontalDatum.Ellipsoid.SemiMinorAxis
        ) < 0.01;

    private bool LiesLike(Crs other) =>
        IsGeographic == other.IsGeographic
        && SharesEllipsoid(other)
        && new Vec2[] { new(3e5, 2e5), new(4e5, 6e5) }.All(point =>
            IsGeographic || (Degrees(point, "") - other.Degrees(point, "")).Length < 1e-8
        );
}
