using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Propagation;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Validation;

/// <summary>Against solutions of the parabolic equation in wind, inversions and turbulence.</summary>
internal static class WeatherChecks
{
    private const string ProfileEnding = ".profile.csv";

    /// <summary>Decibels re free field; the usual limit on what ground and screens take.</summary>
    private const double LeastBand = -25;

    /// <summary>Meters. Nearer than this the weather does little, and would flatter the mean.</summary>
    private const double Nearest = 100;

    private static readonly Limit MeanErrorLimit = Limit.OwnTarget(1.2);
    private static readonly Limit MostErrorLimit = Limit.OwnTarget(3.5);

    private static readonly double[] SourceHeights = [0.1, 3.66];
    private static readonly string[] StandardSections = ["hard", "lawn", "wall-4m-lawn"];

    private static readonly SoundProfile[] StandardAirs =
    [
        new(0.4, 0, 0),
        new(1, 0, 0),
        new(0, 0.1, 0),
        new(0, 0, 1e-6),
        new(-0.5, 0, 1e-6),
    ];

    public static Section CrossSections()
    {
        const string Source =
            "a wide-angle parabolic equation; see [validation-data](../validation-data/README.md#the-weather-results)";
        const string Method = """
            The error is in the change from still air of the traffic-weighted level from 100 Hz to 2 kHz, with each band
            held at -25 dB or more. Sources are 0.1 and 3.66 m high, and receivers 100 to 400 m away. Eleven constants
            were fitted to the tuning sections and the far ones. The standard paths are three of the tuning sections in
            five kinds of air. The blind sections played no part in the fit.
            """;
        const string Comment = """
            On the standard paths, CSTB's reference code for Harmonoise (P2P 2.022) has a mean error of 1.3 dB, with
            95 % within 4.7 dB. **The ground is level in all these sections, and a wall does not disturb the wind.** So
            they prove nothing about terrain, or about the wind's flow over a wall.
            """;
        List<Change> tuning = PathsIn("tune");
        List<Change> blind = PathsIn("blind");
        List<Change> far = PathsIn("far");
        List<Change> standard = tuning.FindAll(path =>
            StandardSections.Contains(path.Section) && StandardAirs.Contains(path.Air)
        );
        (string Name, List<Change> Paths)[] sets = [("Standard", standard), ("Tuning", tuning), ("Blind", blind)];
        string[] headings = ["Paths", "Mean", "95 % within", "Lowest", "Highest", "Mean with no weather"];
        IEnumerable<string[]> byAir = blind
            .GroupBy(path => path.Air)
            .Select(air =>
                Cells(
                    Invariant($"{air.Key.LogGradient}, {air.Key.LinearGradient}, {air.Key.Turbulence:0.#e0}")
                        .Replace("0e0", "0", StringComparison.Ordinal),
                    [.. air]
                )
            );
        return new Section("Cross-sections in weather", Source, Method)
        {
            Checks = [.. sets.SelectMany(set => Checks(set.Name, set.Paths))],
            Comment = Comment,
            Information =
            [
                new(
                    "The range of the errors, ours minus the solution's. The far sections reach from 300 to 1,200 m.",
                    ["Sections", .. headings],
                    [.. sets.Append((Name: "Far", Paths: far)).Select(set => Cells(set.Name, set.Paths))]
                ),
                new("The blind sections, by the air's B, A and turbulence:", ["Air", .. headings], [.. byAir]),
            ],
        };
    }

    private static Check[] Checks(string name, List<Change> paths) =>
        [
            Figure.Error($"{name}, {paths.Count} paths: mean size of the error", Mean(paths)).Within(MeanErrorLimit),
            Figure.Error($"{name}: 95 % of the errors are within", Percentile95(paths)).Within(MostErrorLimit),
        ];

    private static string[] Cells(string name, List<Change> paths)
    {
        double[] figures =
        [
            Mean(paths),
            Percentile95(paths),
            paths.Min(path => path.Error),
            paths.Max(path => path.Error),
            paths.Average(path => Math.Abs(path.Solved)),
        ];
        return [name, Invariant($"{paths.Count}"), .. figures.Select(Markdown.Level)];
    }

    private static double Mean(List<Change> paths) => paths.Average(path => Math.Abs(path.Error));

    private static double Percentile95(List<Change> paths) =>
        paths.Select(path => Math.Abs(path.Error)).Order().ElementAt((int)Math.Ceiling(0.95 * paths.Count) - 1);

    private static List<Change> PathsIn(string folder)
    {
        string[] files = Directory.GetFiles(Repository.File("validation-data", "weather", folder), "*" + ProfileEnding);
        return [.. files.Order(StringComparer.Ordinal).SelectMany(file => PathsOf(folder, file))];
    }

    private static IEnumerable<Change> PathsOf(string folder, string profileFile)
    {
        string name = Path.GetFileName(profileFile)[..^ProfileEnding.Length];
        CrossSection section = CrossSectionFile.Read(profileFile);
        IEnumerable<IEnumerable<Row>> byEnds = Repository
            .Published("weather", folder, $"{name}.levels.csv")
            .Where(row => SourceHeights.Contains(row["source_height_m"]) && row["receiver_x_m"] >= Nearest)
            .GroupBy(row => (row["source_height_m"], row["receiver_x_m"], row["receiver_height_m"]));
        foreach (IEnumerable<Row> rows in byEnds)
        {
            Row still = rows.Single(row => AirOf(row) == default);
            foreach (Row row in rows.Where(row => row != still))
            {
                yield return new Change(
                    name,
                    AirOf(row),
                    Solved(row) - Solved(still),
                    Ours(section, row) - Ours(section, still)
                );
            }
        }
    }

    private static SoundProfile AirOf(Row row) =>
        new(row["log_gradient_m_s"], row["linear_gradient_1_s"], row["turbulence"]);

    private static double Solved(Row row) => TrafficWeighted(hertz => Math.Max(LeastBand, row[Invariant($"{hertz}")]));

    private static double Ours(CrossSection section, Row row)
    {
        Spectrum gain = section.Gain(row["source_height_m"], row["receiver_x_m"], row["receiver_height_m"], AirOf(row));
        return TrafficWeighted(hertz => Math.Max(LeastBand, gain.AtHertz(hertz)));
    }

    /// <summary>The change from still air on one path, by the solution and by us, in decibels.</summary>
    private sealed record Change(string Section, SoundProfile Air, double Solved, double Ours)
    {
        public double Error => Ours - Solved;
    }
}
