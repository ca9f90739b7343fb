using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>Maps several versions of a site for the contours of a report.</summary>
internal static class ContourMaps
{
    private const double UsualCells = 1500;
    private const int MostCells = 4_000_000;

    public static ContourMapSet Make(
        IReadOnlyList<Site> sites,
        Box view,
        ContourMapOptions options,
        IProgress<double>? progress,
        CancellationToken cancellation
    )
    {
        double cell = options.Cell ?? Math.Sqrt(4 * view.Half.X * view.Half.Y / UsualCells);
        var beyond = new Vec2(cell, cell);
        Lattice cells = Lattice.Over(view.Low - beyond, view.High + beyond, cell);
        if (cells.Count > MostCells)
        {
            throw new TooManyCellsException(cells.Count, MostCells);
        }

        var map = new NoiseMap(cells, IsExact: false);
        List<Grid> grids = [];
        foreach (Site site in sites)
        {
            var field = new LevelField(site, minus: null, options.Height, options.Prediction);
            grids.Add(map.Whole(tile => map.Make(tile, field, progress: null, cancellation)));
            progress?.Report((double)grids.Count / sites.Count);
        }

        return new ContourMapSet([.. grids], cell, Accuracy: null, Warnings: []);
    }
}
