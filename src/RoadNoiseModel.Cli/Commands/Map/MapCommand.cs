using System.CommandLine;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Maps;

namespace RoadNoiseModel.Cli.Commands.Map;

internal sealed class MapCommand
{
    /// <summary>The most cells that are held in memory at once, and the most that go from tiles on disk to a GeoTIFF.</summary>
    private const long MostCells = 25_000_000,
        MostStreamedCells = 1_000_000_000;

    private readonly Argument<string> file = Flags.Scenario();
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "The grid, as .tif or .asc; or only its contours",
        HelpName = "FILE",
        Required = true,
    };
    private readonly Option<string> contours = new("--contours")
    {
        Description = "Also write contours, as .geojson, .gpkg or .shp",
        HelpName = "FILE",
    };
    private readonly Option<double?> interval = Flags.Parsed<double?>(
        "--interval",
        "DB",
        "Between contours [default: 5, or 1 for a difference]",
        text => Flags.Number(text, 0.1, 50)
    );
    private readonly Command command = new(
        "map",
        "Map levels, changes or insertion loss on a grid.\nExample: roadnoise map highway.rnm --spacing 10m -o levels.tif --contours levels.gpkg"
    );
    private readonly Terminal terminal;
    private readonly MapFlags flags;
    private readonly TileFlags tiles;
    private readonly EngineFlags engine;

    private MapCommand(Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(file);
        Array.ForEach<Option>([output, contours, interval], command.Add);
        (flags, tiles, engine) = (new MapFlags(command), new TileFlags(command), new EngineFlags(command));
        command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new MapCommand(terminal).command;

    private static OutputLayer ContourLayer(Grid grid, double step, bool isDifference)
    {
        (double Level, NetTopologySuite.Geometries.LineString Line)[] lines =
        [
            .. Contours
                .Levels(grid, step)
                .SelectMany(level => Contours.At(grid, level), (level, line) => (level, line)),
        ];
        return new OutputLayer(
            new TableOf<double>("contours", lines.Select(line => line.Level))
                .Level(isDifference ? "change_db" : "leq_dba", "Level", level => level)
                .Build(),
            [.. lines.Select(line => line.Line)]
        );
    }

    private int Run(ParseResult parsed)
    {
        Scenario scenario = terminal.Load(parsed.GetRequiredValue(file));
        string path = parsed.GetRequiredValue(output);
        (string? raster, string? lines) = Raster.IsRaster(path) ? (path, parsed.GetValue(contours)) : (null, path);
        if (
            (lines is not null && !LayerWriter.IsGis(lines))
            || (raster is null && parsed.GetValue(contours) is not null)
        )
        {
            throw new UsageException("a grid is written as .tif or .asc, and contours as .geojson, .gpkg or .shp");
        }

        foreach (string target in new[] { raster, lines }.OfType<string>())
        {
            OutputFile.Check(target, scenario.Files);
            LayerWriter.Check(target, scenario.Where);
        }

        bool isStreamed =
            tiles.IsUsed(parsed) && lines is null && !path.EndsWith(".asc", StringComparison.OrdinalIgnoreCase);
        MapRequest request = flags.Read(parsed, scenario, isStreamed ? MostStreamedCells : MostCells);
        if (MakeTiles(parsed, scenario, request) is not { } tile)
        {
            return ExitCode.Done;
        }

        NoiseMap map = request.Map;
        List<PendingFile> files =
        [
            .. raster is null ? [] : Raster.Files(raster, map.Lattice, map.Rows(tile), scenario.Where),
            .. lines is null
                ? []
                : LayerWriter.Files(
                    lines,
                    [
                        ContourLayer(
                            map.Whole(tile),
                            parsed.GetValue(interval) ?? (request.Minus is null ? 5 : 1),
                            request.Minus is not null
                        ),
                    ],
                    scenario.Where
                ),
        ];
        terminal.Cancellation.ThrowIfCancellationRequested();
        OutputFile.WriteAll(files, scenario.Files);
        terminal.Error.WriteLine(
            FormattableString.Invariant(
                $"Wrote {string.Join(" and ", new[] { raster, lines }.OfType<string>())}: {map.Lattice.Columns} x {map.Lattice.Rows} cells of {scenario.Units.FromMetres(map.Lattice.Cell):0.##} {scenario.Units.LengthUnit()}."
            )
        );
        return ExitCode.Done;
    }

    /// <summary>The way to each tile; null where this run does only a part, or hands the work to Slurm.</summary>
    private Func<int, float[]>? MakeTiles(ParseResult parsed, Scenario scenario, MapRequest request)
    {
        TileStore? store = tiles.IsUsed(parsed) ? tiles.Open(parsed, scenario, request, terminal) : null;
        (int index, int parts) = tiles.Part(parsed) ?? (0, 1);
        int[] own = [.. Enumerable.Range(0, request.Map.TileCount).Where(i => i % parts == index)],
            missing = [.. own.Where(i => store?.Read(i) is null)];
        if (missing.Length < own.Length)
        {
            terminal.Error.WriteLine(
                $"{own.Length - missing.Length} of {Words.Count(own.Length, "tile")} done already."
            );
        }

        if (
            store is not null
            && tiles.Submit(
                parsed,
                parsed.GetRequiredValue(file),
                store,
                missing.Length,
                engine.Threads(parsed) ?? 1,
                terminal
            )
        )
        {
            return null;
        }

        Dictionary<int, float[]> held = [];
        Action<int, float[]> keep = store is null ? held.Add : store.Write;
        engine.Run(parsed, terminal, options =>
        {
            var field = new LevelField(request.Site, request.Minus, request.Height, options);
            foreach ((int done, int tile) in missing.Index())
            {
                keep(
                    tile,
                    request.Map.Make(
                        tile,
                        field,
                        new PartProgress(options.Progress, done, missing.Length),
                        terminal.Cancellation
                    )
                );
            }

            return field;
        });
        return tiles.Part(parsed) is not null ? null
            : store is null ? tile => held[tile]
            : tile =>
                store.Read(tile)
                ?? throw new Formats.InputException(store.Folder, $"tile {tile} has gone; run this again");
    }
}
