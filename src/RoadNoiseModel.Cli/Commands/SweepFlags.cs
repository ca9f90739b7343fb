using System.CommandLine;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Sweeps;

namespace RoadNoiseModel.Cli.Commands;

/// <summary>The options that say what a sweep varies.</summary>
internal sealed class SweepFlags
{
    private readonly Option<string> pavements = List("--pavement", "Pavements, built in or from the scenario");
    private readonly Option<string> ages = List("--age", "Ages in years, of a pavement measured at several");
    private readonly Option<string> textures = List("--texture", "Mean profile depths in mm");
    private readonly Option<string> efrs = List("--efr", "Flow resistivities of the pavement, in cgs rayls or by name");
    private readonly Option<string> speeds = List("--speed", "Speeds of all vehicles");
    private readonly Option<string> volumes = List("--volume", "Factors on all volumes");
    private readonly Option<string> truckShares = List(
        "--truck-share",
        "Heavy trucks as a percentage of each lane's vehicles"
    );
    private readonly Option<string> grounds = List("--ground", "Default grounds, by name or EFR");
    private readonly Option<string> barrierHeights = List("--barrier-height", "Heights of the barriers");
    private readonly Option<string> winds = List("--wind", "Speeds of the wind");
    private readonly Option<string> directions = List(
        "--wind-from",
        "Directions of the wind: degrees from true north, points such as WSW, or downwind"
    );
    private readonly Option<string> stabilities = List(
        "--stability",
        $"Layerings of the air: {Spelling.List(WeatherValues.Stabilities)}"
    );
    private readonly Option<string> gradients = List("--temperature-gradient", "Measured layerings, such as 3C/100m");

    private readonly Option<string[]> roadways = NameList("--roadway", "Change only these roadways [default: all]");
    private readonly Option<string[]> barriers = NameList("--barrier", "Change only these barriers [default: all]");
    private readonly Option<bool> each = Flags.Switch(
        "--each",
        "Vary one thing at a time, instead of crossing the lists"
    );
    private readonly Option<bool> asWall = Flags.Switch(
        "--as-wall",
        "Give the barrier height that each option replaces"
    );

    public SweepFlags(Command command)
    {
        Option[] all = [.. Lists, roadways, barriers, each, asWall];
        foreach (Option option in all)
        {
            command.Add(option);
        }
    }

    private Option<string>[] Lists =>
        [
            pavements,
            ages,
            textures,
            efrs,
            speeds,
            volumes,
            truckShares,
            grounds,
            barrierHeights,
            winds,
            directions,
            stabilities,
            gradients,
        ];

    public SweepOptions Options(ParseResult parsed, Scenario scenario)
    {
        var values = new SweepValues(scenario);
        var options = new SweepOptions
        {
            Roadways = Chosen(parsed.GetValue(roadways), "roadway", scenario.Site.Roadways, scenario.Path),
            Barriers = Chosen(parsed.GetValue(barriers), "barrier", scenario.Site.Barriers, scenario.Path),
            Pavements = [.. Items(parsed, pavements).Select(scenario.Pavement)],
            Ages = [.. Items(parsed, ages).SelectMany(values.Ages)],
            TextureDepths = [.. Items(parsed, textures).SelectMany(values.TextureDepths)],
            PavementEfrs = [.. Items(parsed, efrs).SelectMany(values.PavementEfrs)],
            Speeds = [.. Items(parsed, speeds).SelectMany(values.Speeds)],
            VolumeFactors = [.. Items(parsed, volumes).SelectMany(values.VolumeFactors)],
            TruckShares = [.. Items(parsed, truckShares).SelectMany(values.TruckShares)],
            Grounds = [.. Items(parsed, grounds).SelectMany(values.Grounds)],
            BarrierHeights = [.. Items(parsed, barrierHeights).SelectMany(values.Heights)],
            WindSpeeds = [.. Items(parsed, winds).SelectMany(values.Winds)],
            WindDirections = [.. Items(parsed, directions).SelectMany(SweepValues.Directions)],
            Stabilities = [.. Items(parsed, stabilities).Select(WeatherValues.Stability)],
            TemperatureGradients = [.. Items(parsed, gradients).SelectMany(values.Gradients)],
            OneAtATime = parsed.GetValue(each),
            AsWall = parsed.GetValue(asWall),
        };
        if (Lists.All(list => parsed.GetValue(list) is null))
        {
            throw new UsageException($"say what to vary, with {Spelling.List(Lists.Select(list => list.Name))}");
        }

        return options;
    }

    private static Option<string> List(string name, string description) =>
        new(name) { Description = description, HelpName = "LIST" };

    private static Option<string[]> NameList(string name, string description) =>
        new(name) { Description = description, HelpName = "NAME" };

    /// <summary>What stands between the commas of a list; nothing if the option is absent.</summary>
    private static string[] Items(ParseResult parsed, Option<string> list) =>
        parsed.GetValue(list)?.Split(',', StringSplitOptions.TrimEntries) ?? [];

    /// <summary>The option may be repeated. A value with commas is a list, unless it is a name itself.</summary>
    private static ImmutableArray<string> Chosen(
        string[]? given,
        string kind,
        IEnumerable<SiteObject> objects,
        string path
    )
    {
        string[] known = [.. objects.Select(item => item.Name)];
        List<string> chosen = [];
        foreach (string text in given ?? [])
        {
            string[] names = Names.Known(text, known) is not null
                ? [text]
                : text.Split(',', StringSplitOptions.TrimEntries);
            chosen.AddRange(names.Select(name => Names.Known(name, known) ?? name));
        }

        if (chosen.Find(name => !known.Contains(name)) is { } unknown)
        {
            throw new InputException(path, Spelling.Unknown(kind, unknown, known));
        }

        return [.. chosen];
    }
}
