using System.Text.Encodings.Web;
using System.Text.Json;
using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Language.Tests.Schema;

/// <summary>Makes the TextMate grammar from the schema.</summary>
internal static class HighlightingGrammar
{
    private const string StartOfStatement = @"(^|(?<=[;{}]))\s*";

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Json()
    {
        var grammar = new
        {
            Name = "RoadNoiseModel scenario",
            Comment = "Generated from the language's schema; see GeneratedFileTests.",
            ScopeName = "source.rnm",
            FileTypes = new[] { "rnm" },
            Patterns = Patterns(),
        };
        return JsonSerializer.Serialize(grammar, Readable) + "\n";
    }

    /// <summary>Of the patterns that match at one place, the first counts.</summary>
    private static Pattern[] Patterns()
    {
        IEnumerable<string> declarations = LanguageSchema
            .AllBlocks()
            .SelectMany(block => block.Statements)
            .Where(statement => statement.IsDeclaration)
            .Select(statement => statement.Keyword);
        IEnumerable<string> words = LanguageSchema.Words.Select(word => word.Text);
        string[] units = [.. LanguageSchema.Units.Select(unit => unit.Name)];
        string[] signs = [.. units.Where(unit => !char.IsLetter(unit[0]))];
        return
        [
            new("string.quoted.double.rnm", "\"([^\"]|\"\")*\"?"),
            new("comment.line.number-sign.rnm", "#.*$"),
            new("variable.other.column.rnm", @"\[[^\]]*\]"),
            new("storage.type.rnm", $@"{StartOfStatement}{AnyOf(declarations)}\b"),
            new("keyword.other.statement.rnm", $"{StartOfStatement}[A-Za-z_][A-Za-z0-9_]*"),
            new("keyword.control.rnm", $@"\b{AnyOf(words)}\b"),
            new("constant.numeric.rnm", @"(?<![A-Za-z0-9_])([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?"),
            new("support.constant.unit.rnm", $@"(?<![A-Za-z_]){AnyOf(units.Except(signs))}\b|{AnyOf(signs)}"),
            new("keyword.operator.rnm", "[-+*/^=<>!]"),
        ];
    }

    /// <summary>The longest come first, so that "km/h" is not taken for "km".</summary>
    private static string AnyOf(IEnumerable<string> words)
    {
        IEnumerable<string> ordered = words
            .Distinct()
            .OrderByDescending(word => word.Length)
            .ThenBy(word => word, StringComparer.Ordinal);
        return $"({string.Join('|', ordered)})";
    }

    private sealed record Pattern(string Name, string Match);
}
