using System.CommandLine;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Commands;

/// <summary><c>roadnoise pavements</c>.</summary>
internal sealed class PavementsCommand
{
    private readonly Command command = new(
        "pavements",
        "List the pavements, with their sources, ranges and levels.\nExample: roadnoise pavements ohio_ogac"
    );

    private readonly Argument<string?> name = new("NAME")
    {
        Description = "One pavement to show in full",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> file = new("--scenario")
    {
        Description = "Include the pavements that this scenario defines",
        HelpName = "FILE",
    };

    private readonly Option<bool> efr = Flags.Switch(
        "--efr",
        "List the measured flow resistivities that 'efr' takes by name"
    );

    private readonly Terminal terminal;
    private readonly OutputFlags output;

    private PavementsCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(name);
        command.Add(file);
        command.Add(efr);
        output = new OutputFlags(command);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new PavementsCommand(terminal).command;

    private int Run(ParseResult parsed)
    {
        Scenario? scenario = parsed.GetValue(file) is { } path ? terminal.Load(path) : null;
        Results results = ResultsOf(parsed, scenario?.Pavements ?? PavementCatalogue.All);
        return output.Write(results, parsed, terminal, scenario?.Files ?? []);
    }

    private Results ResultsOf(ParseResult parsed, ImmutableArray<Pavement> known)
    {
        if (parsed.GetValue(efr))
        {
            return PavementResults.MeasuredEfrs();
        }

        if (parsed.GetValue(name) is { } wanted)
        {
            return PavementResults.Of(PavementNames.Find(known, wanted));
        }

        return PavementResults.List(known);
    }
}
