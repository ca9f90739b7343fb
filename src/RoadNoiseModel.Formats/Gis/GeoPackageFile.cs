using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using RoadNoiseModel.Formats.Files;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>OGC GeoPackage 1.2 feature tables.</summary>
internal static class GeoPackageFile
{
    private const string Schema = """
        PRAGMA application_id = 1196444487; PRAGMA user_version = 10200;
        CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
          organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
        CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '',
          last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')), min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
          srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
        CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL REFERENCES gpkg_contents (table_name), column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
          srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
        INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL), ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);
        """;

    public static Layer Read(string path, string? wanted) => Library.Call(path, "GeoPackage", () =>
        {
            InputFile.Require(path);
            using SqliteConnection file = Open(path, SqliteOpenMode.ReadOnly);
            List<object?[]> layers = Query(
                file,
                "SELECT table_name, column_name, organization, organization_coordsys_id, definition FROM gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id)"
            ).Rows;
            string name = Layer.Choose([.. layers.Select(row => (string)row[0]!)], wanted, path);
            object?[] layer = layers.Find(row => name.Equals(row[0]))
                ?? throw new InputException(path, "it has no layer of features");
            (string[] columns, List<object?[]> rows) = Query(file, $"SELECT * FROM {Quoted(name)}");
            int geometry = Array.FindIndex(columns, column =>
                column.Equals((string)layer[1]!, StringComparison.OrdinalIgnoreCase)
            );
            var reader = new GeoPackageGeoReader { HandleOrdinates = Ordinates.XYZ, RepairRings = true };
            return Layer.Of(
                path,
                columns.Where((_, i) => i != geometry),
                rows.Select(
                    (row, n) =>
                        (
                            row.Where((_, i) => i != geometry),
                            row[geometry] is byte[] blob
                                ? Library.Call($"{path}({n + 1})", "shape", () => reader.Read(blob))
                                : null
                        )
                ),
                () =>
                    "EPSG".Equals((string)layer[2]!, StringComparison.OrdinalIgnoreCase)
                    && Epsg.Wkt((int)(long)layer[3]!) is not null
                        ? Crs.FromEpsg((int)(long)layer[3]!, path)
                    : layer[4] is string wkt && wkt.Contains("GEOGCS", StringComparison.Ordinal)
                        ? Crs.FromWkt(wkt, path)
                    : null
            );
        });

    public static byte[] Write(IEnumerable<OutputLayer> layers, Crs? crs)
    {
        string draft = Path.Combine(Path.GetTempPath(), $"roadnoise-{Guid.NewGuid():N}.gpkg");
        try
        {
            using (SqliteConnection file = Open(draft, SqliteOpenMode.ReadWriteCreate))
            {
                int id = crs is null ? -1 : crs.Code ?? 100_000;
                Query(file, Schema + "BEGIN");
                foreach (Crs known in new[] { Crs.Wgs84, crs }.OfType<Crs>())
                {
                    Query(
                        file,
                        "INSERT INTO gpkg_spatial_ref_sys VALUES ($0, $1, $2, $1, $3, NULL)",
                        known.Name,
                        known.Code ?? id,
                        known.Code is null ? "NONE" : "EPSG",
                        known.Wkt
                    );
                }

                layers.ToList().ForEach(layer => Add(file, layer, id));
                Query(file, "COMMIT");
            }

            return File.ReadAllBytes(draft);
        }
        catch (SqliteException error)
        {
            throw new IOException(error.Message, error);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static void Add(SqliteConnection file, OutputLayer layer, int srs)
    {
        (string name, IReadOnlyList<Tables.Column> columns) = (layer.Table.Name, layer.Table.Columns);
        string type = layer.Shapes is [Shape first, ..] ? first.GeometryType.ToUpperInvariant() : "GEOMETRY";
        Query(
            file,
            $"CREATE TABLE {Quoted(name)} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom {type}{string.Concat(columns.Select(c => $", {Quoted(c.Name)} {(c.Format is null ? "TEXT" : "REAL")}"))})"
        );
        Query(
            file,
            "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES ($0, 'features', $0, $1)",
            name,
            srs
        );
        Query(
            file,
            "INSERT INTO gpkg_geometry_columns VALUES ($0, 'geom', $1, $2, $3, 0)",
            name,
            type,
            srs,
            layer.HasZ ? 1 : 0
        );
        var writer = new GeoPackageGeoWriter { HandleOrdinates = layer.HasZ ? Ordinates.XYZ : Ordinates.XY };
        string insert =
            $"INSERT INTO {Quoted(name)} VALUES (NULL{string.Concat(Enumerable.Range(0, columns.Count + 1).Select(i => $", ${i}"))})";
        foreach ((object?[] row, Shape shape) in layer.Table.Rows.Zip(layer.Shapes))
        {
            shape.SRID = srs;
            Query(file, insert, [writer.Write(shape), .. columns.Select((column, i) => column.Value(row[i]))]);
        }
    }

    private static string Quoted(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static SqliteConnection Open(string path, SqliteOpenMode mode)
    {
        var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder
            {
                DataSource = Path.GetFullPath(path),
                Mode = mode,
                Pooling = false,
            }.ToString()
        );
        connection.Open();
        return connection;
    }

    private static (string[] Columns, List<object?[]> Rows) Query(
        SqliteConnection file,
        string sql,
        params object?[] values
    )
    {
        using var command = new SqliteCommand(sql, file);
        command.Parameters.AddRange(values.Select((value, i) => new SqliteParameter($"${i}", value ?? DBNull.Value)));
        using SqliteDataReader reader = command.ExecuteReader();
        string[] columns = [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)];
        List<object?[]> rows = [];
        while (reader.Read())
        {
            rows.Add([.. columns.Select((_, i) => reader.IsDBNull(i) ? null : reader.GetValue(i))]);
        }

        return (columns, rows);
    }
}
