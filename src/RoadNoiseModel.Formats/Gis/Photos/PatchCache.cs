using System.Numerics;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Keeps the parts of photographs that were decoded last, so that views which overlap share them.</summary>
/// <param name="photoCount">How many photographs share its room.</param>
/// <param name="mostCells">Its room, in cells of four bytes.</param>
internal sealed class PatchCache(int photoCount, long mostCells = PatchCache.UsualCells)
{
    /// <summary>256 MB.</summary>
    private const long UsualCells = 64_000_000;

    /// <summary>The cells round a window that a mean at its edge may reach.</summary>
    private const int MarginCells = 3;

    /// <summary>The one that was used last comes last.</summary>
    private readonly List<Entry> entries = [];

    private readonly Dictionary<AerialPhoto, PhotoHeader> surveyed = [];

    /// <summary>A patch that holds a window of a photograph.</summary>
    /// <param name="photo">The photograph.</param>
    /// <param name="window">The window.</param>
    /// <param name="pixelsInCell">How many of the photograph's pixels a cell may be wide.</param>
    /// <param name="cancellation">Stops the work.</param>
    public PhotoPatch Get(AerialPhoto photo, PixelWindow window, double pixelsInCell, CancellationToken cancellation)
    {
        PixelWindow whole = photo.Header.Whole;
        int longerSide = Math.Max(whole.Columns, whole.Rows);
        int reduction = 1 << BitOperations.Log2((uint)Math.Clamp(pixelsInCell, 1, longerSide));
        reduction = Math.Max(reduction, ReductionToFit(window, mostCells));
        PixelWindow needed = window.Grown(MarginCells * reduction).Within(whole);
        Entry entry = entries
            .Where(one => one.Photo == photo && one.Reduction <= reduction && one.Window.Contains(needed))
            .MaxBy(one => one.Reduction)
            ?? Read(photo, needed, reduction, cancellation);
        entries.Remove(entry);
        entries.Add(entry);
        return entry.Patch;
    }

    private static long CellsIn(PixelWindow window, int reduction) => window.InCells(reduction, reduction).Count;

    /// <summary>The least power of two at which a window has no more than so many cells.</summary>
    private static int ReductionToFit(PixelWindow window, long cells)
    {
        int reduction = 1;
        while (CellsIn(window, reduction) > Math.Max(1, cells))
        {
            reduction *= 2;
        }

        return reduction;
    }

    private Entry Read(AerialPhoto photo, PixelWindow window, int reduction, CancellationToken cancellation)
    {
        // Rows are decoded whole whatever is wanted of them, so more is kept than is wanted. It takes half of
        // the photograph's room, so that a distant view and a close one can both be kept.
        if (photo.Header is { IsStoredInRows: true, Levels.Length: 1 })
        {
            long share = mostCells / (2 * photoCount);
            reduction = Math.Min(reduction, ReductionToFit(photo.Header.Whole, share));
            window = Widened(window, photo.Header.Whole, reduction, share);
        }

        long room = mostCells - CellsIn(window, reduction);
        while (entries.Count > 0 && entries.Sum(one => one.Patch.Cells.Count) > room)
        {
            entries.RemoveAt(0);
        }

        PhotoPatch patch = Library.Call(photo.Path, "photograph", () =>
            PatchReader.Read(Surveyed(photo, cancellation), window, reduction, cancellation)
        );
        return new Entry(photo, window, reduction, patch);
    }

    private static PixelWindow Widened(PixelWindow window, PixelWindow whole, int reduction, long cells)
    {
        // Each step is half of the one before, and is taken if the window then still fits.
        for (int margin = Math.Max(whole.Columns, whole.Rows); margin > 0; margin /= 2)
        {
            PixelWindow wider = window.Grown(margin).Within(whole);
            window = CellsIn(wider, reduction) <= cells ? wider : window;
        }

        return window;
    }

    private PhotoHeader Surveyed(AerialPhoto photo, CancellationToken cancellation)
    {
        if (!surveyed.TryGetValue(photo, out PhotoHeader? header))
        {
            header = photo.Header with { Bands = BandSurvey.Settle(photo.Header, cancellation) };
            surveyed.Add(photo, header);
        }

        return header;
    }

    private sealed record Entry(AerialPhoto Photo, PixelWindow Window, int Reduction, PhotoPatch Patch);
}
