using RoadNoiseModel.Emission;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Editing.Server;

/// <summary>Something that has a name.</summary>
/// <param name="Kind">The keyword that makes it, such as "roadway" or "let"; or "file".</param>
/// <param name="Name">Its name.</param>
/// <param name="Place">Where it gets that name; null if it is built in.</param>
/// <param name="Summary">Its first line, or what is known of it.</param>
internal sealed record Named(string Kind, string Name, Location? Place, string Summary);

/// <summary>The names in a scenario and the files that it includes.</summary>
/// <param name="workspace">The files.</param>
/// <param name="root">The scenario's outermost file.</param>
/// <param name="lastGood">It adds the names that imports and lines of receivers make.</param>
internal sealed class KnownNames(Workspace workspace, OpenText root, Scenario? lastGood)
{
    /// <summary>Characters of a statement that a summary shows.</summary>
    private const int LongestSummary = 200;

    private List<OpenText> Texts => field ??= workspace.WithIncludes(root);

    /// <summary>What a bare number means in a file: by its own <c>units</c>, or else by the scenario's.</summary>
    public UnitSystem? UnitsOf(OpenText text)
    {
        Clause? units = Texts
            .Prepend(text)
            .SelectMany(one => one.Top.Children)
            .FirstOrDefault(clause => clause is { Keyword: "units", Tokens.Count: > 1 });
        return units?.Tokens[1].Name.ToUpperInvariant() switch
        {
            "US" => UnitSystem.Us,
            "METRIC" => UnitSystem.Metric,
            _ => null,
        };
    }

    /// <summary>Those that the cursor could refer to, the nearest first.</summary>
    public IEnumerable<Named> OfKind(string kind, Cursor cursor)
    {
        // A value is known only below its line and inside its block.
        bool IsInScope(Clause let) =>
            let.End < cursor.Offset
            && let != cursor.Statement
            && (let.Parent!.Parent is null || cursor.Offset <= let.Parent.BlockEnd);

        IEnumerable<Named> written = Texts.SelectMany(text =>
            text.Top.Descendants()
                .Where(clause => clause.Keyword == kind && Declares(clause))
                .Where(clause =>
                    kind != "let" || (text == cursor.Document ? IsInScope(clause) : clause.Parent == text.Top)
                )
                .OrderBy(clause => Remoteness(clause, cursor))
                .Select(clause => Declared(clause, text))
        );
        return written.Concat(BuiltIn(kind)).Concat(Imported(kind));
    }

    /// <summary>The kinds of thing whose name may stand at the cursor.</summary>
    public static IEnumerable<string> KindsAt(Cursor cursor)
    {
        if (cursor.Before.Length == 0)
        {
            bool takesVehicles = cursor.Block.Allowed.Any(one =>
                one.Start == StatementStart.Vehicle || one.Keyword == "traffic"
            );
            return takesVehicles ? ["vehicle"] : [];
        }

        string? KindOf(ArgumentSchema argument) =>
            argument switch
            {
                { Kind: ArgumentKind.Reference, What: "object" } => cursor.Before[1].Text,
                { Kind: ArgumentKind.Reference } => argument.What.Split(' ')[^1],
                { Kind: ArgumentKind.Name } when cursor.Statement is { IsInCase: true, Keyword: not "let" } => cursor
                    .Statement
                    .Keyword,
                { Kind: ArgumentKind.Number or ArgumentKind.Expression or ArgumentKind.Place } => "let",
                { Kind: ArgumentKind.Point or ArgumentKind.Points } => "let",
                _ => null,
            };

        return cursor.Expected.Arguments.Select(KindOf).OfType<string>().Distinct();
    }

    /// <summary>What the word or string at the cursor names; null if nothing.</summary>
    public Named? DefinitionAt(Cursor cursor)
    {
        if (cursor.Token is not { } token)
        {
            return null;
        }

        if (cursor.Expected.Arguments.Any(argument => argument.Kind == ArgumentKind.File) && token.IsQuoted)
        {
            string? path = cursor.Document.Beside(token.Name);
            string? uri = File.Exists(path) ? FileUris.Of(path) : null;
            return uri is null ? null : new Named("file", token.Name, new Location(uri, root.RangeOf(0, 0)), path!);
        }

        // Past what the schema spells out, as in the later stations of a line, a name can only be a value's.
        Named[] candidates = [.. KindsAt(cursor).DefaultIfEmpty("let").SelectMany(kind => OfKind(kind, cursor))];
        return Array.Find(candidates, one => one.Name == token.Name)
            ?? Array.Find(candidates, one =>
                one.Kind != "let" && one.Name.Equals(token.Name, StringComparison.OrdinalIgnoreCase)
            );
    }

    /// <summary>Whether it gives a name, rather than refers to one as <c>pavement ogac</c> does.</summary>
    private static bool Declares(Clause clause) =>
        clause.Tokens is [_, { CanName: true }, ..] && clause.Schema?.Arguments is [{ Kind: ArgumentKind.Name }, ..];

    /// <summary>
    /// Lanes of many roadways have one name, so those of the roadway that the cursor is in come first.
    /// </summary>
    private static int Remoteness(Clause clause, Cursor cursor)
    {
        Clause? road = cursor.Block;
        while (road is { Keyword: not "roadway" })
        {
            road = road.Parent;
        }

        bool isOfSameRoad =
            road?.Tokens is [_, Token name, ..]
            && clause.Parent?.Tokens is [_, Token other, ..]
            && name.Name == other.Name;
        return (isOfSameRoad ? 0 : 2) + (clause.IsInCase ? 1 : 0);
    }

    private static Named Declared(Clause clause, OpenText text)
    {
        int end = Math.Min(Math.Min(clause.End, text.Text.Length), clause.Start + LongestSummary);
        string summary = text.Text[clause.Start..end].Split('\r', '\n')[0];
        return new Named(
            clause.Keyword,
            clause.Tokens[1].Name,
            new Location(text.Uri, text.RangeOf(clause.Tokens[1])),
            summary
        );
    }

    private static IEnumerable<Named> BuiltIn(string kind)
    {
        IEnumerable<string> names = kind switch
        {
            "pavement" => PavementCatalogue.All.Select(pavement => pavement.Name),
            "vehicle" => Vehicle.BuiltIn.Select(vehicle => vehicle.Name),
            "case" => [ScenarioCase.Base],
            _ => [],
        };
        return names.Select(name => new Named(kind, name, Place: null, $"built-in {kind}"));
    }

    /// <summary>Each leads to the statement that made it. Those that are written out are known without this.</summary>
    private IEnumerable<Named> Imported(string kind)
    {
        foreach (SiteObject item in lastGood?.Site.Objects.Where(item => item.Kind == kind) ?? [])
        {
            TextSpan span = lastGood!.Declarations[ScenarioCase.Base].PlaceOf(kind, item.Name);
            if (span.Text.Trim('"') != item.Name && workspace.Find(Path.GetFullPath(span.Source.Path)) is { } text)
            {
                var place = new Location(text.Uri, text.RangeOf(span.Start, span.End));
                yield return new Named(kind, item.Name, place, $"{kind} from {span.Text}");
            }
        }
    }
}
