using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Editing.Server;

/// <summary>Explains what is under the pointer.</summary>
internal static class Hovers
{
    /// <summary>A longer list would swamp the explanation.</summary>
    private const int MostChoices = 12;

    /// <summary>A name shows where it was given. Anything else shows its statement.</summary>
    public static Hover? At(Cursor cursor, KnownNames names)
    {
        if (cursor.Token is not { } token)
        {
            return null;
        }

        List<string> paragraphs = [];
        Named? named = names.DefinitionAt(cursor);
        if (named is { Place: not null })
        {
            paragraphs.Add(AsCode(named.Summary));
        }
        else if (
            cursor.Before.Length > 0
            && LanguageSchema.Words.FirstOrDefault(word => word.Text == token.Text) is { } word
        )
        {
            paragraphs.Add($"`{word.Text}`: {word.Help}");
        }

        bool isUnknownVehicle =
            cursor.Before.Length == 0 && named is null && cursor.Statement!.Schema?.Start == StatementStart.Vehicle;
        if (
            cursor.Statement!.Schema is { } statement
            && !isUnknownVehicle
            && (named?.Place is null || cursor.Before.Length == 0)
        )
        {
            paragraphs.Add(Describe(statement, names.UnitsOf(cursor.Document)).Value);
        }

        return paragraphs.Count == 0
            ? null
            : new Hover(new Markup(string.Join("\n\n", paragraphs)), cursor.Document.RangeOf(token));
    }

    /// <summary>Its form, meaning, units, ranges and default, and an example.</summary>
    public static Markup Describe(StatementSchema statement, UnitSystem? units)
    {
        IEnumerable<string> values = statement
            .SingleArguments.DistinctBy(argument => argument.Label)
            .Select(argument => Describe(argument, units))
            .OfType<string>();
        string[] paragraphs =
        [
            AsCode(statement.Usage),
            statement.Help,
            string.Join('\n', values),
            statement.Default is { } usual ? $"Default: `{usual}`" : (statement.IsRequired ? "Required." : ""),
            $"Example: `{statement.Example}`",
        ];
        return new Markup(string.Join("\n\n", paragraphs.Where(paragraph => paragraph.Length > 0)));
    }

    private static string? Describe(ArgumentSchema argument, UnitSystem? units) =>
        argument switch
        {
            { Measure: { } measure } =>
                $"- {argument.Label}: {measure.What.TrimEnd(',')}, {measure.Range}.{UnitsOf(measure.Dimension, units)}",
            { Kind: ArgumentKind.Point or ArgumentKind.Points } =>
                $"- {argument.Label}: `(x, y)` or `(x, y, z)`.{UnitsOf(Dimension.Length, units)}",
            { Kind: ArgumentKind.Place } =>
                $"- {argument.Label}: a distance, `station 105+00`, `point N`, `start` or `end`."
                    + UnitsOf(Dimension.Length, units),
            { Choices.Length: > 0 and <= MostChoices } =>
                $"- {argument.Label}: {string.Join(", ", argument.Choices.Select(choice => $"`{choice.Word}`"))}",
            _ => null,
        };

    private static string UnitsOf(Dimension dimension, UnitSystem? units)
    {
        string[] all = [.. LanguageSchema.Units.Where(unit => unit.Dimension == dimension).Select(unit => unit.Name)];
        if (all.Length == 0)
        {
            return "";
        }

        string bare = Units.Implied(dimension, units) is { } unit
            ? $"a bare number is in {Units.NameOf(unit)}"
            : "one must be given";
        return $" Units: {string.Join(", ", all)}; {bare}.";
    }

    /// <summary>Indented, so that nothing in a user's text can end the block.</summary>
    private static string AsCode(string line) => $"    {line}";
}
