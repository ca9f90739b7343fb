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
        string[] defined =
        [
            .. Directory
                .GetFiles(Repository.File("src", "RoadNoiseModel.Language", "Diagnostics"))
                .SelectMany(path => Definition().Matches(File.ReadAllText(path)))
                .Select(match => "RN" + match.Groups[1].Value)
                .Order(),
        ];
        string shown = string.Concat(Directory.GetFiles(Folder, "*.verified.txt").Select(File.ReadAllText));
        string manual = File.ReadAllText(Repository.File("docs", "diagnostics.md"));
        Assert.Equal(defined.Distinct(), defined);
        Assert.All(defined, code => Assert.Contains(code, shown, StringComparison.Ordinal));
        Assert.Equal(defined, Code().Matches(manual).Select(match => match.Value).Distinct().Order());
    }

    [Fact]
    public void Damaged_scenarios_give_diagnostics_and_never_an_exception()
    {
        var random = new Random(2);
        string[] samples =
        [
            .. Directory.GetFiles(Repository.File("scenarios"), "*.rnm").Order().Select(File.ReadAllText),
        ];
        string[] scraps =
        [
            "{",
            "}",
            "(",
            ")",
            ",",
            ";",
            "\n",
            "\"",
            "-",
            "^",
            " ft",
            " at ",
            "0",
            "1e999",
            "[x]",
            "=",
            "%",
            " to ",
            "let ",
        ];
        for (int trial = 0; trial < 1500; trial++)
        {
            string text = samples[trial % samples.Length];
            for (int edit = random.Next(1, 5); edit > 0; edit--)
            {
                int at = random.Next(text.Length - 12);
                text = text[..at] + scraps[random.Next(scraps.Length)] + text[(at + random.Next(12))..];
            }

            ScenarioCheck check = Scenario.Check(text);
            Assert.Equal(
                check.Scenario is null,
                check.Diagnostics.Any(diagnostic =>
                    diagnostic.ToString().Contains("): error RN", StringComparison.Ordinal)
                )
            );
        }
    }

    private static string Shown(string name)
    {
        string path = Path.Combine(Folder, name + ".rnm");
        return string.Join('\n', Scenario.Check(File.ReadAllText(path), path).Diagnostics)
            .Replace(Folder + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"(?:Error|Warning)\(\s*(\d{4}),")]
    private static partial Regex Definition();

    [GeneratedRegex(@"RN\d{4}")]
    private static partial Regex Code();
}
