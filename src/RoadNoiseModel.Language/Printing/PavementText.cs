using RoadNoiseModel.Emission;
using static System.FormattableString;

namespace RoadNoiseModel.Language.Printing;

/// <summary>Writes <c>pavement</c> blocks that a scenario can include, and the statements within them.</summary>
internal static class PavementText
{
    /// <summary>A whole block, under a comment that says where it came from.</summary>
    public static string Block(string name, string origin, IEnumerable<string> statements)
    {
        IEnumerable<string> block = ScenarioText.Block($"pavement {ScenarioText.Quote(name)}", statements);
        return $"{ScenarioText.Comment(origin)}\n{string.Join('\n', block)}\n";
    }

    /// <summary>The corrections, in decibels, lead from the level mean to the energy mean.</summary>
    public static IEnumerable<string> Remel(
        VehicleClass vehicle,
        Remel levelMean,
        double tyreCorrection,
        double engineCorrection,
        SpectralShape? shape
    )
    {
        string constants = Invariant($"A {levelMean.A:0.0000}; B {levelMean.B:0.0000}; C {levelMean.C:0.0000}");
        string corrections = Invariant($"dEb {tyreCorrection:0.0000}; dEc {engineCorrection:0.0000}");
        List<string> lines = [$"{constants}; {corrections}"];
        if (shape is not null)
        {
            lines.AddRange(SpectralLines(shape));
        }

        return ScenarioText.Block($"remel {vehicle.Name()}", lines);
    }

    /// <summary>The levels are in dBA, by band centre in hertz.</summary>
    public static IEnumerable<string> Obsi(ImmutableSortedDictionary<int, double> levels) =>
        ScenarioText.Block("obsi", levels.Select(band => Invariant($"{band.Key} Hz {band.Value:0.00}")));

    public static string TestTyre(string tyre) => $"test_tire {ScenarioText.Quote(tyre)}";

    /// <summary>A line for D1 and D2, one for E1 and E2, and so on. They cancel heavily, so all digits stay.</summary>
    private static IEnumerable<string> SpectralLines(SpectralShape shape)
    {
        IEnumerable<string> statements = SpectralShape.Names.Zip(shape.Coefficients, (name, value) =>
            Invariant($"{name} {value:R}")
        );
        return statements.Chunk(2).Select(pair => string.Join("; ", pair));
    }
}
