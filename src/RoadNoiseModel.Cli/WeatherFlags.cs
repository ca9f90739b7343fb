using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Cli;

/// <summary>The options that set one weather, in place of parts of the scenario's.</summary>
internal sealed class WeatherFlags
{
    private readonly Option<string> wind = Flags.Text("--wind", "SPEED", "The speed of the wind, at 10 m");
    private readonly Option<string> windFrom = Flags.Text(
        "--wind-from",
        "DIRECTION",
        "Degrees from true north, a point such as WSW, or downwind"
    );
    private readonly Option<string> stability = Flags.Text(
        "--stability",
        "NAME",
        $"How the air is layered: {Spelling.List(WeatherValues.Stabilities)}"
    );
    private readonly Option<string> gradient = Flags.Text(
        "--temperature-gradient",
        "GRADIENT",
        "A measured layering, such as 3C/100m"
    );

    /// <summary>Null for a command that always takes the scenario's weather.</summary>
    private readonly Option<bool>? useStated;

    /// <param name="command">It gets the options.</param>
    /// <param name="judges">Whether it judges under 23 CFR 772, and so keeps to still air unless it is told.</param>
    public WeatherFlags(Command command, bool judges = false)
    {
        if (judges)
        {
            useStated = Flags.Switch("--weather", "Judge in the scenario's weather [default: still air]");
            command.Add(useStated);
        }

        Array.ForEach([wind, windFrom, stability, gradient], command.Add);
    }

    /// <summary>Null if none of the options is given.</summary>
    public WeatherChoice? Choice(ParseResult parsed, Scenario scenario)
    {
        T? Read<T>(Option<string> option, Func<string, T> read)
            where T : struct => parsed.GetValue(option) is { } text ? read(text) : null;

        var choice = new WeatherChoice
        {
            WindSpeed = Read(wind, text => WeatherValues.Wind(text, scenario.Units)),
            WindFrom = Read(windFrom, WeatherValues.Direction),
            Stability = Read(stability, WeatherValues.Stability),
            TemperatureGradient = Read(gradient, text => WeatherValues.Gradient(text, scenario.Units)),
        };
        if (choice is { Stability: not null, TemperatureGradient: not null })
        {
            throw new UsageException("--temperature-gradient takes the place of --stability; give one of them");
        }

        if (choice != WeatherChoice.AsStated)
        {
            return choice;
        }

        if (useStated is null || !parsed.GetValue(useStated))
        {
            return null;
        }

        return scenario.Cases.Any(one => one.Site.Weather is not null)
            ? choice
            : throw new InputException(
                scenario.Path,
                "--weather finds no weather here; add one such as: weather { wind 8 mph from 270 }"
            );
    }

    public Site ApplyTo(Site site, ParseResult parsed, Scenario scenario) =>
        Choice(parsed, scenario)?.ApplyTo(site) ?? site;

    /// <summary>The scenario, with its chosen case in this weather.</summary>
    public Scenario Of(Scenario scenario, ParseResult parsed) =>
        scenario.In(new ScenarioCase(scenario.CaseName, ApplyTo(scenario.Site, parsed, scenario)));
}
