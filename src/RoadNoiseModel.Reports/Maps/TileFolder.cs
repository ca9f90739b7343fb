using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Studies.Maps;

namespace RoadNoiseModel.Reports;

/// <summary>Keeps the tiles of a <see cref="TiledMap"/> on disk, where several processes may share them.</summary>
public sealed class TileFolder : ITileCache
{
    private readonly TileStore store;

    /// <summary>Opens a store, and makes its folder if need be.</summary>
    /// <exception cref="InputException">The folder cannot be made.</exception>
    public TileFolder(TileStore store)
    {
        this.store = Guard.NotNull(store);
        OutputFile.MakeFolder(store.Folder);
    }

    /// <summary>The folder that the tiles are in.</summary>
    public string Path => store.Folder;

    /// <inheritdoc/>
    /// <exception cref="InputException">The tile is there, but cannot be read.</exception>
    public ImmutableArray<float>? Read(int tile) => store.Read(tile)?.ToImmutableArray();

    /// <inheritdoc/>
    /// <exception cref="InputException">The tile cannot be written.</exception>
    public void Write(int tile, ImmutableArray<float> values) => store.Write(tile, [.. values]);
}
