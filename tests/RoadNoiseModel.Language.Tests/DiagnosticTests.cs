using System.Text.RegularExpressions;

namespace RoadNoiseModel.Language.Tests;

/// <summary>Each file in Faults shows some diagnostics; its snapshot is what the user sees.</summary>
public partial class DiagnosticTests
{
    private static readonly string Folder = Repository.File("tests", "RoadNoiseModel.Language.Tests", "Faults");

    public static TheoryData<string> Faults =>
        [.. Directory.GetFiles(Folder, "*.rnm").Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Faults))]
    public Task Messages(string name) => Verify(Shown(name)).UseDirectory("Faults").UseFileName(name);

    [Fact]
    public void Every_code_has_a_snapshot_and_an_entry_in_the_manual()
    {
        string sourceFolder = Repository.File("src", "RoadNoiseModel.Language", "Diagnostics");
        string source = ReadAll(sourceFolder, "*");
        string snapshots = ReadAll(Folder, "*.verified.txt");
        string manual = File.ReadAllText(Repository.File("docs", "diagnostics.md"));
        string[] defined = [.. Definition().Matches(source).Select(match => "RN" + match.Groups["number"]).Order()];

        Assert.Equal(defined.Distinct(), defined);
        Assert.All(defined, code => Assert.Contains(code, snapshots, StringComparison.Ordinal));
        Assert.Equal(defined, Code().Matches(manual).Select(match => match.Value).Distinct().Order());
    }

    [Fact]
    public void Damaged_scenarios_give_diagnostics_and_never_an_exception()
    {
        const int Trials = 1500;
        var random = new Random(2);
        string[] paths = [.. Directory.GetFiles(Repository.File("scenarios"), "*.rnm").Order()];
        string[] samples = [.. paths.Select(File.ReadAllText)];
        for (int trial = 0; trial < Trials; trial++)
        {
            ScenarioCheck check = Scenario.Check(Damaged(samples[trial % samples.Length], random));

            string shown = string.Join('\n', check.Diagnostics);
            bool showsError = shown.Contains("): error RN", StringComparison.Ordinal);
            Assert.Equal(check.Scenario is null, showsError);
        }
    }

    /// <summary>The text with a few short pieces replaced by scraps of the language.</summary>
    private static string Damaged(string text, Random random)
    {
        const int LongestCut = 12;
        string[] scraps = [.. "{}(),;\n\"-^0=%".Select(char.ToString), " ft", " at ", " to ", "let ", "1e999", "[x]"];
        int edits = random.Next(1, 5);
        for (int edit = 0; edit < edits; edit++)
        {
            int start = random.Next(text.Length - LongestCut);
            string scrap = scraps[random.Next(scraps.Length)];
            int end = start + random.Next(LongestCut);
            text = text[..start] + scrap + text[end..];
        }

        return text;
    }

    private static string ReadAll(string folder, string pattern) =>
        string.Concat(Directory.GetFiles(folder, pattern).Select(File.ReadAllText));

    private static string Shown(string name)
    {
        string path = Path.Combine(Folder, name + ".rnm");
        return string.Join('\n', Scenario.Check(File.ReadAllText(path), path).Diagnostics)
            .Replace(Folder + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"(?:Error|Warning)\(\s*(?<number>\d{4}),")]
    private static partial Regex Definition();

    [GeneratedRegex(@"RN\d{4}")]
    private static partial Regex Code();
}
