using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>Looks for British spellings in all that users read. Names and comments in code are left.</summary>
public partial class AmericanSpellingTests
{
    /// <summary>Text that stays British, by the name of its file.</summary>
    private static readonly Dictionary<string, string[]> Allowed = new()
    {
        // Released keywords and flags, which have American forms.
        ["ScenarioStatements.cs"] = ["\"tyre_noise\""],
        ["PavementStatements.cs"] = ["\"test_tyre\""],
        ["VehicleStatements.cs"] = ["\"tyre_height\""],
        ["LifeCycleStatements.cs"] = ["\"ageing\"", "\"tyres\""],
        ["EfrCommand.cs"] = ["\"--normalise\""],
        ["ObsiCommand.cs"] = ["\"--test-tyre\""],

        // Released names and values in output for programs.
        ["EfrResults.cs"] = ["\"normalisation_db\""],
        ["ExplanationResults.cs"] = ["\"tyres\""],
        ["PavementResults.cs"] = ["\"test_tyre\""],
        ["SpeedResults.cs"] = ["\"travelled\""],

        ["choosing-a-pavement.rnm"] = ["pavement rubberised"],
        ["pavement-or-wall.rnm"] = ["pavement rubberised"],

        // Where the manual names those.
        ["language.md"] = ["`tyre_noise`", "`test_tyre`", "`tyre_height`", "`ageing`", "`tyres`"],
        ["commands.md"] =
        [
            "`--test-tyre`",
            "`--normalise`",
            "`test_tyre`",
            "`normalisation_db`",
            "`travelled_ft`",
            "`tyres`",
        ],
        ["library.md"] =
        [
            "neighbourhood.rnm",
            "`Length.Metres`",
            "`AgeingRate`",
            "`SubSource.Tyres`",
            "`DistanceClasses.Metres`",
        ],

        // Words of other people's formats, and of users' own files.
        ["AsciiGridFile.cs"] = ["\"CENTRE\""],
        ["BandFacts.cs"] = ["METRE"],
        ["GeoPackageSystem.cs"] = ["\"metres\"", "<metres>"],
        ["LandXmlUnits.cs"] = ["\"METRE\""],
        ["ProjectionNames.cs"] = ["projection centre", "Popular Visualisation"],
        ["TableUnit.cs"] = ["metre"],
        ["Units.cs"] = ["METRE"],
        ["WktWriter.cs"] = ["\"metre\""],
    };

    private static readonly string[] ProperNames = ["NoiseModelling", "Frederick-Harbour"];

    [Fact]
    public void The_strings_of_the_program_are_American() => AssertAmerican(Files("src", "*.cs"), Literals);

    [Fact]
    public void The_text_of_the_pages_assets_is_American() =>
        AssertAmerican(Files("src/RoadNoiseModel.Reports/Assets", "*"), QuotedInAsset);

    [Fact]
    public void The_manual_and_the_examples_are_American() =>
        AssertAmerican(
            [
                Repository.File("README.md"),
                Repository.File("THIRD-PARTY-NOTICES.md"),
                .. Files("docs", "*.md"),
                .. Files("scenarios", "*.md"),
                .. Files("scenarios", "*.rnm"),
            ],
            text => text.Split('\n')
        );

    [Theory]
    [InlineData("string a = \"the tyre\";", true)]
    [InlineData("string a = $\"{b} Kilometres\";", true)]
    [InlineData("string a = \"\"\"is summarised\"\"\";", true)]
    [InlineData("string a = $\"{metres} meters\"; // colour", false)]
    [InlineData("string a = \"noise, otherwise four hours of analyses, and a cancellation\";", false)]
    public void Only_British_words_in_strings_are_found(string code, bool isFound) =>
        Assert.Equal(isFound, Literals(code).Any(British().IsMatch));

    private static void AssertAmerican(string[] files, Func<string, IEnumerable<string>> piecesOf)
    {
        Assert.NotEmpty(files);
        List<string> found = [];
        foreach (string file in files)
        {
            string[] allowed = [.. ProperNames, .. Allowed.GetValueOrDefault(Path.GetFileName(file), [])];
            foreach (string piece in piecesOf(File.ReadAllText(file)))
            {
                string rest = allowed.Aggregate(piece, (text, name) =>
                    text.Replace(name, "", StringComparison.Ordinal)
                );
                if (British().Match(rest) is { Success: true } word)
                {
                    found.Add($"{Path.GetRelativePath(Repository.Root, file)}: '{word.Value}' in {piece.Trim()}");
                }
            }
        }

        Assert.True(found.Count == 0, string.Join('\n', found));
    }

    private static string[] Files(string folder, string pattern) =>
        [
            .. Directory
                .GetFiles(Repository.File(folder), pattern, SearchOption.AllDirectories)
                .Where(file => !IsBuilt(Path.GetRelativePath(Repository.Root, file))),
        ];

    private static bool IsBuilt(string path) =>
        path.Split(Path.DirectorySeparatorChar).Any(folder => folder is "bin" or "obj");

    /// <summary>Each string as it is written, and the text between the holes of each interpolated one.</summary>
    private static IEnumerable<string> Literals(string code) =>
        CSharpSyntaxTree.ParseText(code).GetRoot().DescendantTokens().Where(IsText).Select(token => token.Text);

    private static bool IsText(SyntaxToken token) =>
        token.Kind()
            is SyntaxKind.StringLiteralToken
                or SyntaxKind.InterpolatedStringTextToken
                or SyntaxKind.SingleLineRawStringLiteralToken
                or SyntaxKind.MultiLineRawStringLiteralToken
                or SyntaxKind.Utf8StringLiteralToken;

    /// <summary>The strings of a script or a style sheet, without the code in a template's holes.</summary>
    private static IEnumerable<string> QuotedInAsset(string text) =>
        CommentOrString()
            .Matches(text)
            .Where(match => match.Value[0] != '/')
            .Select(match => Regex.Replace(match.Value, @"\$\{[^}]*\}", ""));

    [GeneratedRegex("""//.*|/\*[\s\S]*?\*/|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'|`[^`]*`""")]
    private static partial Regex CommentOrString();

    [GeneratedRegex(
        """
            (?<![a-z])(tyre|kerb|grey|storey|programmes?\b|whilst|amongst|towards|learnt|(mis)?spelt|mould)
            | metre | centr(e|ing) | litre | fibre | manoeuvr | ageing | (judg|acknowledg)ement | aluminium
            | artefact | sceptic | enquir
            | (licen|defen|offen)ce | (catal|anal)ogue | practis(e|ing) | (ana|para)lys(e\b|ed|er|ing) | per\ cent\b
            | (col|neighb|behavi|fav|harb|hon|lab|vap|rig|flav|hum|od|arm|endeav)our
            | (model|label|level|travel|cancel|signal|total|channel|tunnel|fuel|dial|equal)l(ed|ing|er)
            | (al|an|ar|er|or|gn|im|it|il|ic|et|om|on|em|ol|rd|as|es|ern)is(e|es|ed|er|ing|ation|ations|able)\b
              (?<!(\bar|prom|prem|advert|exerc|surpr)is(e|es|ed|ing))(?<!expertise)
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex British();
}
