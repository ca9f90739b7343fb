using System.CommandLine;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli;

/// <summary>The options that say how and where results are written.</summary>
internal sealed class OutputFlags
{
    private readonly Option<ResultFormat?> format = Flags.Parsed<ResultFormat?>(
        "--format",
        "table|csv|json",
        "How to write the results [default: by the output file's extension, else table]",
        text => Flags.OneOf<ResultFormat>(text)
    );

    private readonly Option<string> output;
    private readonly Option<string>? html;

    public OutputFlags(Command command, string description = "Write the results to this file", bool hasCharts = false)
    {
        if (hasCharts)
        {
            command.Add(
                html = new("--html")
                {
                    Description = "Also write a page with charts; with no FILE, the page is the output",
                    HelpName = "FILE",
                    Arity = ArgumentArity.ZeroOrOne,
                }
            );
        }

        output = new("--output", "-o") { Description = description, HelpName = "FILE" };
        command.Add(format);
        command.Add(output);
    }

    public static bool IsScenario(string path) => path.EndsWith(".rnm", StringComparison.OrdinalIgnoreCase);

    public string? Path(ParseResult parsed) => parsed.GetValue(output);

    /// <summary>Whether charts will be drawn, for those that take work to prepare.</summary>
    public bool WantsPage(ParseResult parsed) =>
        (html is not null && parsed.GetResult(html) is not null) || IsPage(Path(parsed));

    /// <summary>Refuses a hopeless output file before the work starts.</summary>
    public void Check(ParseResult parsed, IEnumerable<string> inputs)
    {
        foreach (string path in new[] { Path(parsed), PagePath(parsed) }.OfType<string>())
        {
            OutputFile.Check(path, inputs);
        }
    }

    /// <summary>To the output file, or else to standard output.</summary>
    public int Write(Results results, ParseResult parsed, Terminal terminal, IEnumerable<string> inputs)
    {
        if (Path(parsed) is not { } path)
        {
            return Show(results, parsed, terminal, inputs);
        }

        Check(parsed, inputs);
        if (IsPageOnly(parsed) || IsPage(path))
        {
            OutputFile.WriteText(path, inputs, writer => writer.Write(PageOf(results, parsed)));
            return ExitCode.Done;
        }

        WritePage(results, parsed, inputs);
        if (LayerWriter.IsGis(path) || path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            OutputFile.WriteAll(
                LayerWriter.IsGis(path)
                    ? AtReceivers(results, path)
                    : [new PendingFile(path, ResultWriter.Workbook(results))],
                inputs
            );
            results.Notes.ForEach(terminal.Error.WriteLine);
            return ExitCode.Done;
        }

        ResultFormat chosen = parsed.GetValue(format)
            ?? System.IO.Path.GetExtension(path).ToUpperInvariant() switch
            {
                ".CSV" => ResultFormat.Csv,
                ".JSON" => ResultFormat.Json,
                ".RNM" or ".XLS" or ".TIF" => throw new UsageException(
                    $"these results cannot be written as '{System.IO.Path.GetExtension(path)}'; use .csv, .json, .xlsx or .txt"
                ),
                _ => ResultFormat.Table,
            };
        OutputFile.WriteText(path, inputs, writer => Emit(results, chosen, writer, terminal));
        return ExitCode.Done;
    }

    /// <summary>To standard output, for a command whose output file holds something else.</summary>
    public int Show(Results results, ParseResult parsed, Terminal terminal, IEnumerable<string> inputs)
    {
        WritePage(results, parsed, inputs);
        if (IsPageOnly(parsed))
        {
            terminal.Output.Write(PageOf(results, parsed));
        }
        else
        {
            Emit(results, parsed.GetValue(format) ?? ResultFormat.Table, terminal.Output, terminal);
        }

        return ExitCode.Done;
    }

    private static bool IsPage(string? path) => path?.EndsWith(".html", StringComparison.OrdinalIgnoreCase) == true;

    private static Reports.Page PageOf(Results results, ParseResult parsed) =>
        new Reports.Page(
            results.Values.Find(value => value.Column.Name == "scenario").Value as string ?? "Results",
            App.CommandPath(parsed.CommandResult.Command)
        ).Results(results);

    private string? PagePath(ParseResult parsed) =>
        html is not null && parsed.GetValue(html) is { Length: > 0 } path
            ? IsScenario(path) || path == Path(parsed)
                ? throw new UsageException($"--html would write a page over '{path}'")
                : path
            : null;

    private bool IsPageOnly(ParseResult parsed) =>
        html is not null && parsed.GetResult(html) is not null && PagePath(parsed) is null;

    private void WritePage(Results results, ParseResult parsed, IEnumerable<string> inputs)
    {
        if (PagePath(parsed) is { } path)
        {
            OutputFile.WriteText(path, inputs, writer => writer.Write(PageOf(results, parsed)));
        }
    }

    /// <summary>The first table, with a point for the receiver of each row.</summary>
    private static List<PendingFile> AtReceivers(Results results, string path)
    {
        ResultTable table = results.Tables[0];
        int column = table.Columns.Select(known => known.Name).ToList().IndexOf("receiver");
        (Georeference where, Func<IEnumerable<Sites.Receiver>> receivers) =
            column >= 0 && results.Places is { } places
                ? places
                : throw new UsageException("these results have no places; use .csv, .json, .xlsx or .txt");
        Dictionary<string, Sites.SitePoint> positions = receivers()
            .DistinctBy(one => one.Name)
            .ToDictionary(one => one.Name, one => one.Position);
        return LayerWriter.Files(
            path,
            [
                new OutputLayer(
                    table,
                    [
                        .. table
                            .Rows.Select(row => positions[(string)row[column]!])
                            .Select(at => new NetTopologySuite.Geometries.Point(at.X, at.Y)),
                    ]
                ),
            ],
            where
        );
    }

    private static void Emit(Results results, ResultFormat chosen, TextWriter writer, Terminal terminal)
    {
        terminal.Cancellation.ThrowIfCancellationRequested();
        ResultWriter.Write(results, chosen, writer);
        writer.Flush();

        // CSV has no place for notes, and they must not be lost.
        if (chosen == ResultFormat.Csv)
        {
            results.Notes.ForEach(terminal.Error.WriteLine);
        }
    }
}
