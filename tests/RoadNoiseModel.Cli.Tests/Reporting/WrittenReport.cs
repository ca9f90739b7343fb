using System.Globalization;

namespace RoadNoiseModel.Cli.Tests.Reporting;

/// <summary>A report as the command writes it for Word, which has passed the Open XML validator.</summary>
internal sealed class WrittenReport : IDisposable
{
    private readonly TempFolder folder = new();

    public WrittenReport(string scenario, params string[] flags)
    {
        Path = File.Exists(scenario) ? scenario : folder.Write("site.rnm", scenario);
        Outcome outcome = Outcome.Of(["report", Path, "--no-map", "-o", folder["study.docx"], .. flags]);
        Assert.True(outcome.Code == 0, outcome.Error);
        Messages = outcome.Error;
        Word = OfficeFile.Word(File.ReadAllBytes(folder["study.docx"]));
    }

    public string Path { get; }

    public string Messages { get; }

    public OfficeFile Word { get; }

    public string Text => OfficeFile.TextOf(Word.Body);

    /// <summary>The number in a cell such as "$1,250" or "+3".</summary>
    public static double Number(string cell) =>
        double.Parse(
            cell.Replace("$", "", StringComparison.Ordinal),
            NumberStyles.Number,
            CultureInfo.InvariantCulture
        );

    /// <summary>The rows under the headings of the table with these words in its caption, by heading.</summary>
    public Dictionary<string, string>[] Rows(string caption)
    {
        string[][] cells = Word.Cells(caption);
        return [.. cells[1..].Select(row => cells[0].Zip(row).ToDictionary())];
    }

    public void Dispose()
    {
        Word.Dispose();
        folder.Dispose();
    }
}
