using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// Draws views of a site from aerial photographs, later ones over earlier ones. A view is in the site's metres. What
/// has been decoded is kept for the next view, so views are drawn one at a time.
/// </summary>
internal sealed class PhotoMosaic(IReadOnlyList<AerialPhoto> photos)
{
    /// <summary>Beyond this a picture takes hundreds of megabytes.</summary>
    private const int MostPixelsOnSide = 8000;

    /// <summary>JPEG keeps hue at half its resolution, so enlarging is of use up to twice the size.</summary>
    private const double MostEnlargement = 2;

    private readonly PatchCache cache = new(photos.Count);
    private readonly Lock drawing = new();

    /// <summary>Whether any photograph reaches into a view.</summary>
    public bool Covers(Box view) => photos.Any(photo => !photo.Place.WindowOf(view).IsEmpty);

    /// <summary>A baseline JPEG file that fills the view exactly, north up, and white where nothing shows.</summary>
    /// <param name="view">The part of the site.</param>
    /// <param name="mostPixelsAcross">The most pixels along the view's longer side.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>Null if no photograph reaches into the view.</returns>
    /// <exception cref="InputException">A photograph's pixels are damaged, or its file has gone.</exception>
    public byte[]? Jpeg(Box view, int mostPixelsAcross, CancellationToken cancellation) =>
        Draw(view, mostPixelsAcross, cancellation)?.ToJpeg();

    /// <summary>The picture of <see cref="Jpeg"/>, before it is compressed.</summary>
    public PhotoCanvas? Draw(Box view, int mostPixelsAcross, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(mostPixelsAcross);
        if (!(view.Half.X > 0 && view.Half.Y > 0 && double.IsFinite(view.Half.Length + view.Centre.Length)))
        {
            throw new ArgumentOutOfRangeException(nameof(view), "The view must have a finite width and height.");
        }

        AerialPhoto[] shown = [.. photos.Where(photo => !photo.Place.WindowOf(view).IsEmpty)];
        if (shown.Length == 0)
        {
            return null;
        }

        double longerSide = 2 * Math.Max(view.Half.X, view.Half.Y);
        double finestUseful = shown.Min(photo => photo.Place.PixelSize) / MostEnlargement;
        double metresInPixel = Math.Max(finestUseful, longerSide / Math.Min(mostPixelsAcross, MostPixelsOnSide));
        int PixelsIn(double half) => Math.Max(1, (int)Math.Round(2 * half / metresInPixel));
        var canvas = new PhotoCanvas(view, PixelsIn(view.Half.X), PixelsIn(view.Half.Y));
        lock (drawing)
        {
            foreach (AerialPhoto photo in shown)
            {
                Vec2 size = canvas.PixelSizeIn(photo.Place);
                PhotoPatch patch = cache.Get(photo, photo.Place.WindowOf(view), Math.Min(size.X, size.Y), cancellation);
                canvas.Draw(photo, patch, cancellation);
            }
        }

        return canvas;
    }
}
