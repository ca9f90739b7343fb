using System.IO.Compression;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>The projected and geographic systems of IOGP's EPSG dataset, as written by <c>make-epsg</c>.</summary>
internal static class Epsg
{
    public static string? Wkt(int code) => Entries().FirstOrDefault(entry => entry.Code == code).Wkt;

    public static IEnumerable<(int Code, string EsriName, string Wkt)> Entries()
    {
        using var reader = new StreamReader(
            new GZipStream(typeof(Epsg).Assembly.GetManifestResourceStream("epsg.tsv.gz")!, CompressionMode.Decompress)
        );
        while (reader.ReadLine()?.Split('\t') is [string code, string name, string wkt])
        {
            yield return (int.Parse(code, System.Globalization.CultureInfo.InvariantCulture), name, wkt);
        }
    }
}
