using System.CommandLine;
using System.CommandLine.Parsing;
using System.Security.Cryptography;
using System.Text;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Maps;

namespace RoadNoiseModel.Cli.Commands.Map;

/// <summary>The options that keep a map's tiles on disk, and share them out among machines.</summary>
internal sealed class TileFlags
{
    /// <summary>Slurm's default limit on the indexes of an array.</summary>
    private const int MostTasks = 1000;

    /// <summary>More than the tiles of the largest square map.</summary>
    private const int MostParts = 1_000_000;

    /// <summary>Hexadecimal digits: 64 bits, which two maps in one folder will not share by chance.</summary>
    private const int FingerprintLength = 16;

    /// <summary>The options that do not change a tile's values, or do so only through the map's cells.</summary>
    private static readonly string[] NotInFingerprint =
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

    /// <summary>A type from each assembly that has a say in a tile's values.</summary>
    private static readonly Type[] PartsOfTheProgram =
    [
        typeof(Site),
        typeof(TileStore),
        typeof(Scenario),
        typeof(MapStudy),
        typeof(ScenarioMaps),
        typeof(TileFlags),
    ];

    private readonly Option<string> tiles = new("--tiles")
    {
        Description = "Keep finished tiles here, and resume from them",
        HelpName = "FOLDER",
    };
    private readonly Option<MapPart?> part = Flags.Parsed<MapPart?>(
        "--part",
        "I/N",
        "Make only every Nth tile, from the Ith, and do not merge",
        ReadPart
    );
    private readonly Option<int?> slurm = Flags.Parsed<int?>(
        "--slurm",
        "TASKS",
        "Submit the tiles as a Slurm job array, and then their merge",
        text => Flags.Whole(text, 1, MostTasks)
    );

    /// <summary>A Slurm job is given the fingerprint that its map had when it was submitted.</summary>
    private readonly Option<string> submittedFingerprint = new("--fingerprint") { Hidden = true };

    public TileFlags(Command command)
    {
        command.Add(tiles);
        command.Add(part);
        command.Add(slurm);
        command.Add(submittedFingerprint);
    }

    /// <summary>Whether tiles are kept on disk. It refuses options that do not go together.</summary>
    public bool AreUsed(ParseResult parsed)
    {
        bool hasFolder = parsed.GetValue(tiles) is not null;
        bool hasPart = Part(parsed) is not null;
        bool hasSlurm = SlurmTasks(parsed) is not null;
        if (hasPart && hasSlurm)
        {
            throw new UsageException("--part does not go with --slurm");
        }

        if ((hasPart || hasSlurm) && !hasFolder)
        {
            throw new UsageException("--part and --slurm need --tiles FOLDER");
        }

        return hasFolder;
    }

    public MapPart? Part(ParseResult parsed) => parsed.GetValue(part);

    public int? SlurmTasks(ParseResult parsed) => parsed.GetValue(slurm);

    /// <summary>The folder for the tiles of just these inputs and options.</summary>
    public TileFolder Open(ParseResult parsed, Scenario scenario, Lattice cells, Terminal terminal)
    {
        string fingerprint = Fingerprint(parsed, scenario, cells);
        if (parsed.GetValue(submittedFingerprint) is { } submitted && submitted != fingerprint)
        {
            throw new InputException(
                scenario.Path,
                "the inputs have changed since this job was submitted; submit it again"
            );
        }

        string root = parsed.GetRequiredValue(tiles);
        var store = new TileStore(root, fingerprint);
        if (store.IsOutdated)
        {
            terminal.Error.WriteLine(
                $"The inputs or options have changed, so the tiles in {root} are not used. "
                    + $"The new ones go in {store.Folder}."
            );
        }

        return new TileFolder(store);
    }

    /// <summary>The options with which Slurm's jobs make the same map.</summary>
    public static string[] OptionsOfJobs(ParseResult parsed, TileFolder folder) =>
        [.. GivenOptions(parsed, except: ["--slurm", "--threads"]), $"--fingerprint={Path.GetFileName(folder.Path)}"];

    private static MapPart ReadPart(string text)
    {
        if (text.Split('/') is not [string numberText, string countText])
        {
            throw new UsageException($"'{text}' is not a part such as 2/8");
        }

        int count = Flags.Whole(countText, 1, MostParts);
        return new MapPart(Flags.Whole(numberText, 1, count), count);
    }

    /// <summary>Every build of the program counts as different, so a corrected model never meets old tiles.</summary>
    private static string Fingerprint(ParseResult parsed, Scenario scenario, Lattice cells)
    {
        SitePoint northWest = cells.CellCentre(0, 0);
        object[] facts =
        [
            .. PartsOfTheProgram.Select(type => type.Module.ModuleVersionId),
            .. scenario.Files.Select(InputFile.Hash),
            northWest.X,
            northWest.Y,
            cells.Cell,
            cells.Columns,
            cells.Rows,
            .. GivenOptions(parsed, except: NotInFingerprint),
        ];
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', facts)));
        return Convert.ToHexStringLower(hash)[..FingerprintLength];
    }

    /// <summary>The options on the command line, in the order of the help, each as one word.</summary>
    private static IEnumerable<string> GivenOptions(ParseResult parsed, string[] except)
    {
        foreach (Option option in parsed.CommandResult.Command.Options)
        {
            OptionResult? given = parsed.GetResult(option);
            if (given is { Implicit: false } && !except.Contains(option.Name))
            {
                yield return given.Tokens is [Token value] ? $"{option.Name}={value.Value}" : option.Name;
            }
        }
    }
}
