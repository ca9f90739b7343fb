using System.Runtime.InteropServices;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// A map that is made tile by tile into a cache, so that the work can be resumed or shared among machines, and the map
/// need not fit in memory. However its tiles are made, they give the map that <see cref="MapStudy.Run"/> gives.
/// </summary>
public sealed class TiledMap
{
    private readonly MapSubject subject;
    private readonly MapOptions options;
    private readonly NoiseMap map;

    /// <summary>Lays the map out, and calculates no level.</summary>
    /// <exception cref="TooManyCellsException">It has more cells than <see cref="MapOptions.MostCells"/>.</exception>
    public TiledMap(MapSubject subject, MapOptions? options = null)
    {
        this.subject = Guard.NotNull(subject);
        this.options = options ?? new MapOptions();
        Lattice cells = MapLayout.CellsOf(subject, this.options);
        if (cells.Count > this.options.MostCells)
        {
            throw new TooManyCellsException(cells.Count, this.options.MostCells);
        }

        map = new NoiseMap(cells, this.options.IsExact);
        Warnings = GroundGaps.Warnings(subject.Sites.SelectMany(GroundGaps.Of), cells, this.options.WarnsInFeet);
    }

    /// <summary>The cells of the whole map.</summary>
    public Lattice Cells => map.Lattice;

    /// <inheritdoc cref="MapResult.Warnings"/>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>The numbers of the tiles in a part of the map.</summary>
    public ImmutableArray<int> Tiles(MapPart part) =>
        [.. Enumerable.Range(0, map.TileCount).Where(Guard.NotNull(part).Holds)];

    /// <summary>The numbers of the tiles in a part of the map that a cache does not hold yet.</summary>
    public ImmutableArray<int> MissingTiles(MapPart part, ITileCache cache)
    {
        ArgumentNullException.ThrowIfNull(cache);
        return [.. Tiles(part).Where(tile => Read(tile, cache) is null)];
    }

    /// <summary>Calculates some tiles, and writes each to a cache as soon as it is finished.</summary>
    /// <param name="tiles">Their numbers, usually from <see cref="MissingTiles"/>.</param>
    /// <param name="cache">Where they go. It is called on this thread only.</param>
    /// <param name="progress">Told how far the work is.</param>
    /// <param name="cancellation">Stops the work; the finished tiles stay in the cache.</param>
    /// <exception cref="ArgumentOutOfRangeException">The map has no such tile.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public void Make(
        IReadOnlyList<int> tiles,
        ITileCache cache,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(cache);
        foreach (int tile in Guard.NotNull(tiles))
        {
            Guard.Between(tile, 0, map.TileCount - 1, nameof(tiles));
        }

        cancellation.ThrowIfCancellationRequested();
        var stages = new StudyStages(progress);
        IProgress<double> stage = stages.Begin("calculating the map");
        var field = new LevelField(subject.Site, subject.Minus, options.Height, options.Prediction);
        foreach ((int done, int tile) in tiles.Index())
        {
            float[] values = map.Make(tile, field, new PartProgress(stage, done, tiles.Count), cancellation);
            cache.Write(tile, ImmutableCollectionsMarshal.AsImmutableArray(values));
        }

        stages.Finish();
    }

    /// <summary>The map whose tiles are all in a cache. It reads them only when its values are asked for.</summary>
    public MapResult Merge(ITileCache cache)
    {
        ArgumentNullException.ThrowIfNull(cache);
        return new MapResult(map, subject.IsDifference, tile => Require(tile, cache)) { Warnings = Warnings };
    }

    private float[] Require(int tile, ITileCache cache)
    {
        float[]? values = Read(tile, cache);
        if (values is null)
        {
            throw new StudyException($"tile {tile} has gone; run this again");
        }

        return values;
    }

    /// <summary>A tile of the wrong size is from another map, and counts as missing.</summary>
    private float[]? Read(int tile, ITileCache cache)
    {
        if (cache.Read(tile) is not { IsDefault: false } values || values.Length != map.CellsOf(tile).Count)
        {
            return null;
        }

        return ImmutableCollectionsMarshal.AsArray(values);
    }
}
