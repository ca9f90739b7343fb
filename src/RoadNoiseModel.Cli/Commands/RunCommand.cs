using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Cli.Commands;

internal sealed class RunCommand
{
    private readonly Command command = new(
        "run",
        "Predict the level at each receiver.\nExample: roadnoise run highway.rnm --by vehicle --format csv"
    );

    private readonly Argument<string> file = Flags.Scenario();

    private readonly Option<bool> bands = Flags.Switch(
        "--bands",
        "Add the A-weighted level in each one-third-octave band"
    );

    private readonly Option<string[]> breakdown = Flags.List(
        "--by",
        "roadway,vehicle",
        "Break each level down by roadway, by vehicle, or by both",
        part => Flags.OneOf(part, "roadway", "vehicle")
    );

    private readonly Option<bool> hourly = Flags.Switch(
        "--hourly",
        "Give the level in each hour of the day that has traffic stated"
    );

    private readonly Option<NoiseModel> model = Flags.Parsed(
        "--model",
        "standard|stamina",
        "Stamina is the 1978 method, for comparison",
        Flags.OneOf<NoiseModel>
    );

    private readonly Terminal terminal;
    private readonly CaseFlag chosenCase;
    private readonly WeatherFlags weather;
    private readonly EngineFlags engine;
    private readonly OutputFlags output;

    private RunCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        command.Add(bands);
        command.Add(breakdown);
        command.Add(hourly);
        command.Add(model);
        chosenCase = new CaseFlag(command);
        weather = new WeatherFlags(command);
        engine = new EngineFlags(command);
        output = new OutputFlags(
            command,
            "Write the results to this file; .gpkg, .geojson, .shp, .kmz and .kml put the receivers on a map"
        );
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new RunCommand(terminal).command;

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        Scenario scenario = weather.Of(chosenCase.Of(terminal.Load(path), parsed), parsed);
        output.Check(parsed, scenario);
        LevelTableOptions table = TableOptions(parsed);
        if (table.Hourly && LevelStudy.StatedHours(scenario.Site).IsEmpty)
        {
            throw new InputException(
                path,
                "--hourly needs an hour for which every lane gives its traffic, with 'hour', 'day', 'night' or 'aadt'"
            );
        }

        var options = new LevelOptions
        {
            Model = parsed.GetValue(model),
            Prediction = engine.Options(parsed) with { Contributions = table.ByRoadway || table.ByVehicle },
        };
        LevelResult result = terminal.Watch(progress =>
            LevelStudy.Run(scenario.Site, options, progress, terminal.Cancellation)
        );
        return output.Write(LevelResults.Of(scenario, result, table), parsed, terminal, scenario.Files);
    }

    private LevelTableOptions TableOptions(ParseResult parsed)
    {
        string[] parts = parsed.Given(breakdown) ?? [];
        var table = new LevelTableOptions
        {
            Bands = parsed.GetValue(bands),
            ByRoadway = parts.Contains("roadway"),
            ByVehicle = parts.Contains("vehicle"),
            Hourly = parsed.GetValue(hourly),
        };
        if (table.Hourly && (parts.Length > 0 || table.Bands))
        {
            throw new UsageException("--hourly does not go with --by or --bands");
        }

        if (parsed.GetValue(model) == NoiseModel.Stamina && (table.Hourly || table.Bands))
        {
            throw new UsageException("--model stamina has no --bands and no --hourly");
        }

        return table;
    }
}
