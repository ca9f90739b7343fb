using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Reports;

/// <summary>A single figure or name among the results.</summary>
/// <param name="Column">Its name, heading and format.</param>
/// <param name="Value">A string, a number, a bool or null.</param>
public sealed record ResultValue(Column Column, object? Value);

/// <summary>Where the site lies, and its receivers, so that a table of receivers can become a layer.</summary>
internal sealed record ResultPlaces(Georeference Where, IEnumerable<Receiver> Receivers);

/// <summary>
/// A study's result laid out for writing: single values, tables, charts and notes.
/// <see cref="ResultWriter"/> writes it in any format.
/// </summary>
public sealed class Results
{
    /// <summary>The figures that stand above the tables.</summary>
    public List<ResultValue> Values { get; } = [];

    /// <summary>The tables. CSV and GIS files hold the first alone.</summary>
    public List<ResultTable> Tables { get; } = [];

    /// <summary>Sentences that a reader of the tables needs.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>
    /// Sentences that cast doubt on the results. Text and CSV have no place for them; every other form has.
    /// </summary>
    public List<string> Warnings { get; } = [];

    /// <summary>The warnings, each marked as one, and then the notes.</summary>
    internal IEnumerable<string> WarningsAndNotes => Warnings.Select(warning => $"Warning: {warning}").Concat(Notes);

    /// <summary>Only a page shows these.</summary>
    internal List<Chart> Charts { get; } = [];

    /// <summary>Whether a page shows the tables last to first, because the last sums the others up.</summary>
    internal bool LeadsWithLastTable { get; set; }

    /// <summary>Whether a page shows the first table before all else, because the rest are statistics of it.</summary>
    internal bool LeadsWithFirstTable { get; init; }

    internal ResultPlaces? Places { get; init; }
}
