using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        Option<string[]> names = Flags.List(
            "--case",
            "LIST",
            "The cases; differences are from the first [default: base, then all]",
            text => text
        );
        var command = new Command(
            "compare",
            "Show the levels of several cases side by side.\nExample: roadnoise compare widening.rnm --case no_build,build"
        )
        {
            file,
            names,
        };
        var engine = new EngineFlags(command);
        var output = new OutputFlags(command);
        command.SetAction(parsed =>
        {
            Scenario scenario = terminal.Load(parsed.GetRequiredValue(file));
            output.Check(parsed, scenario.Files);
            ScenarioCase[] cases =
            [
                .. parsed.Given(names)?.Select(name => CaseFlag.Find(scenario, name)) ?? scenario.Cases,
            ];
            cases = cases is [{ Name: not ScenarioCase.Base }] ? [scenario.Cases[0], .. cases] : cases;
            if (cases.Length < 2)
            {
                throw new InputException(
                    scenario.Source.Path,
                    "there is no case to compare with; add one such as: case future { traffic * 1.2 }"
                );
            }

            Results results = Columns.ResultsOf(scenario);
            results.Tables.Add(
                Table(
                    cases,
                    engine.Run(parsed, terminal, options =>
                        Variants.Predict([.. cases.Select(one => one.Site)], options, terminal.Cancellation)
                    )
                )
            );
            return output.Write(results, parsed, terminal, scenario.Files);
        });
        return command;
    }

    public static ResultTable Table(IReadOnlyList<ScenarioCase> cases, Outcome[][] outcomes)
    {
        Dictionary<string, Outcome>[] byName =
        [
            .. cases.Select(
                (one, i) =>
                    one.Site.Receivers.Zip(outcomes[i]).ToDictionary(pair => pair.First.Name, pair => pair.Second)
            ),
        ];
        Outcome At(int index, string receiver) =>
            byName[index].GetValueOrDefault(receiver, new Outcome(null, "not in this case"));
        TableOf<string> table = new TableOf<string>(
            "receivers",
            cases.SelectMany(one => one.Site.Receivers).Select(receiver => receiver.Name).Distinct()
        ).Text("receiver", "Receiver", name => name);
        foreach ((int i, ScenarioCase one) in cases.Index())
        {
            table.Level($"{one.Name}_dba", $"{one.Name} (dBA)", name => At(i, name).Leq);
        }

        foreach ((int i, ScenarioCase one) in cases.Index().Skip(1))
        {
            table.Level($"{one.Name}_change_db", $"{one.Name} - {cases[0].Name} (dB)", name =>
                At(i, name).Leq - At(0, name).Leq
            );
        }

        return table
            .Reason(name =>
                string.Join(
                    "; ",
                    cases
                        .Select((one, i) => At(i, name).Reason is { } reason ? $"{one.Name}: {reason}" : null)
                        .OfType<string>()
                )
            )
            .Build();
    }
}
