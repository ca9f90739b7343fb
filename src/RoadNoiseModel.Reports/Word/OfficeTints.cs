namespace RoadNoiseModel.Reports;

/// <summary>The tints of marked cells in a Word document and a workbook, as red, green and blue.</summary>
internal static class OfficeTints
{
    public const string Adverse = "FDE3DC";
    public const string Favorable = "DFF2E3";
}
