using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>life_cycle { ... }</c>. It may name the roadways and barriers of any case.</summary>
internal sealed class LifeCycleBinder(Definitions definitions, IReadOnlyList<Site> sites)
{
    private const string AgeingHelp = "write: aging 0.3 dB per year";
    private const string ResurfaceHelp = "write: resurface every 8 years for 600000";

    private LifeCycle plan = new()
    {
        Years = 1,
        DiscountRate = 0,
        Options = [],
    };

    public LifeCycle Bind(Arguments arguments)
    {
        arguments
            .Block()
            .On("period", a => plan = plan with { Years = ReadYears(a) ?? plan.Years })
            .On("discount", a => plan = plan with { DiscountRate = a.Value() ?? 0 })
            .On("growth", a => plan = plan with { Growth = a.Value() ?? 0 })
            .On("traffic_year", a => plan = plan with { TrafficYear = a.Whole() ?? 0 })
            .On("roadways", a => plan = plan with { Roadways = ReadRoadways(a) })
            .On("option", a => plan = plan with { Options = plan.Options.Add(ReadOption(a)) })
            .Read();
        return plan;
    }

    private static int? ReadYears(Arguments arguments)
    {
        int? years = arguments.Whole(arguments.MeasureOf("YEARS"));
        if (!arguments.TakeWord("years"))
        {
            arguments.TakeWord("year");
        }

        return years;
    }

    private static AgeingRate? ReadAgeing(Arguments arguments)
    {
        if (
            arguments.Value() is not double rate
            || !arguments.ExpectWord("per", AgeingHelp)
            || !arguments.ExpectWord("year", AgeingHelp)
        )
        {
            return null;
        }

        bool isOfVehicles = arguments.TakeWord("on") && arguments.Choice()?.Word == "vehicles";
        return new AgeingRate { DecibelsPerYear = rate, IsOfVehicles = isOfVehicles };
    }

    private static Resurfacing? ReadResurfacing(Arguments arguments)
    {
        if (
            !arguments.ExpectWord("every", ResurfaceHelp)
            || ReadYears(arguments) is not int years
            || !arguments.ExpectWord("for", ResurfaceHelp)
            || arguments.Value("COST") is not double cost
        )
        {
            return null;
        }

        return new Resurfacing { Years = years, Cost = cost };
    }

    private ImmutableArray<string> ReadRoadways(Arguments arguments)
    {
        string[] known = [.. sites.SelectMany(site => site.Roadways).Select(road => road.Name).Distinct()];
        List<string?> names = [];
        do
        {
            names.Add(arguments.Refer(known));
        } while (arguments.TakeSymbol(","));
        return [.. names.OfType<string>()];
    }

    private AbatementOption ReadOption(Arguments arguments)
    {
        var option = new AbatementOption { Name = definitions.Declare(arguments, "option") };
        string label = $"option '{option.Name}'";
        Block block = arguments
            .Block(label)
            .On("baseline", a => option = option with { IsBaseline = IsFirstBaseline(a) })
            .On("pavement", a => option = option with { Pavement = definitions.ReadPavement(a) })
            .On("cost", a => option = option with { PavingCost = a.Value() ?? 0 })
            .On("aging", a => option = option with { Ageing = ReadAgeing(a) })
            .On("resurface", a => option = option with { Resurfacing = ReadResurfacing(a) })
            .On("wall", a => option = option with { Walls = option.Walls.Add(ReadWall(a, label)) })
            .On("growth", a => option = option with { Growth = a.Value() })
            .Read();
        if (block.Seen("pavement") is { } paving && !block.Has("cost"))
        {
            arguments.Report(
                StatementErrors.Missing(paving, $"{label} lays a pavement, and so", "cost", "cost 900000")
            );
        }

        return option;
    }

    private bool IsFirstBaseline(Arguments arguments) =>
        definitions.Declare(arguments, "statement", "baseline", arguments.Statement.HeadSpan);

    private BuiltWall ReadWall(Arguments arguments, string option)
    {
        string? name = arguments.Refer(sites.SelectMany(site => site.Barriers).Select(wall => wall.Name).Distinct());
        if (name is not null)
        {
            definitions.Declare(arguments, "wall", name, arguments.Last, within: $" of {option}");
        }

        var wall = new BuiltWall { Barrier = name ?? Definitions.MissingName };
        arguments
            .Block()
            .On("height", a => wall = wall with { Height = a.Length() })
            .On("cost", a => wall = wall with { Cost = a.Value() })
            .On("upkeep", a => wall = wall with { Upkeep = a.Value() ?? 0 })
            .On("lasts", a => wall = wall with { Life = ReadYears(a) })
            .Read();
        return wall;
    }
}
