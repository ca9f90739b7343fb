using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Maps;
using static System.FormattableString;

namespace RoadNoiseModel.Cli.Commands.Map;

internal sealed class MapCommand
{
    private readonly Command command = new(
        "map",
        "Map levels, changes or insertion loss on a grid.\n"
            + "Example: roadnoise map highway.rnm --spacing 10m -o levels.tif --contours levels.gpkg"
    );
    private readonly Argument<string> file = Flags.Scenario();
    private readonly Terminal terminal;
    private readonly MapOutputFlags output;
    private readonly MapFlags flags;
    private readonly TileFlags tiles;
    private readonly EngineFlags engine;

    private MapCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        output = new MapOutputFlags(command);
        flags = new MapFlags(command);
        tiles = new TileFlags(command);
        engine = new EngineFlags(command);
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new MapCommand(terminal).command;

    private int Run(ParseResult parsed)
    {
        Scenario scenario = terminal.Load(parsed.GetRequiredValue(file));
        MapOutput target = output.Read(parsed, scenario);
        bool keepsTiles = tiles.AreUsed(parsed);
        MapSubject subject = flags.Subject(parsed, scenario);
        if (subject.Weather is { } weather)
        {
            terminal.Error.WriteLine($"Weather: {WeatherText.Describe(weather, scenario.Units)}.");
        }

        MapOptions options = flags.Options(parsed, scenario) with { Prediction = engine.Options(parsed) };
        if (keepsTiles && target.IsWrittenRowByRow)
        {
            options = options with { MostCells = MapOptions.MostStreamedCells };
        }

        try
        {
            if (keepsTiles)
            {
                RunThroughTiles(new TiledMap(subject, options), target, parsed, scenario);
            }
            else
            {
                MapResult map = terminal.Watch(progress =>
                    MapStudy.Run(subject, options, progress, terminal.Cancellation)
                );
                terminal.Warn(map.Warnings);
                Write(map, target, scenario);
            }
        }
        catch (TooManyCellsException error)
        {
            throw new InputException(
                scenario.Path,
                Invariant($"this map has {error.Cells:N0} cells, which is past the limit of {error.Limit:N0}; ")
                    + "widen --spacing, or give an --area"
            );
        }

        return ExitCode.Done;
    }

    /// <summary>Makes the missing tiles, or has Slurm make them. A run of one part does not write the map.</summary>
    private void RunThroughTiles(TiledMap map, MapOutput target, ParseResult parsed, Scenario scenario)
    {
        TileFolder folder = tiles.Open(parsed, scenario, map.Cells, terminal);
        terminal.Warn(map.Warnings);
        MapPart? part = tiles.Part(parsed);
        ImmutableArray<int> missing = FindMissing(map, part ?? MapPart.Whole, folder);
        if (tiles.SlurmTasks(parsed) is int mostTasks)
        {
            Submit(parsed, folder, tasks: Math.Clamp(missing.Length, 1, mostTasks));
            return;
        }

        using (var progress = new ProgressDisplay(terminal))
        {
            map.Make(missing, folder, progress, terminal.Cancellation);
        }

        if (part is not null)
        {
            return;
        }

        try
        {
            Write(terminal.During("merging the tiles", () => map.Merge(folder)), target, scenario);
        }
        catch (StudyException lostTile)
        {
            throw new InputException(folder.Path, lostTile.Message);
        }
    }

    private ImmutableArray<int> FindMissing(TiledMap map, MapPart part, TileFolder folder)
    {
        int all = map.Tiles(part).Length;
        ImmutableArray<int> missing = map.MissingTiles(part, folder);
        if (missing.Length < all)
        {
            terminal.Error.WriteLine($"{all - missing.Length} of {Words.Count(all, "tile")} done already.");
        }

        return missing;
    }

    private void Submit(ParseResult parsed, TileFolder folder, int tasks)
    {
        string[] arguments = ["map", parsed.GetRequiredValue(file), .. TileFlags.OptionsOfJobs(parsed, folder)];
        var job = new SlurmJob(folder.Path, arguments, cores: engine.Threads(parsed) ?? 1);
        SlurmIds ids = job.Submit(tasks);
        terminal.Output.WriteLine($"{ids.Array} {ids.Merge}");
        terminal.Error.WriteLine(
            $"Submitted job array {ids.Array}, of {Words.Count(tasks, "task")}, and the merge, job {ids.Merge}. "
                + $"Their scripts and logs are in {folder.Path}."
        );
    }

    private void Write(MapResult map, MapOutput target, Scenario scenario)
    {
        terminal.During("writing the map", () => target.Write(map, scenario, terminal.Cancellation));
        Lattice cells = map.Cells;
        string spacing = Invariant($"{scenario.Units.FromMetres(cells.Cell):0.##} {scenario.Units.LengthUnit()}");
        string paths = string.Join(" and ", target.Paths);
        terminal.Error.WriteLine(Invariant($"Wrote {paths}: {cells.Columns} x {cells.Rows} cells of {spacing}."));
    }
}
