using System.CommandLine;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Cli;

/// <summary>Options that hold a length. They are read late, since a bare number is in the scenario's unit.</summary>
internal static class LengthFlags
{
    /// <summary>Null if the option is absent.</summary>
    public static Length? Length(this ParseResult parsed, Option<string> option, Measure measure, UnitSystem units)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        return Quantities.Length.FromMetres(Flags.Value(text, measure, units));
    }
}
