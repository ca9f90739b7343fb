using Microsoft.Data.Sqlite;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>An open SQLite database, which is what a GeoPackage is.</summary>
internal sealed class SqliteFile : IDisposable
{
    private readonly SqliteConnection connection;

    public SqliteFile(string path, SqliteOpenMode mode)
    {
        // A pooled connection would keep the file open after it is disposed of.
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = Path.GetFullPath(path),
            Mode = mode,
            Pooling = false,
        };
        connection = new SqliteConnection(settings.ToString());
        connection.Open();
    }

    /// <summary>The name of a table or a column, as SQL takes it whatever its characters.</summary>
    public static string Quoted(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>Runs statements, in which $0, $1 and so on stand for the values.</summary>
    public void Execute(string sql, params object?[] values)
    {
        using var command = new SqliteCommand(sql, connection);
        foreach ((int index, object? value) in values.Index())
        {
            command.Parameters.AddWithValue($"${index}", value ?? DBNull.Value);
        }

        command.ExecuteNonQuery();
    }

    public SqliteTable Query(string sql)
    {
        using var command = new SqliteCommand(sql, connection);
        using SqliteDataReader reader = command.ExecuteReader();
        string[] columns = [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)];
        List<object?[]> rows = [];
        while (reader.Read())
        {
            var row = new object?[columns.Length];
            for (int column = 0; column < row.Length; column++)
            {
                row[column] = reader.IsDBNull(column) ? null : reader.GetValue(column);
            }

            rows.Add(row);
        }

        return new SqliteTable(columns, rows);
    }

    public void Dispose() => connection.Dispose();
}

/// <summary>The answer to a query. Each row has a long, a double, a string, bytes or null for each column.</summary>
internal sealed record SqliteTable(string[] Columns, List<object?[]> Rows)
{
    /// <summary>The index of a column, by its name in any letter case.</summary>
    public int IndexOf(string? name) =>
        Array.FindIndex(Columns, column => column.Equals(name, StringComparison.OrdinalIgnoreCase));

    public object? Cell(object?[] row, string column) => row[IndexOf(column)];
}
