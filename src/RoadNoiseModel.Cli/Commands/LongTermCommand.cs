using System.CommandLine;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.LongTerm;

namespace RoadNoiseModel.Cli.Commands;

internal sealed class LongTermCommand
{
    private static readonly Measure AnemometerHeight = Measure.Height with
    {
        Low = 0.5,
        High = 100,
        Range = "from 0.5 to 100 m (1.7 to 328 ft)",
    };

    private readonly Command command = new(
        "longterm",
        "Give each receiver's long-term level and its range, from hourly weather or a wind rose.\n"
            + "Example: roadnoise longterm highway.rnm --weather airport.csv --html year.html"
    )
    {
        Aliases = { "long-term" },
    };

    private readonly Argument<string> file = Flags.Scenario();

    private readonly Option<string> weather = new("--weather")
    {
        Description = "A table of hourly weather, or a wind rose",
        HelpName = "TABLE",
        Required = true,
    };

    private readonly Option<double?> utcOffset = Flags.Parsed<double?>(
        "--utc-offset",
        "HOURS",
        "The site's clock, such as -6 for Central time [default: by its longitude]",
        text => Flags.Number(text, -12, 14)
    );

    private readonly Option<TableClock?> times = Flags.Parsed<TableClock?>(
        "--times",
        "local|utc",
        "The clock of the table's times [default: as its headings say, else local]",
        text => Flags.OneOf<TableClock>(text)
    );

    private readonly Option<string> windUnit = Flags.Parsed(
        "--wind-unit",
        "mph|kt|m/s|km/h",
        "The unit of wind speeds whose heading states none",
        text => Flags.OneOf(text, "mph", "kt", "m/s", "km/h")
    );

    private readonly Option<string> windHeight = new("--wind-height")
    {
        Description = "The height at which the wind was measured [default: 10 m, as at an airport]",
        HelpName = "LENGTH",
    };

    private readonly Option<bool> designHour = Flags.Switch(
        "--design-hour",
        "Give every hour the design hour's traffic, so that only the weather varies"
    );

    private readonly Terminal terminal;
    private readonly CaseFlag chosenCase;
    private readonly EngineFlags engine;
    private readonly OutputFlags output;

    private LongTermCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        command.Add(weather);
        command.Add(utcOffset);
        command.Add(times);
        command.Add(windUnit);
        command.Add(windHeight);
        command.Add(designHour);
        chosenCase = new CaseFlag(command);
        engine = new EngineFlags(command);
        output = new OutputFlags(command, hasCharts: true);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new LongTermCommand(terminal).command;

    private int Run(ParseResult parsed)
    {
        Scenario scenario = chosenCase.Of(terminal.Load(parsed.GetRequiredValue(file)), parsed);
        string table = parsed.GetRequiredValue(weather);
        string[] inputs = [.. scenario.Files, table];
        output.Check(parsed, scenario);
        output.Check(parsed, inputs);
        WeatherFileOptions reading = ReadingOptions(scenario, parsed);
        WeatherRecord record = terminal.During("reading the weather", () => WeatherFile.Read(table, reading));

        var options = new LongTermOptions
        {
            DesignHourOnly = parsed.GetValue(designHour),
            Prediction = engine.Options(parsed),
        };
        LongTermResult result = terminal.Watch(progress =>
            LongTermStudy.Run(scenario.Site, record, options, progress, terminal.Cancellation)
        );
        return output.Write(LongTermResults.Of(scenario, result), parsed, terminal, inputs);
    }

    private WeatherFileOptions ReadingOptions(Scenario scenario, ParseResult parsed)
    {
        var options = new WeatherFileOptions
        {
            Where = scenario.Where,
            Site = scenario.Site,
            UtcOffset = parsed.GetValue(utcOffset),
            Clock = parsed.GetValue(times),
            WindUnit = parsed.GetValue(windUnit),
        };
        return parsed.Length(windHeight, AnemometerHeight, scenario.Units) is { } height
            ? options with
            {
                WindHeight = height,
            }
            : options;
    }
}
