using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Binding;

/// <summary>A REMEL, and its own spectrum if it has one.</summary>
internal sealed record ShapedRemel(Remel Remel, SpectralShape? Shape);

/// <summary>Reads the coefficients of a reference energy mean emission level (REMEL), for speed in mph.</summary>
internal static class RemelBinder
{
    /// <summary>Decibels by which a spectrum may miss its Lmax; the national ones miss by up to 0.8.</summary>
    private const double ShapeTolerance = 3;

    /// <summary>The speeds at which a spectrum is tried, over the range of the national data.</summary>
    private static readonly double[] TriedMph = [0, 10, 20, 30, 40, 50, 60, 70, 80];

    public static Remel Read(Arguments arguments) => LevelOf(ReadCoefficients(arguments));

    /// <summary>Also takes all or none of the 14 spectral coefficients.</summary>
    public static ShapedRemel ReadWithShape(Arguments arguments)
    {
        int failuresBefore = arguments.Scope.Bag.Failures;
        Dictionary<string, double> given = ReadCoefficients(arguments);
        bool hasFailed = arguments.Scope.Bag.Failures > failuresBefore;
        bool hasShape = !hasFailed && SpectralShape.Names.Any(given.ContainsKey);
        return new ShapedRemel(LevelOf(given), hasShape ? ShapeOf(given, arguments) : null);
    }

    private static Dictionary<string, double> ReadCoefficients(Arguments arguments)
    {
        Dictionary<string, double> given = [];
        arguments.Block("'remel'").OnOthers(a => given[a.Schema.Keyword] = a.Value() ?? 0).Read();
        return given;
    }

    /// <summary>The energy-mean corrections dEb and dEc are added to B and C.</summary>
    private static Remel LevelOf(Dictionary<string, double> given)
    {
        double Given(string name) => given.GetValueOrDefault(name);

        return new Remel(Given("A"), Given("B") + Given("dEb"), Given("C") + Given("dEc"));
    }

    private static SpectralShape? ShapeOf(Dictionary<string, double> given, Arguments arguments)
    {
        TextSpan place = arguments.Statement.Span;
        string[] missing = [.. SpectralShape.Names.Except(given.Keys)];
        if (missing.Length > 0)
        {
            string problem = $"a spectrum needs all 14 coefficients, and {string.Join(", ", missing)} are missing";
            arguments.Report(StatementErrors.Conflict(place, problem));
            return null;
        }

        var shape = new SpectralShape(SpectralShape.Names.Select(name => given[name]));
        if (!AddsUpToLmax(shape))
        {
            arguments.Report(
                StatementErrors.Conflict(
                    place,
                    "these spectral coefficients do not add up to Lmax at any speed",
                    "they cancel heavily, so they need all their digits; the speed is in mph"
                )
            );
        }

        return shape;
    }

    /// <summary>The bands are relative to Lmax, so their sum should be near 0 dB.</summary>
    private static bool AddsUpToLmax(SpectralShape shape)
    {
        double SumAt(double mph) =>
            Decibels.Sum(Bands.Centres.Select(hertz => shape.RelativeLevel(hertz, Speed.FromMilesPerHour(mph))));

        bool isNearAtSomeSpeed = TriedMph.Any(mph => Math.Abs(SumAt(mph)) <= ShapeTolerance);
        return isNearAtSomeSpeed && double.IsFinite(SumAt(TriedMph[0]) + SumAt(TriedMph[^1]));
    }
}
