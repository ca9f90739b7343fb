using NetTopologySuite.IO;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Tables;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Writes layers in the format that a file's extension names.</summary>
public static class LayerWriter
{
    /// <summary>Whether a path ends in .geojson, .gpkg or .shp.</summary>
    public static bool IsGis(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".GEOJSON" or ".GPKG" or ".SHP";

    /// <summary>Refuses what cannot be written, before the work starts.</summary>
    public static void Check(string path, Georeference where)
    {
        if (path.EndsWith(".geojson", StringComparison.OrdinalIgnoreCase) && where.Frame is null)
        {
            throw new InputException(
                path,
                "GeoJSON is in longitude and latitude, and the scenario has no coordinate system; add a line such as 'crs EPSG:3735', or write .gpkg or .shp"
            );
        }
    }

    /// <summary>The files, with their content. Formats that hold one layer get a file for each.</summary>
    internal static List<PendingFile> Files(string path, IReadOnlyList<OutputLayer> layers, Georeference where)
    {
        Check(path, where);
        Crs? crs = where.Frame?.Crs;
        OutputLayer[] own = [.. layers.Select(layer => layer.Moved(point => point * (1 / where.Unit), where.Unit))];
        string PathOf(OutputLayer layer) =>
            own.Length == 1 ? path : $"{Path.ChangeExtension(path, null)}_{layer.Table.Name}{Path.GetExtension(path)}";
        return Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".GEOJSON" =>
            [
                new PendingFile(
                    path,
                    GeoJsonFile.Write([.. layers.Select(layer => layer.Moved(where.Frame!.To(Crs.Wgs84, path), 1))])
                ),
            ],
            ".GPKG" => [new PendingFile(path, GeoPackageFile.Write(own, crs))],
            ".SHP" =>
            [
                .. own.SelectMany(layer => ShapeFile.Write(PathOf(layer), layer).Concat(Prj(PathOf(layer), crs))),
            ],
            ".CSV" =>
            [
                .. own.SelectMany(layer =>
                    Prj(PathOf(layer), crs).Prepend(new PendingFile(PathOf(layer), CsvTable.Bytes(WithWkt(layer))))
                ),
            ],
            ".XLSX" =>
            [
                new PendingFile(
                    path,
                    WorkbookWriter.Write(own.Select(WithWkt), [new WorkbookFact("crs", crs?.Name ?? "local")])
                ),
            ],
            _ => throw new InputException(path, "layers are written as .geojson, .gpkg, .shp, .csv or .xlsx"),
        };
    }

    /// <summary>Without a system, an old .prj is emptied, so that it does not label the new data.</summary>
    internal static IEnumerable<PendingFile> Prj(string path, Crs? crs) =>
        crs is null && InputFile.Sibling(path, ".prj") is null
            ? []
            : [new PendingFile(Path.ChangeExtension(path, ".prj"), System.Text.Encoding.UTF8.GetBytes(crs?.Wkt ?? ""))];

    private static ResultTable WithWkt(OutputLayer layer) =>
        layer.Table with
        {
            Columns = [.. layer.Table.Columns, new Column("wkt", "WKT")],
            Rows =
            [
                .. layer.Table.Rows.Select((row, i) => (object?[])[.. row, new WKTWriter(3).Write(layer.Shapes[i])]),
            ],
        };
}
