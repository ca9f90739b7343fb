using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tables;

namespace RoadNoiseModel.Reports;

/// <summary>All that a command has to say: single values, tables, and notes. CSV holds the first table alone.</summary>
internal sealed class Results
{
    public List<(Column Column, object? Value)> Values { get; } = [];

    public List<ResultTable> Tables { get; } = [];

    /// <summary>For a page.</summary>
    public List<Chart> Charts { get; } = [];

    public List<string> Notes { get; } = [];

    /// <summary>For a GIS file: where the site lies, and the receiver of each name.</summary>
    public (Georeference Where, Func<IEnumerable<Sites.Receiver>> Receivers)? Places { get; init; }
}
