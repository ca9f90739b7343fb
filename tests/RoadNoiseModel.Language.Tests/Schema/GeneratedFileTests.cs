using System.Text.RegularExpressions;

namespace RoadNoiseModel.Language.Tests.Schema;

/// <summary>Checks the files that are made from the schema. With RNM_REGENERATE=1, it rewrites them first.</summary>
public class GeneratedFileTests
{
    private const string Regenerate = "RNM_REGENERATE";

    [Fact]
    public void The_highlighting_grammar_is_up_to_date() =>
        AssertHolds(Repository.File("grammar", "rnm.tmLanguage.json"), HighlightingGrammar.Json());

    [Fact]
    public void The_reference_in_the_manual_is_up_to_date()
    {
        string path = Repository.File("docs", "language.md");
        string manual = File.ReadAllText(path).ReplaceLineEndings("\n");
        manual = Fill(manual, "units", ReferenceTables.Units());
        manual = Fill(manual, "statements", ReferenceTables.Statements());
        manual = Fill(manual, "words", ReferenceTables.Words());
        AssertHolds(path, manual);
    }

    private static string Fill(string page, string region, string content)
    {
        var between = new Regex($"(?<=<!-- schema: {region} -->\n).*?(?=<!-- end -->)", RegexOptions.Singleline);
        Assert.Matches(between, page);
        return between.Replace(page, _ => $"\n{content}\n\n");
    }

    private static void AssertHolds(string path, string expected)
    {
        if (Environment.GetEnvironmentVariable(Regenerate) == "1")
        {
            File.WriteAllText(path, expected);
        }

        string actual = File.ReadAllText(path).ReplaceLineEndings("\n");
        Assert.True(expected == actual, $"{path} is stale. To rewrite it, run this test with {Regenerate}=1.");
    }
}
