using RoadNoiseModel.Formats;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads the names and choices of a statement. Null means that an error has been reported.</summary>
internal static class NameReader
{
    /// <summary>An identifier, a quoted string, or a whole number such as TNM gives its receivers.</summary>
    public static string? Name(this Arguments arguments, string what)
    {
        string? name = arguments.Peek switch
        {
            Word word => word.Text,
            ColumnName column when arguments.Scope.Row is not null => arguments.Scope.Cell(column)
                ?? Definitions.MissingName,
            Quoted quoted when quoted.Text.Trim().Length > 0 => quoted.Text,
            Number number when number.Span.Text.All(char.IsAsciiDigit) => number.Span.Text,
            _ => null,
        };
        if (name is null)
        {
            bool needsQuotes = arguments.Peek is Operation or WithUnit or Number;
            arguments.Expected(what, needsQuotes ? "put it in double quotes" : null);
            return null;
        }

        arguments.Take();
        return name;
    }

    /// <summary>The name, or other argument that is written as one, which the schema gives the statement.</summary>
    public static string? Name(this Arguments arguments, ArgumentKind kind = ArgumentKind.Name) =>
        arguments.Name(arguments.Schema.Argument(kind).What);

    /// <summary>One of the choices that the schema gives the statement.</summary>
    public static ChoiceSchema? Choice(this Arguments arguments)
    {
        ArgumentSchema argument = arguments.Schema.Argument(ArgumentKind.Choice);
        string written = arguments.Peek switch
        {
            Word word => word.Text,
            Quoted quoted => quoted.Text,
            _ => "",
        };
        string SpellingOf(ChoiceSchema choice) =>
            written.Equals(choice.OtherSpelling, StringComparison.OrdinalIgnoreCase) ? written : choice.Word;

        return arguments.Pick(argument.What, argument.Choices, SpellingOf);
    }

    /// <summary>The name of one of the things that the statement may refer to.</summary>
    public static string? Refer(this Arguments arguments, IEnumerable<string> names) =>
        arguments.Refer(names, name => name);

    /// <summary>One of the things that the statement may refer to, by its name.</summary>
    public static T? Refer<T>(this Arguments arguments, IEnumerable<T> known, Func<T, string> nameOf)
        where T : class => arguments.Pick(arguments.Schema.Argument(ArgumentKind.Reference).What, known, nameOf);

    /// <summary>
    /// One of some things, by its name in any letter case. Messages call such a thing <paramref name="what"/>.
    /// </summary>
    public static T? Pick<T>(this Arguments arguments, string what, IEnumerable<T> known, Func<T, string> nameOf)
        where T : class
    {
        if (arguments.Name($"the name of the {what}") is not { } name)
        {
            return null;
        }

        T? found = Names.Find(name, known, nameOf, candidate => Definitions.IsBuiltIn(nameOf(candidate)));
        if (found is null)
        {
            arguments.Report(StatementErrors.UnknownName(arguments.Last, what, name, known.Select(nameOf)));
        }

        return found;
    }
}
