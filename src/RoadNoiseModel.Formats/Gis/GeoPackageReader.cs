using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using RoadNoiseModel.Formats.Files;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Reads one feature table of an OGC GeoPackage.</summary>
internal static class GeoPackageReader
{
    public static Layer Read(string path, string? wantedLayer) =>
        Library.Call(path, "GeoPackage", () => ReadLayer(path, wantedLayer));

    private static Layer ReadLayer(string path, string? wantedLayer)
    {
        InputFile.Require(path);
        using var file = new SqliteFile(path, SqliteOpenMode.ReadOnly);
        List<FeatureTable> tables = FeatureTables(file);
        string name = Layer.Choose(tables.ConvertAll(table => table.Name), wantedLayer, path);
        FeatureTable chosen = tables.Find(table => table.Name == name)
            ?? throw new InputException(path, "it has no layer of features");

        SqliteTable content = file.Query($"SELECT * FROM {SqliteFile.Quoted(name)}");
        int geometryColumn = content.IndexOf(chosen.GeometryColumn);
        var shapeReader = new GeoPackageGeoReader { HandleOrdinates = Ordinates.XYZ, RepairRings = true };
        List<RawFeature> features = [];
        foreach ((int index, object?[] row) in content.Rows.Index())
        {
            Shape? shape = null;
            if (row[geometryColumn] is byte[] blob)
            {
                shape = Library.Call($"{path}({index + 1})", "shape", () => shapeReader.Read(blob));
            }

            features.Add(new RawFeature(Without(row, geometryColumn), shape));
        }

        return Layer.Of(path, Without(content.Columns, geometryColumn), features, () => ReadCrs(chosen, path));
    }

    private static List<FeatureTable> FeatureTables(SqliteFile file)
    {
        SqliteTable list = file.Query(
            "SELECT table_name, column_name, organization, organization_coordsys_id, definition "
                + "FROM gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id)"
        );
        return list.Rows.ConvertAll(row => new FeatureTable(
            Name: (string)list.Cell(row, "table_name")!,
            GeometryColumn: (string?)list.Cell(row, "column_name"),
            Organization: list.Cell(row, "organization") as string,
            Code: (int?)(list.Cell(row, "organization_coordsys_id") as long?),
            Definition: list.Cell(row, "definition") as string
        ));
    }

    private static Crs? ReadCrs(FeatureTable table, string path)
    {
        bool isEpsg = "EPSG".Equals(table.Organization, StringComparison.OrdinalIgnoreCase);
        if (isEpsg && table.Code is int code && Epsg.Wkt(code) is not null)
        {
            return Crs.FromEpsg(code, path);
        }

        // Every system that is tied to the earth has a GEOGCS. An undefined or local one has none.
        if (table.Definition is { } wkt && wkt.Contains("GEOGCS", StringComparison.Ordinal))
        {
            return Crs.FromWkt(wkt, path);
        }

        return null;
    }

    private static T[] Without<T>(T[] items, int leftOut) => [.. items.Where((_, index) => index != leftOut)];

    /// <summary>A table of features, and its system: who gave the system its code, and its WKT.</summary>
    private sealed record FeatureTable(
        string Name,
        string? GeometryColumn,
        string? Organization,
        int? Code,
        string? Definition
    );
}
