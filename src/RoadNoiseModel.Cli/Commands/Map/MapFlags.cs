using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Maps;

namespace RoadNoiseModel.Cli.Commands.Map;

/// <summary>What is mapped, and where.</summary>
internal sealed record MapRequest(NoiseMap Map, Site Site, Site? Minus, Length Height);

/// <summary>The options that decide a map's values.</summary>
internal sealed class MapFlags
{
    /// <summary>About how many cells a map has when no spacing is given.</summary>
    private const double UsualCells = 20_000;

    private readonly Option<string> spacing = Text(
        "--spacing",
        "LENGTH",
        "The size of a cell [default: about 20,000 cells]"
    );
    private readonly Option<string> area = Text(
        "--area",
        "X1,Y1,X2,Y2",
        "Opposite corners, as the scenario would write them [default: the site and 100 m round it]"
    );
    private readonly Option<string> height = Text("--height", "HEIGHT", "Above the ground [default: 1.5m]");
    private readonly Option<string> pavement = Text("--pavement", "NAME", "Lay this on every roadway");
    private readonly Option<string> minusPavement = Text(
        "--minus-pavement",
        "NAME",
        "Map the change from this pavement"
    );
    private readonly Option<bool> insertionLoss = Flags.Switch(
        "--insertion-loss",
        "Map the level without barriers less the level with them"
    );
    private readonly Option<bool> exact = Flags.Switch("--exact", "Calculate every cell, and interpolate none");
    private readonly CaseFlag chosen,
        minusCase;

    public MapFlags(Command command)
    {
        Array.ForEach<Option>([spacing, area, height], command.Add);
        (chosen, minusCase) = (
            new CaseFlag(command),
            new CaseFlag(command, "--minus-case", "Map the change from this case")
        );
        Array.ForEach<Option>([pavement, minusPavement, insertionLoss, exact], command.Add);
    }

    public MapRequest Read(ParseResult parsed, Scenario scenario, long mostCells)
    {
        Site Paved(Site site, Option<string> option) =>
            parsed.GetValue(option) is { } name ? site.Paved(PavementsCommand.Find(scenario.Pavements, name)) : site;
        Site given = chosen.Of(scenario, parsed).Site,
            site = Paved(given, pavement);
        Site? other = minusCase.Given(scenario, parsed)?.Site,
            minus = parsed.GetValue(minusPavement) is null ? other : Paved(other ?? given, minusPavement);
        if (parsed.GetValue(insertionLoss))
        {
            (site, minus) =
                minus is not null
                    ? throw new UsageException("--insertion-loss does not go with --minus-case or --minus-pavement")
                : site.Barriers.IsEmpty
                    ? throw new InputException(
                        scenario.Source.Path,
                        "there is no barrier, so there is no insertion loss"
                    )
                : (site with { Barriers = [.. site.Barriers.Select(wall => wall.Level(default))] }, site);
        }

        if (!site.Roadways.Any(road => road.Flows.Any(flow => flow.Volume > 0)))
        {
            throw new InputException(scenario.Source.Path, "there is no traffic to map");
        }

        // All cases count, so that their maps line up.
        Box box = parsed.GetValue(area) is { } corners
            ? Area(corners, scenario)
            : Box.Around([
                .. scenario
                    .Cases.SelectMany(one => one.Site.Objects)
                    .SelectMany(item => item.Points)
                    .Select(point => point.Plan),
            ]);
        double unit = scenario.Where.Unit,
            cell = parsed.GetValue(spacing) is { } text
                ? Flags.Value(text, Measure.Spacing, scenario.Units)
                : unit * NoiseMap.RoundUp(2 * Math.Sqrt((box.Half.X + 50) * (box.Half.Y + 50) / UsualCells) / unit);
        Lattice lattice = parsed.GetValue(area) is null
            ? NoiseMap.Covering(box, cell)
            : Lattice.Over(box.Low, box.High, cell);
        return lattice.Count > mostCells
            ? throw new InputException(
                scenario.Source.Path,
                FormattableString.Invariant(
                    $"this map has {lattice.Count:N0} cells, which is past the limit of {mostCells:N0}; widen --spacing, or give an --area"
                )
            )
            : new MapRequest(
                new NoiseMap(lattice, parsed.GetValue(exact)),
                site,
                minus,
                Length.FromMetres(Flags.Value(parsed.GetValue(height) ?? "1.5 m", Measure.Height, scenario.Units))
            );
    }

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    private static Box Area(string text, Scenario scenario)
    {
        if (text.Split(',') is not [string x1, string y1, string x2, string y2])
        {
            throw new UsageException($"'{text}' is not an area; write two corners, as in --area=-500,0,500,300");
        }

        bool isReprojected = scenario.Declared is { } declared && declared != scenario.Where.Frame?.Crs;
        double Number(string part) =>
            isReprojected ? Flags.Number(part, -1e8, 1e8) : Flags.Value(part, Measure.Coordinate, scenario.Units);
        Func<Vec2, Vec2> toSite = isReprojected
            ? scenario.Where.Frame!.From(scenario.Declared!, "--area")
            : point => point;
        Box box = Box.Around([
            .. from x in new[] { x1, x2 } from y in new[] { y1, y2 } select toSite(new Vec2(Number(x), Number(y))),
        ]);
        return Math.Min(box.Half.X, box.Half.Y) > 1e-3
            ? box
            : throw new UsageException($"'{text}' encloses no area; give opposite corners");
    }
}
