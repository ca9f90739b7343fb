using System.CommandLine;
using System.CommandLine.Invocation;
using RoadNoiseModel.Cli.Commands;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Cli;

/// <summary>Parses the command line, runs the command, and turns a failure into a message and an exit code.</summary>
internal static class App
{
    private const string Description =
        "Predicts highway traffic noise from a text scenario.\n"
        + "Example: roadnoise new highway.rnm, and then: roadnoise run highway.rnm";

    private const string ProgressFlag = "--progress";

    public static int Run(string[] args, Terminal terminal)
    {
        RootCommand root = AllCommands(terminal);
        Option<bool> progress = Flags.Switch(ProgressFlag, "Write the progress as plain lines, for a log");
        progress.Recursive = true;
        root.Add(progress);
        if (args.Length == 0)
        {
            root.Parse(["--help"]).Invoke(new InvocationConfiguration { Output = terminal.Error });
            return ExitCode.BadUsage;
        }

        // A file whose name starts with @ is not a list of further arguments.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        terminal.LogsProgress = parsed.GetResult(progress) is { Implicit: false };
        try
        {
            return Invoke(parsed, terminal);
        }
        catch (UsageException error)
        {
            terminal.Error.WriteLine($"roadnoise: {error.Message}");
            terminal.Error.WriteLine($"For help, run: {CommandPath(parsed.CommandResult.Command)} --help");
            return ExitCode.BadUsage;
        }
        catch (ScenarioException error)
        {
            terminal.Show(error.Diagnostics);
            return ExitCode.BadInput;
        }
        catch (InputException error)
        {
            terminal.Error.WriteLine(error.Message);
            return ExitCode.BadInput;
        }
        catch (StudyException error)
        {
            terminal.Error.WriteLine($"roadnoise: error: {error.Message}");
            return ExitCode.BadInput;
        }
        catch (IOException error)
        {
            terminal.Error.WriteLine($"roadnoise: error: the results cannot be written: {error.Message}");
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("roadnoise: interrupted; nothing was written");
            return ExitCode.Interrupted;
        }
    }

    /// <summary>The words that call a command, such as "roadnoise fit remel".</summary>
    public static string CommandPath(Command command)
    {
        Command? parent = command.Parents.OfType<Command>().FirstOrDefault();
        return parent is null ? "roadnoise" : $"{CommandPath(parent)} {command.Name}";
    }

    private static RootCommand AllCommands(Terminal terminal) =>
        new(Description)
        {
            NewCommand.Create(terminal),
            CheckCommand.Create(terminal),
            FmtCommand.Create(terminal),
            ViewCommand.Create(terminal),
            LspCommand.Create(terminal),
            RunCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            CompareCommand.Create(terminal),
            ImpactsCommand.Create(terminal),
            DesignCommand.Create(terminal),
            SweepCommand.Create(terminal),
            LifeCycleCommand.Create(terminal),
            LongTermCommand.Create(terminal),
            PavementsCommand.Create(terminal),
            ValidateCommand.Create(terminal),
            Commands.Fit.FitCommand.Create(terminal),
            Commands.Map.MapCommand.Create(terminal),
            Commands.Report.ReportCommand.Create(terminal),
            ImportCommand.Create(terminal),
            ExportCommand.Create(terminal),
            SectionCommand.Create(terminal),
        };

    private static int Invoke(ParseResult parsed, Terminal terminal)
    {
        if (parsed.Action is ParseErrorAction)
        {
            throw new UsageException(Complaint(parsed));
        }

        var configuration = new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        };
        int exitCode = parsed.Invoke(configuration);
        terminal.Output.Flush();
        return exitCode;
    }

    private static string Complaint(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string[] known =
        [
            .. command.Subcommands.Select(sub => sub.Name),
            .. command.Options.Select(option => option.Name),
            ProgressFlag,
        ];

        // An unknown option is taken for the file, and the file is then the word left over; name the option.
        string? stray = parsed
            .Tokens.Select(token => token.Value)
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) && !known.Contains(word));
        if (stray is null && parsed.UnmatchedTokens.Count > 0)
        {
            stray = parsed.UnmatchedTokens[0];
        }

        return stray is null ? parsed.Errors[0].Message : $"'{stray}' is not understood{Spelling.Hint(stray, known)}";
    }
}
