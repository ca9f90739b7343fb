using System.CommandLine;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Studies.Sweeps;

namespace RoadNoiseModel.Cli.Commands;

/// <summary>The options that say what a sweep varies.</summary>
internal sealed class SweepFlags
{
    private const int MostValues = 1000;

    private static readonly Measure Factor = new("a factor", Dimension.None, 0.001, 1000, "from 0.001 to 1000");

    private readonly Dictionary<string, Option<string>> lists = new (string Name, string Description)[]
    {
        ("--pavement", "Pavements, built in or from the scenario"),
        ("--age", "Ages in years, of a pavement measured at several"),
        ("--texture", "Mean profile depths in mm"),
        ("--efr", "Flow resistivities of the pavement, in cgs rayls or by name"),
        ("--speed", "Speeds of all vehicles"),
        ("--volume", "Factors on all volumes"),
        ("--truck-share", "Heavy trucks as a percentage of each lane's vehicles"),
        ("--ground", "Default grounds, by name or EFR"),
        ("--barrier-height", "Heights of the barriers"),
    }.ToDictionary(
        flag => flag.Name,
        flag => new Option<string>(flag.Name) { Description = flag.Description, HelpName = "LIST" }
    );

    private readonly Option<string[]> roadways = new("--roadway")
    {
        Description = "Change only these roadways [default: all]",
        HelpName = "NAME",
    };
    private readonly Option<string[]> barriers = new("--barrier")
    {
        Description = "Change only these barriers [default: all]",
        HelpName = "NAME",
    };

    public SweepFlags(Command command)
    {
        foreach (Option option in lists.Values.Concat<Option>([roadways, barriers]))
        {
            command.Add(option);
        }
    }

    public SiteChanges Changes(ParseResult parsed, Scenario scenario, string path) =>
        new(
            Names(parsed.GetValue(roadways), "roadway", [.. scenario.Site.Roadways.Select(road => road.Name)], path),
            Names(parsed.GetValue(barriers), "barrier", [.. scenario.Site.Barriers.Select(wall => wall.Name)], path)
        );

    /// <summary>In the order in which they apply: a pavement is chosen before it is aged or textured.</summary>
    public List<(Column Column, Setting[] Settings)> Axes(ParseResult parsed, Scenario scenario, SiteChanges changes)
    {
        UnitSystem units = scenario.Units;
        List<(Column Column, Setting[] Settings)> axes = [];
        void Add(string flag, Column column, Func<string, IEnumerable<Setting>> settings)
        {
            if (parsed.GetValue(lists[flag]) is { } list)
            {
                axes.Add((column, [.. list.Split(',', StringSplitOptions.TrimEntries).SelectMany(settings)]));
            }
        }

        IEnumerable<double> Values(string text, Measure measure) =>
            Range(
                text,
                part => Flags.Value(part, measure, units),
                part => Flags.Value(part, measure with { Low = 1e-9, Range = "above zero" }, units)
            );
        IEnumerable<double> Efrs(string text, IEnumerable<(string Name, double Efr)> named, string what) =>
            !text.Any(char.IsLetter) || char.IsDigit(text[0]) ? Values(text, Measure.Efr)
            : named.FirstOrDefault(known => known.Name == text) is { Name: not null } found ? [found.Efr]
            : throw new InputException("roadnoise", Spelling.Unknown(what, text, named.Select(known => known.Name)));

        Add("--pavement", new("pavement", "Pavement"), name =>
            PavementsCommand.Find(scenario.Pavements, name) is var chosen
                ? [new(name, site => changes.Pavement(site, chosen))]
                : []
        );
        Add("--age", new("age_years", "Age (years)", "0.##"), text =>
            Values(text, Measure.Years).Select(years => new Setting(years, site => changes.Age(site, years)))
        );
        Add("--texture", new("texture_mm", "Texture (mm)", "0.00"), text =>
            Values(
                    string.Join(':', text.Split(':').Select(part => part.EndsWith('m') ? part : part + " mm")),
                    Measure.Depth
                )
                .Select(metres => new Setting(1000 * metres, site => changes.Texture(site, 1000 * metres)))
        );
        Add("--efr", new("efr", "EFR", "0.#"), text =>
            Efrs(
                    text,
                    PavementCatalogue.MeasuredEfrs.Select(surface => (surface.Name, surface.Efr)),
                    "measured surface"
                )
                .Select(efr => new Setting(efr, site => changes.Efr(site, efr)))
        );
        Add(
            "--speed",
            units == UnitSystem.Us ? new("speed_mph", "Speed (mph)", "0.#") : new("speed_kmh", "Speed (km/h)", "0.#"),
            text =>
                Values(text, Measure.MovingSpeed)
                    .Select(Speed.FromMetresPerSecond)
                    .Select(speed => new Setting(
                        units == UnitSystem.Us ? speed.MilesPerHour : speed.KilometresPerHour,
                        site => changes.Speed(site, speed)
                    ))
        );
        Add("--volume", new("volume_factor", "Volume x", "0.###"), text =>
            Values(text.Replace("%", "/100", StringComparison.Ordinal), Factor)
                .Select(factor => new Setting(factor, site => changes.Volume(site, factor)))
        );
        Add("--truck-share", new("truck_share_percent", "Trucks (%)", "0.#"), text =>
            Values(text, Measure.Share)
                .Select(share => new Setting(100 * share, site => changes.TruckShare(site, share)))
        );
        Add("--ground", new("ground", "Ground"), text =>
            Efrs(text, Ground.Named.Select(ground => (ground.Name, ground.Ground.Efr)), "ground")
                .Select(efr => new Setting(char.IsLetter(text[0]) ? text : $"efr {efr}", site =>
                    site with
                    {
                        Ground = Ground.FromEfr(efr),
                    }
                ))
        );
        Add(
            "--barrier-height",
            new($"barrier_height_{units.LengthUnit()}", $"Barrier ({units.LengthUnit()})", "0.##"),
            text =>
                Values(text, Measure.Height)
                    .Select(metres => new Setting(units.FromMetres(metres), site =>
                        changes.BarrierHeight(site, Length.FromMetres(metres))
                    ))
        );
        return axes.Count > 0 ? axes : throw new UsageException($"say what to vary, with {Spelling.List(lists.Keys)}");
    }

    /// <summary>One value, or FIRST:LAST:STEP.</summary>
    private static IEnumerable<double> Range(string text, Func<string, double> value, Func<string, double> step)
    {
        string[] parts = text.Split(':');
        if (parts.Length == 1)
        {
            return [value(text)];
        }

        (double first, double last, double by) =
            parts.Length == 3
                ? (value(parts[0]), value(parts[1]), step(parts[2]))
                : throw new UsageException($"'{text}' is not a range such as 8:20:2");
        double count = Math.Floor(((last - first) / by) + 1e-6) + 1;
        return count is >= 1 and <= MostValues
            ? Enumerable.Range(0, (int)count).Select(i => Math.Min(last, first + (i * by)))
            : throw new UsageException($"'{text}' must rise, and give {MostValues} values at most");
    }

    /// <summary>An option may be repeated; a value with commas is a list unless it is a name itself.</summary>
    private static string[] Names(string[]? given, string what, string[] known, string path) =>
        [
            .. (given ?? [])
                .SelectMany(text => known.Contains(text) ? [text] : text.Split(',', StringSplitOptions.TrimEntries))
                .Select(name =>
                    known.Contains(name) ? name : throw new InputException(path, Spelling.Unknown(what, name, known))
                ),
        ];
}
