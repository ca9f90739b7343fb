using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Cli.Commands;

/// <summary>The options that say which walls are designed, within what limits, and what file gets them.</summary>
internal sealed class DesignFlags
{
    private readonly Option<string> barrier = new("--barrier")
    {
        Description = "Design or check only this barrier",
        HelpName = "NAME",
    };

    private readonly Option<bool> check = Flags.Switch(
        "--check",
        "Judge the walls as they are drawn, and choose nothing"
    );

    private readonly Option<double?> margin = Flags.Parsed<double?>(
        "--margin",
        "DB",
        "Design for this much more insertion loss than the policy needs",
        text => Flags.Value(text, Measure.Reduction, units: null)
    );

    private readonly Option<string> segmentLength = new("--segment-length")
    {
        Description = "Divide longer segments into equal parts",
        HelpName = "LENGTH",
    };

    private readonly Option<string> maxStep = new("--max-step")
    {
        Description = "The largest step in the top [default: 4 ft, or the interval between the heights]",
        HelpName = "HEIGHT",
    };

    private readonly Option<string> minRun = new("--min-run")
    {
        Description = "The shortest run of wall at one height [default: 50 ft]",
        HelpName = "LENGTH",
    };

    private readonly Option<bool> allowGaps = Flags.Switch("--allow-gaps", "A wall may be built in several runs");

    private readonly Option<double?> budget = Flags.Parsed<double?>(
        "--budget",
        "AMOUNT",
        "The most to spend on all walls; an area where they have no cost",
        text => Flags.Money(text)
    );

    private readonly Option<bool> lineOfSight = Flags.Switch(
        "--line-of-sight",
        "What is built must hide truck stacks from the impacted receivers"
    );

    private readonly Option<string> downwind = new("--downwind")
    {
        Description = "Also show what each wall gives in a wind that blows across it [default speed: 10 mph]",
        HelpName = "SPEED",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> wallFile = new("--wall")
    {
        Description =
            "Also write the wall's coordinates and elevations, "
            + "as .csv, .xlsx, .gpkg, .geojson, .shp, .kmz, .kml or .dxf",
        HelpName = "FILE",
    };

    public DesignFlags(Command command)
    {
        Option[] all = [barrier, check, margin, .. SearchLimits, downwind, wallFile];
        Array.ForEach(all, command.Add);
    }

    private Option[] SearchLimits => [segmentLength, maxStep, minRun, allowGaps, budget, lineOfSight];

    public string? Barrier(ParseResult parsed) => parsed.GetValue(barrier);

    /// <summary>Refuses a file that cannot get the wall, before the work starts.</summary>
    public static void CheckWallPath(string path, Scenario scenario)
    {
        OutputFile.Check(path, scenario.Files);
        WallTable.Check(path, scenario);
    }

    /// <summary>The file that is to get the wall, if any. It must be none of the command's other outputs.</summary>
    public string? WallPath(ParseResult parsed, Scenario scenario, IEnumerable<string> outputs)
    {
        if (parsed.GetValue(wallFile) is not { } path)
        {
            return null;
        }

        if (outputs.Any(other => OutputFile.IsSameFile(path, other)))
        {
            throw new UsageException($"--wall and --output both name '{path}'");
        }

        CheckWallPath(path, scenario);
        return path;
    }

    /// <summary>Refuses a limit on the search, since a switch was given that leaves nothing to search for.</summary>
    public void RefuseLimits(ParseResult parsed, Option given)
    {
        if (Array.Find(SearchLimits, limit => parsed.GetResult(limit) is { Implicit: false }) is { } idle)
        {
            throw new UsageException($"{idle.Name} limits a design, and {given.Name} chooses nothing");
        }
    }

    public DesignOptions Options(ParseResult parsed, Scenario scenario)
    {
        if (parsed.GetValue(check))
        {
            RefuseLimits(parsed, check);
        }

        string[] known = [.. scenario.Site.Barriers.Select(wall => wall.Name)];
        if (Barrier(parsed) is { } name && !known.Contains(name))
        {
            throw new InputException(scenario.Path, Spelling.Unknown("barrier", name, known));
        }

        var usual = new DesignOptions();
        return usual with
        {
            Barrier = Barrier(parsed),
            ChecksOnly = parsed.GetValue(check),
            Margin = parsed.GetValue(margin) ?? 0,
            MaxSegmentLength = parsed.Length(segmentLength, Measure.Spacing, scenario.Units),
            MaxStep = parsed.Length(maxStep, Measure.Height, scenario.Units),
            MinRun = parsed.Length(
                minRun,
                Measure.Spacing with
                {
                    What = "a length",
                    Low = 0,
                    Range = "from 0 up",
                },
                scenario.Units
            ) ?? usual.MinRun,
            AllowsGaps = parsed.GetValue(allowGaps),
            Budget = Budget(parsed, scenario),
            HidesTruckStacks = parsed.GetValue(lineOfSight),
            Downwind = Downwind(parsed, scenario.Units),
        };
    }

    private Speed? Downwind(ParseResult parsed, UnitSystem units)
    {
        if (parsed.GetResult(downwind) is null)
        {
            return null;
        }

        Speed speed = parsed.GetValue(downwind) is { Length: > 0 } text
            ? WeatherValues.Wind(text, units)
            : DesignOptions.UsualDownwind;
        return speed.MetresPerSecond > 0 ? speed : throw new UsageException("--downwind needs a speed above zero");
    }

    /// <summary>Where walls have no price, the budget is an area in the scenario's unit.</summary>
    private double? Budget(ParseResult parsed, Scenario scenario)
    {
        double? amount = parsed.GetValue(budget);
        double squareMetresPerUnit = 1 / Math.Pow(scenario.Units.FromMetres(1), 2);
        bool isPriced = Barrier(parsed) is { } name
            ? scenario.Site.Barriers.First(wall => wall.Name == name).PricePerSquareMetre is not null
            : DesignStudy.IsPriced(scenario.Site);
        return isPriced ? amount : amount * squareMetresPerUnit;
    }
}
