using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Maps;

namespace RoadNoiseModel.Cli.Commands.Map;

/// <summary>The options that decide a map's values.</summary>
internal sealed class MapFlags
{
    /// <summary>In a coordinate system's own unit; beyond any place on the earth, even in feet.</summary>
    private const double LargestCoordinate = 1e8;

    private readonly Option<string> spacing = Flags.Text(
        "--spacing",
        "LENGTH",
        "The size of a cell [default: about 20,000 cells]"
    );
    private readonly Option<string> area = Flags.Text(
        "--area",
        "X1,Y1,X2,Y2",
        "Opposite corners, as the scenario would write them [default: the site and 100 m round it]"
    );
    private readonly Option<string> height = Flags.Text("--height", "HEIGHT", "Above the ground [default: 1.5m]");
    private readonly Option<string> pavement = Flags.Text("--pavement", "NAME", "Lay this on every roadway");
    private readonly Option<string> minusPavement = Flags.Text(
        "--minus-pavement",
        "NAME",
        "Map the change from this pavement"
    );
    private readonly Option<bool> insertionLoss = Flags.Switch(
        "--insertion-loss",
        "Map the level without barriers less the level with them"
    );
    private readonly Option<bool> weatherEffect = Flags.Switch(
        "--weather-effect",
        "Map the level in the weather less the level in still air"
    );
    private readonly Option<bool> exact = Flags.Switch("--exact", "Calculate every cell, and interpolate none");
    private readonly CaseFlag chosenCase;
    private readonly CaseFlag minusCase;
    private readonly WeatherFlags weather;

    public MapFlags(Command command)
    {
        command.Add(spacing);
        command.Add(area);
        command.Add(height);
        chosenCase = new CaseFlag(command);
        minusCase = new CaseFlag(command, "--minus-case", "Map the change from this case");
        command.Add(pavement);
        command.Add(minusPavement);
        command.Add(insertionLoss);
        weather = new WeatherFlags(command);
        command.Add(weatherEffect);
        command.Add(exact);
    }

    public MapSubject Subject(ParseResult parsed, Scenario scenario)
    {
        Site given = weather.Of(chosenCase.Of(scenario, parsed), parsed).Site;
        Site site = parsed.GetValue(pavement) is { } name ? given.Paved(scenario.Pavement(name)) : given;
        Site? minus = minusCase.Given(scenario, parsed) is { } other
            ? weather.ApplyTo(other.Site, parsed, scenario)
            : null;
        if (parsed.GetValue(minusPavement) is { } minusName)
        {
            minus = (minus ?? given).Paved(scenario.Pavement(minusName));
        }

        if (parsed.GetValue(insertionLoss) && minus is not null)
        {
            throw new UsageException("--insertion-loss does not go with --minus-case or --minus-pavement");
        }

        if (parsed.GetValue(weatherEffect) && (minus is not null || parsed.GetValue(insertionLoss)))
        {
            throw new UsageException(
                "--weather-effect does not go with --insertion-loss, --minus-case or --minus-pavement"
            );
        }

        try
        {
            if (parsed.GetValue(weatherEffect))
            {
                return MapSubject.WeatherEffect(site);
            }

            if (minus is not null)
            {
                return MapSubject.Difference(site, minus);
            }

            return parsed.GetValue(insertionLoss) ? MapSubject.InsertionLoss(site) : MapSubject.Levels(site);
        }
        catch (StudyException nothingToMap)
        {
            throw new InputException(scenario.Path, nothingToMap.Message);
        }
    }

    public MapOptions Options(ParseResult parsed, Scenario scenario)
    {
        MapOptions usual = ScenarioMaps.Options(scenario);
        return usual with
        {
            Area = parsed.GetValue(area) is { } corners ? Area(corners, scenario) : null,
            Spacing = parsed.Length(spacing, Measure.Spacing, scenario.Units),
            Height = parsed.Length(height, Measure.Height, scenario.Units) ?? usual.Height,
            IsExact = parsed.GetValue(exact),
        };
    }

    private static MapArea Area(string text, Scenario scenario)
    {
        if (text.Split(',') is not [string x1, string y1, string x2, string y2])
        {
            throw new UsageException($"'{text}' is not an area; write two corners, as in --area=-500,0,500,300");
        }

        // All four corners count, because another coordinate system may turn the rectangle.
        var area = MapArea.Around(
            Corner(x1, y1, scenario),
            Corner(x1, y2, scenario),
            Corner(x2, y1, scenario),
            Corner(x2, y2, scenario)
        );
        if (area.IsEmpty)
        {
            throw new UsageException($"'{text}' encloses no area; give opposite corners");
        }

        return area;
    }

    private static SitePoint Corner(string x, string y, Scenario scenario)
    {
        static double Number(string text) => Flags.Number(text, -LargestCoordinate, LargestCoordinate);
        double Metres(string text) => Flags.Value(text, Measure.Coordinate, scenario.Units);

        return ScenarioMaps.IsReprojected(scenario)
            ? ScenarioMaps.Reproject(scenario, Number(x), Number(y), "--area")
            : new SitePoint(Metres(x), Metres(y));
    }
}
