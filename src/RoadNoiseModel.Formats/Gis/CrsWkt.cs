using System.Text.RegularExpressions;
using ProjNet.CoordinateSystems;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Tables;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Reads coordinate systems in well-known text (WKT 1), and tells which ProjNet gets right.</summary>
internal static partial class CrsWkt
{
    /// <summary>The part by which an angular unit may differ from a degree, whose radians a text rounds.</summary>
    private const double DegreeTolerance = 1e-9;

    /// <summary>The text of the projected or geographic system, without any vertical or compound one.</summary>
    public static string HorizontalPart(string wkt, string place)
    {
        Match found = HorizontalSystem().Match(wkt);
        if (!found.Success)
        {
            throw new InputException(
                place,
                "this is not a coordinate system in WKT 1; state the system by its EPSG code"
            );
        }

        return found.Value;
    }

    /// <summary>A system's name, which is the first quoted text in it.</summary>
    public static ReadOnlySpan<char> NameIn(string wkt)
    {
        ReadOnlySpan<char> afterQuote = wkt.AsSpan(wkt.IndexOf('"', StringComparison.Ordinal) + 1);
        return afterQuote[..afterQuote.IndexOf('"')];
    }

    /// <summary>Web Mercator is told by its name, which programs spell in several ways.</summary>
    public static bool IsWebMercatorInMetres(string wkt) => WebMercatorName().IsMatch(wkt) && !FootUnit().IsMatch(wkt);

    /// <summary>Without the axes, so that easting or longitude comes first, and with Esri's names translated.</summary>
    public static CoordinateSystem Parse(string wkt, string place)
    {
        string plain = AxisOrExtension().Replace(wkt, "");
        plain = RenameProjection(plain, "Gauss_Kruger", "Transverse_Mercator");
        plain = RenameProjection(plain, "Double_Stereographic", "Oblique_Stereographic");
        return Library.Call(place, "coordinate system", () => new CoordinateSystemFactory().CreateFromWkt(plain));
    }

    /// <summary>ProjNet is silently wrong for several others, such as Hotine, Krovak and Cassini.</summary>
    public static bool IsTrusted(IProjection projection) =>
        InputTable.Key(projection.ClassName ?? "") switch
        {
            "TRANSVERSEMERCATOR" or "ALBERSCONICEQUALAREA" or "ALBERS" or "OBLIQUESTEREOGRAPHIC" => true,
            "LAMBERTCONFORMALCONIC2SP" or "LAMBERTCONFORMALCONIC" => HasTwoParallelsAndNoScale(projection),
            _ => false,
        };

    /// <summary>Whether angles are degrees from Greenwich, and no axis points west or south.</summary>
    public static bool HasUsualAxes(GeographicCoordinateSystem geographic, string wkt)
    {
        double degreesInUnit = double.RadiansToDegrees(geographic.AngularUnit.RadiansPerUnit);
        return geographic.PrimeMeridian.Longitude == 0
            && Math.Abs(degreesInUnit - 1) < DegreeTolerance
            && !BackwardAxis().IsMatch(wkt);
    }

    private static bool HasTwoParallelsAndNoScale(IProjection projection) =>
        Parameter(projection, "STANDARDPARALLEL2") is not null && Parameter(projection, "SCALEFACTOR") is null or 1;

    private static double? Parameter(IProjection projection, string key)
    {
        for (int index = 0; index < projection.NumParameters; index++)
        {
            ProjectionParameter parameter = projection.GetParameter(index);
            if (InputTable.Key(parameter.Name) == key)
            {
                return parameter.Value;
            }
        }

        return null;
    }

    private static string RenameProjection(string wkt, string from, string to) =>
        wkt.Replace($"PROJECTION[\"{from}\"]", $"PROJECTION[\"{to}\"]", StringComparison.Ordinal);

    [GeneratedRegex(
        """
            (PROJCS|GEOGCS) \[ "[^"]*"                       # the keyword and the name,
            (?> [^\[\]]+ | (?<open>\[) | (?<-open>\]) )*     # then any text, with its brackets counted,
            (?(open)(?!)) \]                                 # up to the bracket that closes the first
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex HorizontalSystem();

    [GeneratedRegex(
        "Mercator_Auxiliary_Sphere|Pseudo.Mercator|Web.Mercator|Popular.Visuali",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex WebMercatorName();

    [GeneratedRegex("""UNIT\["[^"]*[Ff]oot""")]
    private static partial Regex FootUnit();

    [GeneratedRegex(@",\s*(AXIS|EXTENSION)\[[^\]]*\]")]
    private static partial Regex AxisOrExtension();

    [GeneratedRegex(@",\s*(WEST|SOUTH)\]")]
    private static partial Regex BackwardAxis();
}
