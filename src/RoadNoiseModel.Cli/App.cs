using System.CommandLine;
using RoadNoiseModel.Cli.Commands;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Cli;

internal static class ExitCode
{
    public const int Done = 0,
        BadInput = 1,
        BadUsage = 2,
        OutsideTolerance = 3,
        Interrupted = 130;
}

/// <summary>The command line asks for something that makes no sense.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>Parses the command line, runs the command, and turns each kind of failure into a message and an exit code.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand(
            "Predicts highway traffic noise from a text scenario.\nExample: roadnoise new highway.rnm, and then: roadnoise run highway.rnm"
        )
        {
            NewCommand.Create(terminal),
            CheckCommand.Create(terminal),
            FmtCommand.Create(terminal),
            RunCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            CompareCommand.Create(terminal),
            ImpactsCommand.Create(terminal),
            DesignCommand.Create(terminal),
            SweepCommand.Create(terminal),
            PavementsCommand.Create(terminal),
            ValidateCommand.Create(terminal),
            Commands.Fit.FitCommand.Create(terminal),
            Commands.Map.MapCommand.Create(terminal),
            Commands.Report.ReportCommand.Create(terminal),
            ImportCommand.Create(terminal),
            ExportCommand.Create(terminal),
            SectionCommand.Create(terminal),
        };
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            {
                return args.Length == 0 ? ShowHelp(root, terminal) : throw new UsageException(Complaint(parsed));
            }

            int code = parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
            terminal.Output.Flush();
            return code;
        }
        catch (UsageException error)
        {
            terminal.Error.WriteLine(
                $"roadnoise: {error.Message}\nFor help, run: {CommandPath(parsed.CommandResult.Command)} --help"
            );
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

    private static int ShowHelp(RootCommand root, Terminal terminal)
    {
        root.Parse(["--help"]).Invoke(new InvocationConfiguration { Output = terminal.Error });
        return ExitCode.BadUsage;
    }

    private static string Complaint(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        IEnumerable<string> known = command
            .Subcommands.Select(sub => sub.Name)
            .Concat(command.Options.Select(option => option.Name));

        // An unknown option is taken for the file, and the file is then the word left over; name the option.
        string? stray = parsed
            .Tokens.Select(token => token.Value)
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) && !known.Contains(word))
            ?? (parsed.UnmatchedTokens is [string first, ..] ? first : null);
        return stray is null ? parsed.Errors[0].Message : $"'{stray}' is not understood{Spelling.Hint(stray, known)}";
    }

    public static string CommandPath(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent
            ? $"{CommandPath(parent)} {command.Name}"
            : "roadnoise";
}
