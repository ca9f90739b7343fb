using System.CommandLine;
using System.Security.Cryptography;
using System.Text;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Commands.Map;

/// <summary>The options that keep a map's tiles on disk, and share them out among machines.</summary>
internal sealed class TileFlags
{
    /// <summary>Slurm's default limit on the indexes of an array.</summary>
    private const int MostTasks = 1000;

    /// <summary>The options that do not change a tile's values.</summary>
    private static readonly string[] Incidental =
    [
        "--output",
        "--contours",
        "--interval",
        "--threads",
        "--tiles",
        "--part",
        "--slurm",
        "--fingerprint",
        "--spacing",
        "--area",
    ];

    private readonly Option<string> tiles = new("--tiles")
    {
        Description = "Keep finished tiles here, and resume from them",
        HelpName = "FOLDER",
    };
    private readonly Option<int?> slurm = Flags.Parsed<int?>(
        "--slurm",
        "TASKS",
        "Submit the tiles as a Slurm job array, and then their merge",
        text => Flags.Whole(text, 1, MostTasks)
    );
    private readonly Option<string> expected = new("--fingerprint") { Hidden = true };
    private readonly Option<(int Index, int Count)?> part = Flags.Parsed<(int, int)?>(
        "--part",
        "I/N",
        "Make only every Nth tile, from the Ith, and do not merge",
        text =>
            text.Split('/') is [string index, string all] && Flags.Whole(all, 1, 1_000_000) is int count
                ? (Flags.Whole(index, 1, count) - 1, count)
                : throw new UsageException($"'{text}' is not a part such as 2/8")
    );

    public TileFlags(Command command) => Array.ForEach<Option>([tiles, part, slurm, expected], command.Add);

    public bool IsUsed(ParseResult parsed) =>
        (parsed.GetValue(tiles), parsed.GetValue(part), parsed.GetValue(slurm)) switch
        {
            (_, not null, not null) => throw new UsageException("--part does not go with --slurm"),
            (null, null, null) => false,
            (null, _, _) => throw new UsageException("--part and --slurm need --tiles FOLDER"),
            _ => true,
        };

    public (int Index, int Count)? Part(ParseResult parsed) => parsed.GetValue(part);

    public TileStore Open(ParseResult parsed, Scenario scenario, MapRequest request, Terminal terminal)
    {
        // Every build of the program counts as different, so a correction to the model never meets old tiles.
        IEnumerable<object> all =
        [
            .. new[]
            {
                typeof(Sites.Site),
                typeof(InputException),
                typeof(Scenario),
                typeof(Studies.Variants),
                typeof(TileFlags),
            }.Select(type => (object)type.Module.ModuleVersionId),
            .. scenario.Files.Select(InputFile.Hash),
            request.Map.Lattice.First.X,
            request.Map.Lattice.First.Y,
            request.Map.Lattice.Cell,
            request.Map.Lattice.Columns,
            request.Map.Lattice.Rows,
            .. Given(parsed, Incidental),
        ];
        string fingerprint = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', all))))[
            ..16
        ];
        var store = new TileStore(parsed.GetRequiredValue(tiles), fingerprint);
        if (parsed.GetValue(expected) is { } submitted && submitted != fingerprint)
        {
            throw new InputException(
                scenario.Source.Path,
                "the inputs have changed since this job was submitted; submit it again"
            );
        }

        if (store.IsOutdated)
        {
            terminal.Error.WriteLine(
                $"The inputs or options have changed, so the tiles in {parsed.GetValue(tiles)} are not used. The new ones go in {store.Folder}."
            );
        }

        OutputFile.MakeFolder(store.Folder);
        return store;
    }

    /// <summary>False if Slurm is not asked for.</summary>
    public bool Submit(ParseResult parsed, string scenario, TileStore store, int missing, int cores, Terminal terminal)
    {
        if (parsed.GetValue(slurm) is not int tasks)
        {
            return false;
        }

        tasks = Math.Clamp(missing, 1, tasks);
        (string array, string merge) = SlurmJob.Submit(
            store.Folder,
            [
                "map",
                scenario,
                .. Given(parsed, ["--slurm", "--threads"]),
                $"--fingerprint={Path.GetFileName(store.Folder)}",
            ],
            tasks,
            cores
        );
        terminal.Output.WriteLine($"{array} {merge}");
        terminal.Error.WriteLine(
            $"Submitted job array {array}, of {Words.Count(tasks, "task")}, and the merge, job {merge}. Their scripts and logs are in {store.Folder}."
        );
        return true;
    }

    private static IEnumerable<string> Given(ParseResult parsed, string[] except) =>
        parsed
            .CommandResult.Command.Options.Where(option => !except.Contains(option.Name))
            .Select(parsed.GetResult)
            .Where(result => result is { Implicit: false })
            .Select(result =>
                result!.Tokens is [var value] ? $"{result.Option.Name}={value.Value}" : result.Option.Name
            );
}
