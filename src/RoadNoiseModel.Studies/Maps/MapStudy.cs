namespace RoadNoiseModel.Studies.Maps;

/// <summary>Maps levels, changes or insertion loss on a grid. For a huge map, see <see cref="TiledMap"/>.</summary>
public static class MapStudy
{
    /// <summary>Makes a whole map in memory.</summary>
    /// <param name="subject">What is mapped.</param>
    /// <param name="options">The area, spacing and height.</param>
    /// <param name="progress">Told how far the work is.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="TooManyCellsException">It has more cells than <see cref="MapOptions.MostCells"/>.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static MapResult Run(
        MapSubject subject,
        MapOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var map = new TiledMap(subject, options);
        var cache = new MemoryTileCache();
        map.Make(map.Tiles(MapPart.Whole), cache, progress, cancellation);
        return map.Merge(cache);
    }
}
