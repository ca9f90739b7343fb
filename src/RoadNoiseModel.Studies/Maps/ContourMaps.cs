using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// Maps several versions of a site for the contours of a report. The cells are fine, but only those that matter most
/// are calculated, and roughly, so the time is bounded. Versions that differ only in traffic share a tracing, and a
/// version that is like an earlier one takes its detail from that.
/// </summary>
internal static class ContourMaps
{
    /// <summary>Metres. Cells of this size show the shadow of a house, and the gap to the next.</summary>
    private const double UsualCell = 5;

    /// <summary>Of a map whose cell is not given: fewer look coarse, and more do not show.</summary>
    private const double FewestUsualCells = 10_000;
    private const double MostUsualCells = 100_000;

    /// <summary>Of a map whose cell is given, so that the page stays of a size that a browser opens.</summary>
    private const int MostCells = 4_000_000;

    /// <param name="sites">The versions, best with each after the one that it is most like.</param>
    /// <param name="view">What the maps must cover.</param>
    /// <param name="options">Their height, cell and precision.</param>
    /// <param name="progress">Told the part of the work that is done.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="TooManyCellsException">The given cell is too small for the view.</exception>
    public static ContourMapSet Make(
        IReadOnlyList<Site> sites,
        Box view,
        ContourMapOptions options,
        IProgress<double>? progress,
        CancellationToken cancellation
    )
    {
        double usualCell = CellFor(view);
        double cell = options.Cell ?? usualCell;
        double fineness = usualCell / cell;
        Lattice cells = CellsOver(view, cell);

        List<SharedTracing> tracings = SharedTracing.Group(sites, Sharing.Alike);
        List<ContourSheet> sheets = [];
        var grids = new Grid[sites.Count];
        foreach (SharedTracing tracing in tracings)
        {
            var field = new ContourField(tracing, sites, options.Height, options.Prediction);
            var sheet = new ContourSheet(field, cells, earlier: sheets, cancellation);
            var effort = MapEffort.For(sheet, options.Prediction.Precision, fineness);
            var ofSheet = new PartProgress(progress, sheets.Count, tracings.Count);
            new SheetRefiner(sheet, effort, options.KeyLevel).Run(ofSheet, cancellation);
            sheet.Fill(cancellation);
            if (effort.IsRough)
            {
                sheet.RemoveSpeckle();
            }

            sheets.Add(sheet);
            foreach ((int version, int site) in field.SiteIndexes.Index())
            {
                grids[site] = sheet.GridOf(version);
            }
        }

        double? accuracy = SpotCheck.Accuracy(sheets, cancellation);
        IEnumerable<GroundGap> gaps = sheets.SelectMany(sheet => sheet.Field.Ground.Gaps(cell));
        progress?.Report(1);
        return new ContourMapSet([.. grids], cell, accuracy, GroundGaps.Warnings(gaps, cells, options.WarnsInFeet));
    }

    private static double CellFor(Box view)
    {
        double area = 4 * view.Half.X * view.Half.Y;
        return Math.Clamp(UsualCell, Math.Sqrt(area / MostUsualCells), Math.Sqrt(area / FewestUsualCells));
    }

    /// <summary>They reach one cell beyond the view, so that the contours close out of sight.</summary>
    private static Lattice CellsOver(Box view, double cell)
    {
        var beyond = new Vec2(cell, cell);
        Lattice cells = Lattice.Over(view.Low - beyond, view.High + beyond, cell);
        if (cells.Count > MostCells)
        {
            throw new TooManyCellsException(cells.Count, MostCells);
        }

        return cells;
    }
}
