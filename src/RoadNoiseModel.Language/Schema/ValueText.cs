using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Schema;

/// <summary>Reads one value from outside a scenario, such as a command line, by the scenario's own rules.</summary>
public static class ValueText
{
    /// <summary>That a word has no value. Its message would mislead, as no value can be named here.</summary>
    private const string UnknownVariable = "RN2101";

    /// <summary>Reads a number or an expression, such as <c>12 ft</c> or <c>(3 * 4 m)</c>.</summary>
    /// <param name="text">The value as it is written.</param>
    /// <param name="measure">The kind of value that is wanted, and its range.</param>
    /// <param name="units">What a bare number means. If null, a length, a speed or the like needs its unit.</param>
    /// <param name="problem">What is wrong with the text. It has meaning only when the result is null.</param>
    /// <returns>The value in the unit in which its dimension is held, or null if the text is no such value.</returns>
    /// <exception cref="ArgumentNullException">The text or the measure is null.</exception>
    public static double? Read(string text, Measure measure, UnitSystem? units, out string problem)
    {
        ArgumentNullException.ThrowIfNull(measure);
        return Read(text, measure.What, units, arguments => arguments.Value(measure), out problem);
    }

    /// <summary>
    /// The same for a value that has a reader of its own, and that messages call <paramref name="what"/>.
    /// </summary>
    internal static double? Read(
        string text,
        string what,
        UnitSystem? units,
        Func<Arguments, double?> read,
        out string problem
    )
    {
        ArgumentNullException.ThrowIfNull(text);

        // The parser reads only statements, so the value is given a keyword.
        var bag = new DiagnosticBag();
        double? value = null;
        if (ScenarioParser.Parse(new SourceText("", $"it {text}"), bag) is [Statement statement])
        {
            var arguments = new Arguments(statement, Scope.Empty(bag) with { Units = units });
            value = read(arguments);
            arguments.End();
        }

        problem = bag.Sorted() is [{ Code: not UnknownVariable } first, ..] ? first.Message : $"expected {what}";
        return bag.Failures == 0 ? value : null;
    }
}
