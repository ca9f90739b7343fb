using System.Globalization;
using RoadNoiseModel.Emission;
using static System.FormattableString;
using static RoadNoiseModel.Language.Printing.ScenarioText;

namespace RoadNoiseModel.Language.Printing;

/// <summary>Writes <c>pavement</c> blocks that a scenario can include.</summary>
internal static class PavementText
{
    public static string Block(string name, string origin, IEnumerable<string> lines) =>
        $"{Comment(origin)}\npavement {Quote(name)} {{\n{string.Concat(lines.Select(line => $"  {line}\n"))}}}\n";

    /// <summary>The spectral coefficients cancel heavily, so they keep all their digits.</summary>
    public static IEnumerable<string> Remel(
        VehicleClass vehicle,
        Remel levelMean,
        double tyreCorrection,
        double engineCorrection,
        SpectralShape? shape
    ) =>
        [
            $"remel {vehicle.Name()} {{",
            Invariant(
                $"  A {levelMean.A:0.0000}; B {levelMean.B:0.0000}; C {levelMean.C:0.0000}; dEb {tyreCorrection:0.0000}; dEc {engineCorrection:0.0000}"
            ),
            .. SpectralShape
                .Names.Zip(shape?.Coefficients ?? [], (name, value) =>
                    $"{name} {value.ToString("R", CultureInfo.InvariantCulture)}"
                )
                .Chunk(2)
                .Select(pair => "  " + string.Join("; ", pair)),
            "}",
        ];

    public static IEnumerable<string> Obsi(ObsiSpectrum spectrum) =>
        [
            "obsi {",
            .. spectrum.Levels.Select(band => Invariant($"  {band.Key} Hz {band.Value:0.00}")),
            "}",
            $"test_tyre {Quote(spectrum.TestTyre)}",
        ];
}
