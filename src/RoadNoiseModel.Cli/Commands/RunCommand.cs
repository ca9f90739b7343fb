using System.CommandLine;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        Option<bool> bands = Flags.Switch("--bands", "Add the A-weighted level in each one-third-octave band");
        Option<string[]> by = Flags.List(
            "--by",
            "roadway,vehicle",
            "Break each level down by roadway, by vehicle, or by both",
            part => Flags.OneOf(part, "roadway", "vehicle")
        );
        Option<NoiseModel> model = Flags.Parsed(
            "--model",
            "standard|stamina",
            "Stamina is the 1978 method, for comparison",
            Flags.OneOf<NoiseModel>
        );
        Option<bool> hourly = Flags.Switch(
            "--hourly",
            "Give the level in each hour of the day that has traffic stated"
        );
        var command = new Command(
            "run",
            "Predict the level at each receiver.\nExample: roadnoise run highway.rnm --by vehicle --format csv"
        )
        {
            file,
            bands,
            by,
            hourly,
            model,
        };
        var chosen = new CaseFlag(command);
        var engine = new EngineFlags(command);
        var output = new OutputFlags(command);
        command.SetAction(parsed =>
        {
            Scenario scenario = chosen.Of(terminal.Load(parsed.GetRequiredValue(file)), parsed);
            output.Check(parsed, scenario.Files);
            string[] keys = parsed.GetValue(by) ?? [];
            if (parsed.GetValue(hourly) && (keys.Length > 0 || parsed.GetValue(bands)))
            {
                throw new UsageException("--hourly does not go with --by or --bands");
            }

            bool isStamina = parsed.GetValue(model) == NoiseModel.Stamina;
            if (isStamina && (parsed.GetValue(hourly) || parsed.GetValue(bands)))
            {
                throw new UsageException("--model stamina has no --bands and no --hourly");
            }

            if (parsed.GetValue(hourly) && new Sites.TrafficHours(scenario.Site).Known.IsEmpty)
            {
                throw new Formats.InputException(
                    parsed.GetRequiredValue(file),
                    "--hourly needs an hour for which every lane gives its traffic, with 'hour', 'day', 'night' or 'aadt'"
                );
            }

            ImmutableArray<ReceiverLevel> levels = engine.Run(parsed, terminal, options =>
                parsed
                    .GetValue(model)
                    .Predict(scenario.Site, options with { Contributions = keys.Length > 0 }, terminal.Cancellation)
            );
            Results results = Columns.ResultsOf(scenario);
            results.Tables.Add(
                parsed.GetValue(hourly) ? Hours(levels)
                : keys.Length > 0 ? Breakdown(levels, keys, parsed.GetValue(bands))
                : Levels(levels, scenario.Units, parsed.GetValue(bands))
            );
            results.Notes.AddRange(isStamina ? [Stamina.Limits] : []);
            results.Notes.AddRange(
                levels.IsEmpty ? ["The scenario has no receivers. Add one such as: receiver R1 { at (100, 200) }"] : []
            );
            return output.Write(results, parsed, terminal, scenario.Files);
        });
        return command;
    }

    private static ResultTable Levels(ImmutableArray<ReceiverLevel> levels, UnitSystem units, bool bands) =>
        new TableOf<ReceiverLevel>("receivers", levels)
            .Text("receiver", "Receiver", level => level.Receiver.Name)
            .Length("x", "x", units, level => level.Receiver.Position.X)
            .Length("y", "y", units, level => level.Receiver.Position.Y)
            .Length("z", "z", units, level => level.Receiver.Position.Z)
            .Length("height", "Height", units, level => level.Receiver.Height.Metres)
            .Leq(level => level.Leq)
            .Level("ldn_dba", "Ldn (dBA)", level => level.Ldn, levels.Any(level => level.Ldn is not null))
            .Level("lden_dba", "Lden (dBA)", level => level.Lden, levels.Any(level => level.Ldn is not null))
            .Level(
                "measured_dba",
                "Measured (dBA)",
                level => level.Receiver.Measured,
                levels.Any(level => level.Receiver.Measured is not null)
            )
            .Spectrum(level => level.Spectrum, bands)
            .Reason(level => level.Reason)
            .Build();

    private static ResultTable Hours(ImmutableArray<ReceiverLevel> levels) =>
        new TableOf<(ReceiverLevel Level, int? Hour)>(
            "hours",
            levels.SelectMany(level => level.Hourly.Keys.Cast<int?>().DefaultIfEmpty().Select(hour => (level, hour)))
        )
            .Text("receiver", "Receiver", row => row.Level.Receiver.Name)
            .Number("hour", "Hour", "0", row => row.Hour)
            .Leq(row => row.Hour is int hour ? row.Level.Hourly[hour] : null)
            .Reason(row =>
                row.Hour is not int hour ? row.Level.Reason
                : row.Level.Hourly[hour] is null ? "no traffic"
                : null
            )
            .Build();

    /// <summary>Each receiver's parts, loudest first.</summary>
    private static ResultTable Breakdown(ImmutableArray<ReceiverLevel> levels, string[] keys, bool bands)
    {
        bool byRoadway = keys.Contains("roadway"),
            byVehicle = keys.Contains("vehicle");
        IEnumerable<Part> parts = levels.SelectMany(level =>
            level
                .Contributions.GroupBy(part =>
                    (Roadway: byRoadway ? part.Roadway.Name : null, Vehicle: byVehicle ? part.Vehicle.Name : null)
                )
                .Select(group => new Part(
                    level,
                    group.Key.Roadway,
                    group.Key.Vehicle,
                    Spectrum.Sum(group.Select(part => part.Spectrum))
                ))
                .OrderByDescending(part => part.Spectrum!.Energy)
                .DefaultIfEmpty(new Part(level, null, null, null))
        );
        return new TableOf<Part>("contributions", parts)
            .Text("receiver", "Receiver", part => part.Whole.Receiver.Name)
            .Text("roadway", "Roadway", part => part.Roadway, byRoadway)
            .Text("vehicle", "Vehicle", part => part.Vehicle, byVehicle)
            .Leq(part => part.Spectrum?.Level)
            .Share(part => 100 * part.Spectrum?.Energy / part.Whole.Spectrum?.Energy)
            .Level("total_dba", "Total (dBA)", part => part.Whole.Leq)
            .Spectrum(part => part.Spectrum, bands)
            .Reason(part => part.Whole.Reason)
            .Build();
    }

    private sealed record Part(ReceiverLevel Whole, string? Roadway, string? Vehicle, Spectrum? Spectrum);
}
