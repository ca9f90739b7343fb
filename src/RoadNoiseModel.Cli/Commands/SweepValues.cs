using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Sweeps;

namespace RoadNoiseModel.Cli.Commands;

/// <summary>Reads one item of a sweep's list: a name, a value in the scenario's units, or FIRST:LAST:STEP.</summary>
internal sealed class SweepValues(Scenario scenario)
{
    /// <summary>A range with more values is taken for a slip in its step.</summary>
    private const int MostValues = 1000;

    /// <summary>Stands for "above zero" in a range of values, which includes its ends.</summary>
    private const double SmallestStep = 1e-9;

    /// <summary>In steps: LAST is included even if binary fractions leave the steps this far short of it.</summary>
    private const double RoundingError = 1e-6;

    private const double MillimetresPerMetre = 1000;

    private static readonly Measure Factor = new("a factor", Dimension.None, 0.001, 1000, "from 0.001 to 1000");

    public IEnumerable<double> Ages(string text) => Values(text, Measure.Years);

    /// <summary>Millimetres, which is also the unit of a bare number here.</summary>
    public IEnumerable<double> TextureDepths(string text)
    {
        IEnumerable<string> withUnits = text.Split(':').Select(part => part is [.., 'm' or 'M'] ? part : part + " mm");
        return Values(string.Join(':', withUnits), Measure.Depth).Select(metres => MillimetresPerMetre * metres);
    }

    public IEnumerable<double> PavementEfrs(string text) =>
        IsName(text)
            ? [Find(NamedGround.MeasuredSurfaces, text, "measured surface").Ground.Efr]
            : Values(text, Measure.Efr);

    public IEnumerable<Speed> Speeds(string text) =>
        Values(text, Measure.MovingSpeed).Select(Speed.FromMetresPerSecond);

    /// <summary>A factor has no unit, so a percentage is read as a division.</summary>
    public IEnumerable<double> VolumeFactors(string text) =>
        Values(text.Replace("%", "/100", StringComparison.Ordinal), Factor);

    public IEnumerable<double> TruckShares(string text) => Values(text, Measure.Share);

    public IEnumerable<NamedGround> Grounds(string text) =>
        IsName(text)
            ? [Find(NamedGround.GroundTypes, text, "ground")]
            : Values(text, Measure.Efr).Select(NamedGround.FromEfr);

    public IEnumerable<Length> Heights(string text) => Values(text, Measure.Height).Select(Length.FromMetres);

    public IEnumerable<Speed> Winds(string text) =>
        Values(text, one => WeatherValues.Wind(one, scenario.Units).MetresPerSecond).Select(Speed.FromMetresPerSecond);

    public static IEnumerable<WindDirection> Directions(string text) =>
        WeatherValues.IsDownwind(text)
            ? [WindDirection.Downwind]
            : Values(text, WeatherValues.Degrees).Select(degrees => new WindDirection(degrees));

    public IEnumerable<double> Gradients(string text) =>
        Values(text, one => WeatherValues.Gradient(one, scenario.Units));

    /// <summary>A number may hold a letter too, as 2e4 does.</summary>
    private static bool IsName(string text) => text.Any(char.IsLetter) && !char.IsDigit(text[0]);

    private static NamedGround Find(ImmutableArray<NamedGround> choices, string name, string kind) =>
        Names.Find(name, choices, choice => choice.Name)
        ?? throw new InputException("roadnoise", Spelling.Unknown(kind, name, choices.Select(choice => choice.Name)));

    /// <summary>In metres and seconds.</summary>
    private IEnumerable<double> Values(string text, Measure measure) =>
        Values(
            text,
            one => Flags.Value(one, measure, scenario.Units),
            step => Flags.Value(step, measure with { Low = SmallestStep, Range = "above zero" }, scenario.Units)
        );

    private static IEnumerable<double> Values(
        string text,
        Func<string, double> read,
        Func<string, double>? readStep = null
    )
    {
        string[] parts = text.Split(':');
        if (parts.Length == 1)
        {
            return [read(text)];
        }

        if (parts is not [string firstText, string lastText, string stepText])
        {
            throw new UsageException($"'{text}' is not a range such as 8:20:2");
        }

        double first = read(firstText);
        double last = read(lastText);
        double step = (readStep ?? read)(stepText);
        double count = Math.Floor(((last - first) / step) + RoundingError) + 1;
        if (step <= 0 || count is not (>= 1 and <= MostValues))
        {
            throw new UsageException($"'{text}' must rise, and give {MostValues} values at most");
        }

        return Enumerable.Range(0, (int)count).Select(index => Math.Min(last, first + (index * step)));
    }
}
