using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Validation;

namespace RoadNoiseModel.Cli.Commands;

internal sealed class ValidateCommand
{
    public const double UsualTolerance = 3;

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A scenario (.rnm) with measurements, or a table with the columns measured,predicted",
    };

    private readonly Option<double?> tolerance = Flags.Parsed<double?>(
        "--tolerance",
        "DB",
        "The largest difference that passes [default: 3]",
        text => Flags.Value(text, Measure.Reduction, null)
    );

    private readonly Option<Grouping[]> by = Flags.List(
        "--by",
        "site,distance,ground,pavement",
        "Also give the statistics in groups",
        Flags.OneOf<Grouping>
    );
    private readonly Option<NoiseModel[]> models = Flags.List(
        "--model",
        "standard,stamina",
        "The methods to compare",
        Flags.OneOf<NoiseModel>
    );
    private readonly Option<string[]> pavements = Flags.List(
        "--pavement",
        "LIST",
        "Compare these pavements, each laid on every roadway",
        name => name
    );
    private readonly Option<string[]> predicted = Flags.List(
        "--predicted",
        "COLUMNS",
        "For a table: the columns that hold predictions",
        name => name
    );
    private readonly Option<string> calibrate = new("--calibrate")
    {
        Description = "Take the error at this reference microphone off the other readings",
        HelpName = "RECEIVER",
    };
    private readonly Command command = new(
        "validate",
        "Compare predicted with measured levels.\nExample: roadnoise validate field-study.rnm --by distance --model standard,stamina"
    );
    private readonly Terminal terminal;
    private readonly EngineFlags engine;
    private readonly OutputFlags output;

    private ValidateCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        Array.ForEach<Option>([tolerance, by, models, pavements, predicted, calibrate], command.Add);
        (engine, output) = (new EngineFlags(command), new OutputFlags(command, hasCharts: true));
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new ValidateCommand(terminal).command;

    /// <summary>Classes that double, centred on the usual microphone distances of 50, 100, 200 ft or 15, 30, 60 m.</summary>
    private static string DistanceClass(double metres, UnitSystem units)
    {
        double first = units == UnitSystem.Us ? 75 : 22.5,
            end = first * Math.Pow(2, Math.Max(0, Math.Floor(Math.Log2(units.FromMetres(metres) / first)) + 1));
        return $"{(end == first ? 0 : end / 2):0.#}-{end:0.#} {units.LengthUnit()}";
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        bool isScenario = OutputFlags.IsScenario(path);
        if (
            isScenario
                ? parsed.Given(predicted) is not null
                : (parsed.Given(models) ?? (object?)parsed.Given(pavements)) is not null
        )
        {
            throw new UsageException("--model and --pavement are for a scenario, and --predicted is for a table");
        }

        Scenario? scenario = isScenario ? terminal.Load(path) : null;
        Grouping[] groupings = parsed.GetValue(by) ?? [];
        Comparison[] comparisons = scenario is null
            ? PairTable.Read(path, parsed.Given(predicted), groupings)
            : Predict(parsed, scenario);
        if (parsed.GetValue(calibrate) is { } reference)
        {
            string[] receivers =
            [
                .. comparisons[0]
                    .Readings.Select(reading => reading.Receiver)
                    .Where(name => name.Length > 0)
                    .Distinct(),
            ];
            comparisons = receivers.Contains(reference)
                ? Array.ConvertAll(comparisons, comparison => comparison.Calibrated(reference))
                : throw new InputException(path, Spelling.Unknown("measured receiver", reference, receivers));
        }

        if (comparisons[0].Overall.Count == 0)
        {
            throw new InputException(
                path,
                comparisons[0].Readings is [Reading first, ..]
                    ? $"no reading can be compared; of '{first.Name}': {first.Remark}"
                    : $"there are no measurements{(isScenario ? "; add 'measured 66.4 dB' to a receiver, or a 'measurement' block" : "")}"
            );
        }

        double limit = parsed.GetValue(tolerance) ?? UsualTolerance;
        Results results = ValidationResults.Of(scenario?.Title, comparisons, groupings, limit);
        results.Notes.AddRange(parsed.Given(models)?.Contains(NoiseModel.Stamina) == true ? [Stamina.Limits] : []);
        output.Write(results, parsed, terminal, scenario?.Files ?? [path]);
        return comparisons[0].Readings.Any(reading => reading.Passes(limit) == false)
            ? ExitCode.OutsideTolerance
            : ExitCode.Done;
    }

    /// <summary>STAMINA has no pavements, so it is run once.</summary>
    private Comparison[] Predict(ParseResult parsed, Scenario scenario) =>
        [
            .. from model in parsed.Given(models) ?? [NoiseModel.Standard]
            from pavement in (model == NoiseModel.Standard ? parsed.Given(pavements) : null) ?? [""]
            let site = pavement.Length == 0
                ? scenario.Site
                : scenario.Site.Paved(PavementsCommand.Find(scenario.Pavements, pavement))
            select new Comparison(
                pavement.Length > 0 ? pavement : model.ToString().ToLowerInvariant(),
                engine.Run(parsed, terminal, options =>
                    FieldStudy.Predict(
                        site,
                        scenario.Measurements,
                        model,
                        metres => DistanceClass(metres, scenario.Units),
                        options,
                        terminal.Cancellation
                    )
                )
            ),
        ];
}
