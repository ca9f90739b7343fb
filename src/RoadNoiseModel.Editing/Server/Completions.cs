using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Editing.Server;

/// <summary>Offers what the schema allows at the cursor. The editor picks those that fit what is typed.</summary>
internal static class Completions
{
    /// <summary>An import may make thousands of names, and a folder hold as many files.</summary>
    private const int MostOfAKind = 1000;

    public static Completion[] At(Cursor cursor, KnownNames names)
    {
        if (cursor.IsInComment || cursor.Token?.Type == Language.Generated.RnmLexer.NUMBER)
        {
            return [];
        }

        IEnumerable<Completion> fixedWords = cursor.Before.Length == 0 ? Statements(cursor, names) : Arguments(cursor);
        IEnumerable<Completion> named = KnownNames
            .KindsAt(cursor)
            .SelectMany(kind => names.OfKind(kind, cursor).Take(MostOfAKind))
            .Select(one => new Completion(
                ScenarioText.Quote(one.Name),
                one.Kind == "let" ? CompletionKind.Variable : CompletionKind.Reference
            )
            {
                Detail = one.Summary,
            });

        // A closing quote that the editor has added is replaced too.
        int end = cursor.Token is { IsQuoted: true } quoted ? quoted.End : cursor.Offset;
        TextRange typed = cursor.Document.RangeOf(cursor.Token?.Start ?? cursor.Offset, end);
        return
        [
            .. fixedWords
                .Concat(named)
                .DistinctBy(item => item.Label)
                .Select(item => item with { TextEdit = new TextEdit(typed, item.Label) }),
        ];
    }

    private static IEnumerable<Completion> Statements(Cursor cursor, KnownNames names) =>
        cursor
            .Block.Allowed.Append(LanguageSchema.Let)
            .Where(statement => statement.Start == StatementStart.Keyword)
            .Select(statement => new Completion(statement.Keyword, CompletionKind.Keyword)
            {
                Detail = statement.Usage,
                Documentation = Hovers.Describe(statement, names.UnitsOf(cursor.Document)),
            });

    private static IEnumerable<Completion> Arguments(Cursor cursor)
    {
        IEnumerable<Completion> units = LanguageSchema
            .Units.Where(unit => cursor.Expected.Units.Contains(unit.Dimension))
            .Select(unit => new Completion(unit.Name, CompletionKind.Unit));
        return units.Concat(cursor.Expected.Arguments.SelectMany(argument => For(argument, cursor)));
    }

    private static IEnumerable<Completion> For(ArgumentSchema argument, Cursor cursor) =>
        argument.Kind switch
        {
            ArgumentKind.Word => Words(argument.Label),
            ArgumentKind.Place => Words("start", "end", "station", "point"),
            ArgumentKind.Points when cursor.Before.Length > 1 => Words(
                "arc",
                "to",
                "through",
                "radius",
                "left",
                "right"
            ),
            ArgumentKind.Choice => argument.Choices.Select(choice => new Completion(choice.Word, CompletionKind.Choice)
            {
                Detail = argument.What,
            }),
            ArgumentKind.File => Files(cursor),
            _ => [],
        };

    private static IEnumerable<Completion> Words(params string[] texts) =>
        LanguageSchema
            .Words.Where(word => texts.Contains(word.Text))
            .Select(word => new Completion(word.Text, CompletionKind.Keyword)
            {
                Documentation = new Markup(word.Help),
            });

    /// <summary>Those in the folder that is typed so far, or else beside the scenario.</summary>
    private static Completion[] Files(Cursor cursor)
    {
        string typed = cursor.Token is { IsQuoted: true } token ? token.Name : "";
        string folder = typed[..(typed.LastIndexOfAny(['/', '\\']) + 1)];
        string pattern = cursor.Statement?.Keyword == "include" ? "*.rnm" : "*";
        try
        {
            return
            [
                .. Directory
                    .EnumerateFiles(cursor.Document.Beside(folder) ?? "", pattern)
                    .Where(path => path != cursor.Document.Path)
                    .Take(MostOfAKind)
                    .Select(path => new Completion($"\"{folder}{Path.GetFileName(path)}\"", CompletionKind.File)),
            ];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }
}
