using System.Text.RegularExpressions;
using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Language.Tests.Schema;

/// <summary>Makes the reference part of the manual from the schema.</summary>
internal static class ReferenceTables
{
    /// <summary>A longer list of choices would swamp its table.</summary>
    private const int MostChoices = 12;

    public static string Units()
    {
        static string Row(IGrouping<Dimension, UnitSchema> units)
        {
            string what = units.Key == Dimension.Celsius ? "a temperature" : units.Key.Description;
            return $"| {Capitalised(what)} | {Codes(units.Select(unit => unit.Name))} |";
        }

        IEnumerable<string> rows = LanguageSchema.Units.GroupBy(unit => unit.Dimension).Select(Row);
        return string.Join('\n', ["| Value | Units |", "|---|---|", .. rows]);
    }

    public static string Words()
    {
        IEnumerable<string> rows = LanguageSchema
            .Words.GroupBy(word => word.Help)
            .Select(alike => $"| {Codes(alike.Select(word => word.Text))} | {alike.Key} |");
        return string.Join('\n', ["| Word | Meaning |", "|---|---|", .. rows]);
    }

    public static string Statements()
    {
        HashSet<string> printed = [];
        List<string> paragraphs = [];
        foreach (BlockSchema block in LanguageSchema.AllBlocks())
        {
            paragraphs.AddRange(Section(block, printed));
        }

        return string.Join("\n\n", paragraphs);
    }

    /// <summary>A statement that an earlier table has described is only named.</summary>
    private static List<string> Section(BlockSchema block, HashSet<string> printed)
    {
        List<StatementSchema> fresh = [];
        List<StatementSchema> known = [];
        foreach (StatementSchema statement in block.Statements)
        {
            bool isFresh = printed.Add(Row([statement]));
            List<StatementSchema> list = isFresh ? fresh : known;
            list.Add(statement);
        }

        // A keyword in quotes is set as code.
        List<string> paragraphs = [$"### In {Regex.Replace(block.Name, @"'(\w+)'", "`$1`")}"];
        if (fresh.Count > 0)
        {
            IEnumerable<string> rows = fresh.GroupBy(statement => statement.Help).Select(alike => Row([.. alike]));
            paragraphs.Add(
                string.Join('\n', ["| Statement | Meaning | Values | Default |", "|---|---|---|---|", .. rows])
            );
        }

        if (known.Count > 0)
        {
            paragraphs.Add($"As above: {Codes(known.Select(statement => statement.Usage.Split(' ')[0]))}.");
        }

        return paragraphs;
    }

    /// <summary>One row for statements that differ only in their keyword.</summary>
    private static string Row(StatementSchema[] alike)
    {
        StatementSchema last = alike[^1];
        string usage = Codes([.. alike[..^1].Select(statement => statement.Keyword), last.Usage]);
        string[] cells = [usage, Meaning(last), Values(last), Default(last)];
        return $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", @"\|", StringComparison.Ordinal)))} |";
    }

    private static string Meaning(StatementSchema statement)
    {
        List<string> sentences = [statement.Help];
        if (statement.Needs is { } needed)
        {
            sentences.Add($"Only with `{needed}`.");
        }

        if (statement.Replaces is { } replaced)
        {
            sentences.Add($"In place of `{replaced}`.");
        }
        else if (!statement.Excludes.IsEmpty)
        {
            sentences.Add($"Not with {Codes(statement.Excludes)}.");
        }

        if (statement.OtherSpelling is { } other)
        {
            sentences.Add($"Also spelled `{other}`.");
        }

        IEnumerable<ChoiceSchema> choices = statement.SingleArguments.SelectMany(argument => argument.Choices);
        foreach (ChoiceSchema choice in choices.Where(choice => choice.OtherSpelling is not null))
        {
            sentences.Add($"`{choice.Word}` is also spelled `{choice.OtherSpelling}`.");
        }

        return string.Join(' ', sentences);
    }

    private static string Default(StatementSchema statement)
    {
        if (statement.IsRequired)
        {
            return "Required";
        }

        return statement.Default is { } value ? $"`{value}`" : "";
    }

    private static string Values(StatementSchema statement)
    {
        ArgumentSchema[] limited =
        [
            .. statement
                .SingleArguments.Where(argument => argument.Kind is ArgumentKind.Number or ArgumentKind.Choice)
                .DistinctBy(argument => argument.Label),
        ];
        return limited is [ArgumentSchema only]
            ? Allowed(only)
            : string.Join("; ", limited.Select(argument => $"{argument.Label} {Allowed(argument)}"));
    }

    private static string Allowed(ArgumentSchema argument)
    {
        if (argument.Measure is { } measure)
        {
            return measure.Range;
        }

        return argument.Choices.Length > MostChoices
            ? $"one of {argument.Choices.Length} names"
            : Codes(argument.Choices.Select(choice => choice.Word));
    }

    private static string Codes(IEnumerable<string> words) => string.Join(", ", words.Select(word => $"`{word}`"));

    private static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
