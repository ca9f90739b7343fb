namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// Keeps the finished tiles of one <see cref="TiledMap"/>, by their numbers. The caller must see to it that a cache
/// never holds the tiles of another subject, other options or another release.
/// </summary>
public interface ITileCache
{
    /// <summary>The values that were written for a tile, or null if they are missing or damaged.</summary>
    ImmutableArray<float>? Read(int tile);

    /// <summary>Keeps a tile's values exactly as they are, NaN included.</summary>
    void Write(int tile, ImmutableArray<float> values);
}

/// <summary>Keeps tiles for as long as a result needs them.</summary>
internal sealed class MemoryTileCache : ITileCache
{
    private readonly Dictionary<int, ImmutableArray<float>> tiles = [];

    public ImmutableArray<float>? Read(int tile) =>
        tiles.TryGetValue(tile, out ImmutableArray<float> values) ? values : null;

    public void Write(int tile, ImmutableArray<float> values) => tiles[tile] = values;
}
