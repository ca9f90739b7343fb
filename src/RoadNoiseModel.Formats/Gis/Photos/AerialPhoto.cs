using RoadNoiseModel.Geometry;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// An aerial photograph to draw beneath a plan: a GeoTIFF, or a TIFF, PNG or JPEG image with a world file.
/// </summary>
public sealed class AerialPhoto
{
    /// <summary>Metres round a site's objects that a plan may show.</summary>
    private const double PlanMargin = 100;

    private const double MetresInMile = 5280 * Length.MetresPerFoot;
    private const double MetresInKilometre = 1000;

    /// <summary>Site metres in the unit that the site's coordinates are written in.</summary>
    private readonly double siteUnit;

    private AerialPhoto(string path, Georeference where, Crs? assumed)
    {
        List<string> warnings = [];
        PhotoHeader header = PhotoKinds.ReadHeader(path, warnings);
        CellPlacement cells = header.Place.FinalPlacement(header.Whole.Columns, header.Whole.Rows);
        Path = path;
        siteUnit = where.Unit;
        Header = header with { Bands = header.Bands.WithNoData(header.Place.Aux?.Band().NoData) };
        Crs = SystemOf(header.Place, where, path, warnings);
        Place = new PhotoPlace(cells, header.Whole, Crs ?? assumed, where, path);
        Files = [.. RasterSidecars.All(path).Prepend(path).Select(file => System.IO.Path.GetFullPath(file))];
        Warnings = [.. warnings];
    }

    /// <summary>The image's file, as it was given.</summary>
    public string Path { get; }

    /// <summary>The full paths of the image and of the files beside it that bear on it.</summary>
    public ImmutableArray<string> Files { get; }

    /// <summary>What was left out or assumed, each in words that can follow the file's name and a colon.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>The system that it states; null if it states none, and its coordinates are the site's.</summary>
    public Crs? Crs { get; }

    /// <summary>Its width in pixels.</summary>
    public int Columns => Header.Whole.Columns;

    /// <summary>Its height in pixels.</summary>
    public int Rows => Header.Whole.Rows;

    /// <summary>The shorter side of a pixel on the ground.</summary>
    public Length PixelSize => Length.FromMetres(Place.PixelSize);

    internal PhotoHeader Header { get; }

    internal PhotoPlace Place { get; }

    /// <summary>Reads a photograph's size and place. Its pixels are read only when it is drawn.</summary>
    /// <param name="path">The image. A world file, a .prj file and an .aux.xml file are looked for beside it.</param>
    /// <param name="where">The site's system and unit, which a photograph with no system is taken to share.</param>
    /// <exception cref="InputException">It is missing, is not a photograph that is read, or has no place.</exception>
    public static AerialPhoto Open(string path, Georeference where) => Open(path, where, assumed: null);

    /// <summary>Says where the photograph lies, if that is away from a site.</summary>
    /// <param name="sites">The site, or all of its cases.</param>
    /// <returns>Words like those of <see cref="Warnings"/>; null if it shows some of the site.</returns>
    public string? DoubtAbout(params IEnumerable<Site> sites)
    {
        ArgumentNullException.ThrowIfNull(sites);
        IEnumerable<SiteObject> objects = sites.SelectMany(site => site.Objects);
        Vec2[] points = [.. objects.SelectMany(item => item.Points).Select(point => point.Plan)];
        if (points.Length == 0)
        {
            return null;
        }

        Box site = Box.Around(points);
        if (!Place.WindowOf(site with { Half = site.Half + new Vec2(PlanMargin, PlanMargin) }).IsEmpty)
        {
            return null;
        }

        double metres = (Place.Bounds.Centre - site.Centre).Length;
        string distance =
            siteUnit == 1
                ? Invariant($"{metres / MetresInKilometre:N1} km")
                : Invariant($"{metres / MetresInMile:N1} miles");
        string advice = Crs is null ? "; if it is in another system, put a .prj file beside it" : "";
        return $"it lies {distance} from the site, at {Reach(Place.Bounds)}, and the site is at {Reach(site)}{advice}";
    }

    /// <summary>The same, with the system to assume if the photograph states none.</summary>
    internal static AerialPhoto Open(string path, Georeference where, Crs? assumed)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(where);
        return new AerialPhoto(path, where, assumed);
    }

    private static Crs? SystemOf(RasterPlace place, Georeference where, string path, List<string> warnings)
    {
        // A local system says no more than that the coordinates are somebody's own.
        if (place.ReadCrs() is not { Definition.Datum: not null } crs)
        {
            return null;
        }

        place.WarnOfSecondSystem(new Lazy<Crs?>(crs));
        if (where.Crs is { } ofSite)
        {
            if (CrsTransformation.DatumDoubt(crs, ofSite) is { } doubt)
            {
                warnings.Add($"it {doubt}");
            }

            return crs;
        }

        const string Advice = "state the site's system in the scenario, as in: crs EPSG:3735";
        if (crs.IsGeographic || crs.Code == Crs.WebMercator)
        {
            throw new InputException(path, $"it is in {crs.Name}, and the site has no coordinate system; {Advice}");
        }

        warnings.Add($"the site has no coordinate system, and is taken to be in this file's, {crs.Name}; {Advice}");
        return crs;
    }

    private string Reach(Box box)
    {
        Vec2 low = box.Low * (1 / siteUnit);
        Vec2 high = box.High * (1 / siteUnit);
        return $"({Whole(low.X)}, {Whole(low.Y)}) to ({Whole(high.X)}, {Whole(high.Y)})";

        // Adding zero drops the sign of a negative zero.
        static string Whole(double number) => Invariant($"{Math.Round(number) + 0.0:F0}");
    }
}
