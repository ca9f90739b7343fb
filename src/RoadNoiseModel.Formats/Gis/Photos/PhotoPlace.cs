using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// The ways between a photograph and the site. A place in the photograph is in columns and rows from its outer
/// corner, so the middle of its first pixel is (0.5, 0.5).
/// </summary>
internal sealed class PhotoPlace
{
    /// <summary>A straight edge bends a little in another system, so it is followed in so many steps.</summary>
    private const int StepsOnSide = 8;

    /// <summary>Metres. No camera's pixel is smaller, and no use is a larger one.</summary>
    private const double SmallestPixel = 1e-4;
    private const double LargestPixel = 1e5;

    private static readonly Vec2 HalfPixel = new(0.5, 0.5);

    private readonly CellPlacement cells;
    private readonly PixelWindow whole;
    private readonly Func<Vec2, Vec2> fromSite;

    /// <param name="cells">Where the pixels lie in the file's coordinates.</param>
    /// <param name="whole">All of the pixels.</param>
    /// <param name="crs">The system of those coordinates; null if they are the site's own.</param>
    /// <param name="where">The site's system.</param>
    /// <param name="path">The file, for a message.</param>
    public PhotoPlace(CellPlacement cells, PixelWindow whole, Crs? crs, Georeference where, string path)
    {
        cells.RequirePossible(path);
        this.cells = cells;
        this.whole = whole;
        Func<Vec2, Vec2> toSite;
        if (crs is not null && where.Frame is { } frame)
        {
            toSite = frame.From(crs, path);
            fromSite = frame.To(crs, path);
        }
        else
        {
            double unit = crs is null ? where.Unit : Frame.Of(crs, isMetric: where.Unit == 1).Unit;
            toSite = point => point * unit;
            fromSite = point => point * (1 / unit);
        }

        Vec2 InSite(Vec2 pixel) => toSite(cells.Centre(pixel.X - HalfPixel.X, pixel.Y - HalfPixel.Y));
        var middle = new Vec2(whole.Columns / 2.0, whole.Rows / 2.0);
        Bounds = Box.Around([.. PointsOver(new Box(middle, middle)).Select(InSite)]);
        double width = (InSite(middle + new Vec2(1, 0)) - InSite(middle)).Length;
        double height = (InSite(middle + new Vec2(0, 1)) - InSite(middle)).Length;
        PixelSize = Math.Min(width, height);
        if (!(PixelSize >= SmallestPixel && Math.Max(width, height) <= LargestPixel))
        {
            throw new InputException(
                path,
                FormattableString.Invariant($"its pixels would measure {width:G3} by {height:G3} m; ")
                    + "if its coordinates are degrees, put a .prj file beside it that says so"
            );
        }
    }

    /// <summary>The box round the photograph, in the site's metres.</summary>
    public Box Bounds { get; }

    /// <summary>Metres along the shorter side of a pixel.</summary>
    public double PixelSize { get; }

    public Vec2 InPhoto(Vec2 sitePoint) => cells.CellAt(fromSite(sitePoint)) + HalfPixel;

    /// <summary>The pixels that may lie in a view of the site. It is empty if none does.</summary>
    public PixelWindow WindowOf(Box view) =>
        Bounds.Touches(view) ? whole.Under(Box.Around([.. PointsOver(view).Select(InPhoto)])) : default;

    private static IEnumerable<Vec2> PointsOver(Box box) =>
        from across in Enumerable.Range(0, StepsOnSide + 1)
        from up in Enumerable.Range(0, StepsOnSide + 1)
        select box.Low + (new Vec2(box.Half.X * across, box.Half.Y * up) * (2.0 / StepsOnSide));
}
