using System.Globalization;
using System.IO.Compression;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>The projected and geographic systems of IOGP's EPSG dataset, as written by <c>make-epsg</c>.</summary>
internal static class Epsg
{
    /// <summary>A system's definition, or null if the code is not known.</summary>
    public static string? Wkt(int code) => Entries().FirstOrDefault(entry => entry.Code == code)?.Wkt;

    /// <summary>The first system that EPSG or Esri calls by a name, or null.</summary>
    public static EpsgEntry? Named(string name) =>
        Entries().FirstOrDefault(entry => entry.EsriName == name || CrsWkt.NameIn(entry.Wkt).SequenceEqual(name));

    /// <summary>Unpacked anew for each search: a run needs only a few of the thousands of systems.</summary>
    private static IEnumerable<EpsgEntry> Entries()
    {
        using Stream packed = typeof(Epsg).Assembly.GetManifestResourceStream("epsg.tsv.gz")!;
        using var reader = new StreamReader(new GZipStream(packed, CompressionMode.Decompress));
        while (reader.ReadLine()?.Split('\t') is [string code, string esriName, string wkt])
        {
            yield return new EpsgEntry(int.Parse(code, CultureInfo.InvariantCulture), esriName, wkt);
        }
    }
}

/// <summary>A system of the EPSG dataset, with the name that Esri's .prj files give it.</summary>
internal sealed record EpsgEntry(int Code, string EsriName, string Wkt);
