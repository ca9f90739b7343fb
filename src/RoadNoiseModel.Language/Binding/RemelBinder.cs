using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads the coefficients of a REMEL, for speed in mph.</summary>
internal static class RemelBinder
{
    /// <summary>Decibels by which a spectrum may miss its Lmax; the national ones miss by up to 0.8.</summary>
    private const double ShapeTolerance = 3;

    private static readonly Measure Slope = new("the slope A", Dimension.None, 0, 100, "from 0 to 100");
    private static readonly Measure Intercept = new("the level B", Dimension.Level, -120, 120, "from -120 to 120 dB");
    private static readonly Measure Coefficient = new("a coefficient", Dimension.None, -1e9, 1e9, "within 1e9 of zero");

    /// <summary>The energy-mean corrections dEb and dEc are added to B and C.</summary>
    public static Remel Read(Block block)
    {
        double a = 0,
            b = 0,
            c = 0;
        block
            .Required("A", "A 41.7", x => a = x.Value(Slope) ?? 0)
            .Required("B", "B 1.15", x => b += x.Value(Intercept) ?? 0)
            .Required("C", "C 50.1", x => c += x.Value(Measure.Level) ?? 0)
            .Once("dEb", x => b += x.Value(Measure.Change) ?? 0)
            .Once("dEc", x => c += x.Value(Measure.Change) ?? 0)
            .Read();
        return new Remel(a, b, c);
    }

    /// <summary>Also takes all or none of the 14 spectral coefficients.</summary>
    public static (Remel Remel, SpectralShape? Shape) ReadWithShape(Arguments arguments)
    {
        int failures = arguments.Scope.Bag.Failures;
        Dictionary<string, double> given = [];
        Block block = arguments.Block("'remel'");
        foreach (string name in SpectralShape.Names)
        {
            block.Once(name, x => given[name] = x.Value(Coefficient) ?? 0);
        }

        Remel remel = Read(block);
        if (given.Count == 0 || arguments.Scope.Bag.Failures > failures)
        {
            return (remel, null);
        }

        string[] missing = [.. SpectralShape.Names.Except(given.Keys)];
        SpectralShape? shape =
            missing.Length == 0 ? new SpectralShape(SpectralShape.Names.Select(name => given[name])) : null;
        double Sum(double mph) =>
            Decibels.Sum(Bands.Centres.Select(hertz => shape!.RelativeLevel(hertz, Speed.FromMilesPerHour(mph))));
        if (shape is null)
        {
            arguments.Report(
                StatementErrors.Conflict(
                    arguments.Statement.Span,
                    $"a spectrum needs all 14 coefficients, and {string.Join(", ", missing)} are missing"
                )
            );
        }
        else if (
            !Enumerable.Range(0, 9).Any(tens => Math.Abs(Sum(10 * tens)) <= ShapeTolerance)
            || !double.IsFinite(Sum(0) + Sum(80))
        )
        {
            arguments.Report(
                StatementErrors.Conflict(
                    arguments.Statement.Span,
                    "these spectral coefficients do not add up to Lmax at any speed",
                    "they cancel heavily, so they need all their digits; the speed is in mph"
                )
            );
        }

        return (remel, shape);
    }
}
