using System.CommandLine;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Impacts;
using static System.FormattableString;

namespace RoadNoiseModel.Cli.Commands;

internal static class ImpactsCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.Scenario();
        Option<string[]> names = Flags.List("--case", "LIST", "The cases to judge [default: all]", text => text);
        var command = new Command(
            "impacts",
            "Say which receivers are impacted under 23 CFR 772.\nExample: roadnoise impacts widening.rnm --case build"
        )
        {
            file,
            names,
        };
        CaseFlag existing = CaseFlag.Existing(command);
        var engine = new EngineFlags(command);
        var output = new OutputFlags(command);
        command.SetAction(parsed =>
        {
            Scenario scenario = terminal.Load(parsed.GetRequiredValue(file));
            output.Check(parsed, scenario.Files);
            ScenarioCase today = existing.Today(scenario, parsed);
            ScenarioCase[] cases =
            [
                .. parsed.Given(names)?.Select(name => CaseFlag.Find(scenario, name)) ?? scenario.Cases,
            ];
            Outcome[][] outcomes = engine.Run(parsed, terminal, options =>
                Variants.Predict([.. cases.Select(one => one.Site), today.Site], options, terminal.Cancellation)
            );
            Dictionary<string, double?> before = Impact.ByName(today.Site, outcomes[^1]);
            (string, Impact[])[] judged =
            [
                .. cases.Select((one, i) => (one.Name, Impact.Of(one.Site, outcomes[i], before, scenario.Policy))),
            ];
            Results results = Columns.ResultsOf(scenario);
            results.Tables.AddRange(Receivers(judged), Totals(judged));
            results.Notes.AddRange(Rules(scenario.Policy, today.Name));
            return output.Write(results, parsed, terminal, scenario.Files);
        });
        return command;
    }

    public static ResultTable Receivers(IEnumerable<(string Case, Impact[] Impacts)> judged) =>
        new TableOf<(string Case, Impact Impact)>(
            "receivers",
            judged.SelectMany(one => one.Impacts, (one, impact) => (one.Case, impact))
        )
            .Text("receiver", "Receiver", row => row.Impact.Receiver.Name)
            .Text("case", "Case", row => row.Case)
            .Text("category", "Category", row => row.Impact.Receiver.Category.ToString())
            .Number("dwellings", "Dwellings", "0.##", row => row.Impact.Receiver.Dwellings)
            .Level("existing_dba", "Existing (dBA)", row => row.Impact.Existing)
            .Leq(row => row.Impact.Outcome.Leq)
            .Number("judged_dba", "Judged", "0.##", row => row.Impact.Judged)
            .Number("criterion_dba", "Criterion", "0", row => row.Impact.Criterion)
            .Number("increase_db", "Increase (dB)", "0.##", row => row.Impact.Increase)
            .Text("impacted", "", row => row.Impact.Judged is null ? null : row.Impact.IsImpacted)
            .Text("impact", "Impact", row => row.Impact.Description)
            .Reason(row => row.Impact.Outcome.Reason)
            .Build();

    public static ResultTable Totals(IEnumerable<(string Case, Impact[] Impacts)> judged)
    {
        TableOf<(string Case, Impact[] Impacts)> table = new TableOf<(string Case, Impact[] Impacts)>(
            "totals",
            judged
        ).Text("case", "Case", row => row.Case);
        void Count(string name, string heading, Func<Impact, bool> counts) =>
            table.Number(name, heading, "0.##", row =>
                row.Impacts.Where(counts).Sum(impact => impact.Receiver.Dwellings)
            );
        Count("dwellings", "All", _ => true);
        Count("impacted", "Impacted", impact => impact.IsImpacted);
        Count("approach_or_exceed", "Approach or exceed", impact => impact.Approaches);
        Count("substantial_increase", "Substantial increase", impact => impact.IsSubstantial);
        Count("no_level", "No level", impact => impact.Judged is null);
        return table.Build("Dwellings");
    }

    public static string[] Rules(Policy policy, string today) =>
        [
            Invariant(
                $"Policy: approach within {policy.Approach} dB; substantial increase from {policy.SubstantialIncrease} dB over the case '{today}'."
            ),
            policy.Decimals is not int decimals
                ? "Levels are judged unrounded."
                : $"Levels are rounded to the nearest {(decimals == 0 ? "whole" : "tenth of a")} decibel, halves up, and then judged; the increase is between rounded levels.",
        ];
}
