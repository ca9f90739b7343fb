namespace RoadNoiseModel.Formats.Tables;

/// <summary>The cells of one line of a file, trimmed, and the line's number from 1.</summary>
internal sealed record InputRow(int Line, string[] Cells)
{
    public bool IsBlank => Cells.All(cell => cell.Length == 0);

    public IEnumerable<string> FilledCells => Cells.Where(cell => cell.Length > 0);

    /// <summary>A cell, which is empty past the end of the line.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>Whether it is the header again, as at the top of a printed page.</summary>
    public bool Repeats(InputRow header) => Cells.SequenceEqual(header.Cells);

    public bool IsWiderThan(InputRow header) => Cells.Skip(header.Cells.Length).Any(cell => cell.Length > 0);
}
