using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Schema;

/// <summary>Reads one value from outside a scenario, such as a command line, by the scenario's own rules.</summary>
internal static class ValueText
{
    public static double? Read(string text, Measure measure, UnitSystem? units, out string problem)
    {
        var bag = new DiagnosticBag();
        double? value = null;
        if (ScenarioParser.Parse(new SourceText("", $"it {text}"), bag) is [Statement statement])
        {
            var arguments = new Arguments(statement, Scope.Empty(bag) with { Units = units });
            value = arguments.Value(measure);
            arguments.End();
        }

        problem = bag.Sorted() is [{ Code: not "RN2101" } first, ..] ? first.Message : $"expected {measure.What}";
        return bag.Failures == 0 ? value : null;
    }
}
