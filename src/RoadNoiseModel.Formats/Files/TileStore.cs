using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace RoadNoiseModel.Formats.Files;

/// <summary>
/// Keeps a map's finished tiles, so that work is not repeated. They lie in a folder named by the fingerprint of all that decides their
/// values, so changed inputs never meet old tiles. A tile is a SHA-256 and then its floats, compressed.
/// </summary>
internal sealed class TileStore(string root, string fingerprint)
{
    public string Folder { get; } = Path.Combine(root, fingerprint);

    /// <summary>Whether the root holds tiles of other inputs, and none of these.</summary>
    public bool IsOutdated =>
        !Directory.Exists(Folder)
        && Directory.Exists(root)
        && Directory.EnumerateDirectories(root).Any(other => Path.GetFileName(other).Length == fingerprint.Length);

    /// <summary>Null if it is missing or damaged.</summary>
    public float[]? Read(int index)
    {
        byte[] stored = File.Exists(PathOf(index)) ? InputFile.ReadBytes(PathOf(index)) : [];
        if (
            stored.Length <= SHA256.HashSizeInBytes
            || !SHA256
                .HashData(stored.AsSpan(SHA256.HashSizeInBytes))
                .AsSpan()
                .SequenceEqual(stored.AsSpan(0, SHA256.HashSizeInBytes))
        )
        {
            return null;
        }

        using var unpacking = new DeflateStream(
            new MemoryStream(stored[SHA256.HashSizeInBytes..]),
            CompressionMode.Decompress
        );
        using var bytes = new MemoryStream();
        unpacking.CopyTo(bytes);
        return MemoryMarshal.Cast<byte, float>(bytes.ToArray()).ToArray();
    }

    public void Write(int index, float[] values)
    {
        using var bytes = new MemoryStream();
        using (var packing = new DeflateStream(bytes, CompressionLevel.Fastest))
        {
            packing.Write(MemoryMarshal.AsBytes(values.AsSpan()));
        }

        OutputFile.WriteAll(
            [new PendingFile(PathOf(index), [.. SHA256.HashData(bytes.ToArray()), .. bytes.ToArray()])],
            []
        );
    }

    private string PathOf(int index) => Path.Combine(Folder, $"{index}.tile");
}
