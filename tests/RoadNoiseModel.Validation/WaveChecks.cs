using System.Globalization;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Propagation;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Validation;

/// <summary>Against solutions of the wave equation.</summary>
internal static class WaveChecks
{
    private const string ProfileEnding = ".profile.csv";

    private static readonly Limit MeanErrorLimit = Limit.OwnTarget(1);
    private static readonly Limit WorstErrorLimit = Limit.OwnTarget(3);
    private static readonly Limit TwoMicrophoneRmsLimit = Limit.OwnTarget(0.3);

    private static readonly string[] BasicSections =
    [
        "berm-3m",
        "cut-3m",
        "fill-3m",
        "parking-strip",
        "road-and-lawn",
        "two-walls",
        "wall-3m-paved",
        "wall-4m-lawn",
    ];

    public static Section CrossSections()
    {
        const string Source =
            "a two-dimensional boundary element solution; see [validation-data](../validation-data/README.md)";
        const string Method = """
            The error is in the traffic-weighted level from 100 Hz to 2 kHz, for three source heights and six receivers.
            All these sections were in view when the method was chosen, so they are not a blind test.
            """;
        string[] names = SectionNames();
        Dictionary<string, PathErrors> errors = names.ToDictionary(name => name, ErrorsOf);
        var basic = PathErrors.Join("Basic sections", BasicSections.Select(name => errors[name]));
        var further = PathErrors.Join("Further sections", names.Except(BasicSections).Select(name => errors[name]));

        // Two sections stand side by side, to keep the table short.
        List<string[]> rows = [];
        foreach (string[] pair in names.Chunk(2))
        {
            rows.Add([.. pair.SelectMany(name => errors[name].Cells())]);
        }

        string[] headings = ["Section", "Mean", "Worst", "Section", "Mean", "Worst"];
        return new Section("Cross-sections", Source, Method)
        {
            Checks = [.. basic.Checks(), .. further.Checks()],
            Information = [new("The same errors, section by section:", headings, rows)],
        };
    }

    public static Section TwoMicrophones()
    {
        const string Method = "Theoretical level differences for ANSI S1.18 geometry A, at nine flow resistivities.";
        const string WhyNoLimit = "No limit is known for a single value; the RMS error above includes this one.";
        List<double> errors = [];
        foreach (Row row in Repository.Published("rochat-table-10.csv"))
        {
            int hertz = (int)row["hz"];
            foreach (string column in row.Columns.Where(column => column != "hz"))
            {
                double efr = double.Parse(column, CultureInfo.InvariantCulture);
                errors.Add(TwoMicrophoneCurve.Of(efr)[hertz] - row[column]);
            }
        }

        Figure rms = Figure.Error($"RMS error of {errors.Count} values", errors.Rms());
        return new Section("Two microphones over flat ground", $"{Model.Rochat}, Table 10", Method)
        {
            Checks = [rms.Within(TwoMicrophoneRmsLimit)],
            Information = [Information.Of(WhyNoLimit, [WorstOf("Worst error", errors)])],
        };
    }

    private static string[] SectionNames()
    {
        string[] paths = Directory.GetFiles(Repository.File("validation-data", "wave"), "*" + ProfileEnding);
        return [.. paths.Select(path => Path.GetFileName(path)[..^ProfileEnding.Length]).Order(StringComparer.Ordinal)];
    }

    private static PathErrors ErrorsOf(string name)
    {
        CrossSection section = CrossSectionFile.Read(Repository.File("validation-data", "wave", name + ProfileEnding));
        List<double> errors = [];
        foreach (Row wave in Repository.Published("wave", $"{name}.levels.csv"))
        {
            Spectrum ours = section.Gain(wave["source_height_m"], wave["receiver_x_m"], wave["receiver_height_m"]);
            errors.Add(TrafficWeighted(ours.AtHertz) - TrafficWeighted(hertz => wave[Invariant($"{hertz}")]));
        }

        return new PathErrors(name, errors);
    }

    private static Figure WorstOf(string what, IEnumerable<double> errors) =>
        Figure.Worst(errors.Select(error => Figure.Error(what, error)));

    /// <summary>Ours minus the wave solution, in decibels, for each path of one section or of several.</summary>
    private sealed record PathErrors(string Name, List<double> Errors)
    {
        private Figure Mean =>
            Figure.Error($"{Name}, {Errors.Count} paths: mean size of the error", Errors.Average(Math.Abs));

        private Figure Worst => WorstOf($"{Name}: worst error", Errors);

        public static PathErrors Join(string name, IEnumerable<PathErrors> sections) =>
            new(name, [.. sections.SelectMany(section => section.Errors)]);

        public Check[] Checks() => [Mean.Within(MeanErrorLimit), Worst.Within(WorstErrorLimit)];

        public string[] Cells() => [Name, Markdown.Level(Mean.Ours), Markdown.Level(Worst.Ours)];
    }
}
