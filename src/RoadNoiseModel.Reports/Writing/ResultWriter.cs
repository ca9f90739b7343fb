using NetTopologySuite.Geometries;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Reports;

/// <summary>The ways to write results as text.</summary>
public enum ResultFormat
{
    /// <summary>Aligned columns, for people.</summary>
    Table,

    /// <summary>The first table alone, for spreadsheets.</summary>
    Csv,

    /// <summary>All values, tables and notes, for programs.</summary>
    Json,
}

/// <summary>Writes results as text, a page, a workbook or a GIS layer.</summary>
public static class ResultWriter
{
    private const string ReceiverColumn = "receiver";

    /// <summary>Writes results as text. CSV has no place for the notes.</summary>
    public static void Write(Results results, ResultFormat format, TextWriter output)
    {
        switch (format)
        {
            case ResultFormat.Csv:
                CsvTable.Write(results.Tables[0], output);
                break;
            case ResultFormat.Json:
                JsonResults.Write(results, output);
                break;
            default:
                TextResults.Write(results, output);
                break;
        }
    }

    /// <summary>One HTML page, with charts, that needs no network. Its title is the scenario's.</summary>
    /// <param name="results">What it shows.</param>
    /// <param name="subtitle">A line above the title.</param>
    public static string Page(Results results, string subtitle) =>
        Reports.Page.Of(ResultsDocument.Of(results, subtitle));

    /// <summary>The bytes of an Excel workbook: a sheet for each table, and one for the values and notes.</summary>
    /// <exception cref="IOException">A table is too large for Excel.</exception>
    public static byte[] Workbook(Results results)
    {
        IEnumerable<WorkbookFact> values = results
            .Values.Where(value => value.Value is not null)
            .Select(value => new WorkbookFact(value.Column.Name, value.Column.Text(value.Value)));
        IEnumerable<WorkbookFact> notes = results.WarningsAndNotes.Select(note => new WorkbookFact("note", note));
        return WorkbookWriter.Write(results.Tables, values.Concat(notes));
    }

    /// <summary>Whether each row of the first table belongs to a receiver, so that it can go on a map.</summary>
    public static bool HasPlaces(Results results) => results.Places is not null && ReceiverIndex(results) is not null;

    /// <summary>The files of a GIS layer that holds the first table, with a point for each row's receiver.</summary>
    /// <param name="results">Results that have places.</param>
    /// <param name="path">Its extension names the format: .gpkg, .geojson, .shp, .kmz or .kml.</param>
    /// <exception cref="ArgumentException">The results have no places.</exception>
    public static IReadOnlyList<PendingFile> Layer(Results results, string path)
    {
        if (results.Places is not { } places || ReceiverIndex(results) is not int receiverIndex)
        {
            throw new ArgumentException("These results have no places.", nameof(results));
        }

        Dictionary<string, SitePoint> positions = places
            .Receivers.DistinctBy(receiver => receiver.Name)
            .ToDictionary(receiver => receiver.Name, receiver => receiver.Position);
        Point PointOf(object?[] row)
        {
            SitePoint position = positions[(string)row[receiverIndex]!];
            return new Point(position.X, position.Y);
        }

        ResultTable table = results.Tables[0];
        return LayerWriter.Files(path, [new OutputLayer(table, [.. table.Rows.Select(PointOf)])], places.Where);
    }

    private static int? ReceiverIndex(Results results)
    {
        foreach ((int index, Column column) in results.Tables[0].Columns.Index())
        {
            if (column.Name == ReceiverColumn)
            {
                return index;
            }
        }

        return null;
    }
}
