using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace RoadNoiseModel.Formats.Files;

/// <summary>
/// Keeps a map's finished tiles on disk, so that work is not repeated. They lie in a folder named by the fingerprint
/// of all that decides their values, so changed inputs never meet old tiles. The files are a cache: their format may
/// change between releases.
/// </summary>
public sealed class TileStore
{
    /// <summary>A tile's file is the SHA-256 of what follows, and then its floats, compressed.</summary>
    private const int ChecksumBytes = SHA256.HashSizeInBytes;

    private readonly string root;
    private readonly string fingerprint;

    /// <summary>Names a store, without making its folder.</summary>
    /// <param name="root">The folder that holds a folder for each fingerprint.</param>
    /// <param name="fingerprint">A name that changes whenever the tiles' values would, such as a hash.</param>
    /// <exception cref="ArgumentException">The fingerprint is empty.</exception>
    public TileStore(string root, string fingerprint)
    {
        ArgumentNullException.ThrowIfNull(root);
        ArgumentException.ThrowIfNullOrEmpty(fingerprint);
        this.root = root;
        this.fingerprint = fingerprint;
        Folder = Path.Combine(root, fingerprint);
    }

    /// <summary>The folder of this fingerprint's tiles.</summary>
    public string Folder { get; }

    /// <summary>Whether the root holds tiles of other inputs, and none of these.</summary>
    public bool IsOutdated =>
        !Directory.Exists(Folder)
        && Directory.Exists(root)
        && Directory.EnumerateDirectories(root).Any(other => Path.GetFileName(other).Length == fingerprint.Length);

    /// <summary>Reads a tile.</summary>
    /// <param name="index">The tile's number in its map.</param>
    /// <returns>A new array of its values, or null if the tile is missing or damaged.</returns>
    /// <exception cref="InputException">The tile is there, but cannot be read.</exception>
    public float[]? Read(int index)
    {
        string path = PathOf(index);
        if (!File.Exists(path))
        {
            return null;
        }

        byte[] stored = InputFile.ReadBytes(path);
        if (stored.Length <= ChecksumBytes)
        {
            return null;
        }

        byte[] packed = stored[ChecksumBytes..];
        bool isSound = stored.AsSpan(0, ChecksumBytes).SequenceEqual(SHA256.HashData(packed));
        return isSound ? Unpack(packed) : null;
    }

    /// <summary>Writes a tile whole or not at all, so that several processes may share a store.</summary>
    /// <param name="index">The tile's number in its map.</param>
    /// <param name="values">Its values.</param>
    /// <exception cref="InputException">
    /// The tile cannot be written, as when <see cref="Folder"/> has not been made.
    /// </exception>
    public void Write(int index, float[] values)
    {
        ArgumentNullException.ThrowIfNull(values);
        byte[] packed = Pack(values);
        byte[] stored = [.. SHA256.HashData(packed), .. packed];
        OutputFile.WriteAll([new PendingFile(PathOf(index), stored)], inputs: []);
    }

    private static byte[] Pack(float[] values)
    {
        using var packed = new MemoryStream();
        using (var packing = new DeflateStream(packed, CompressionLevel.Fastest))
        {
            packing.Write(MemoryMarshal.AsBytes(values.AsSpan()));
        }

        return packed.ToArray();
    }

    private static float[] Unpack(byte[] packed)
    {
        using var unpacking = new DeflateStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        unpacking.CopyTo(bytes);
        return MemoryMarshal.Cast<byte, float>(bytes.ToArray()).ToArray();
    }

    private string PathOf(int index) => Path.Combine(Folder, $"{index}.tile");
}
