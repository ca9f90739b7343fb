using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Propagation;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Validation;

/// <summary>Against solutions of the wave equation.</summary>
internal static class WaveChecks
{
    private static readonly string[] FirstEight =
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
        Dictionary<string, double[]> errors = Directory
            .GetFiles(Repository.File("validation-data", "wave"), "*.profile.csv")
            .Select(path => Path.GetFileName(path).Split('.')[0])
            .Order(StringComparer.Ordinal)
            .ToDictionary(name => name, Errors);
        static Check[] Summary(string name, double[] all) =>
            [
                new($"{name}, {all.Length} paths: mean size of the error", 0, all.Average(Math.Abs), 1),
                new($"{name}: worst error", 0, all.MaxBy(Math.Abs), 3),
            ];
        return new(
            "Cross-sections",
            "a two-dimensional boundary element solution; see [validation-data](../validation-data/README.md)",
            "The error is in the traffic-weighted level from 100 Hz to 2 kHz, for three source heights and six receivers. "
                + "All these sections were in view when the method was chosen, so they are not a blind test.",
            [
                .. Summary("Basic sections", [.. FirstEight.SelectMany(name => errors[name])]),
                .. Summary("Further sections", [.. errors.Keys.Except(FirstEight).SelectMany(name => errors[name])]),
            ]
        )
        {
            More = Section.Table(
                ["Section", "Mean", "Worst", "Section", "Mean", "Worst"],
                errors
                    .Chunk(2)
                    .Select(pair =>
                        pair.SelectMany(section =>
                            new object?[]
                            {
                                section.Key,
                                section.Value.Average(Math.Abs),
                                section.Value.MaxBy(Math.Abs),
                            }
                        )
                    )
            ),
        };
    }

    public static Section TwoMicrophones()
    {
        double[] errors =
        [
            .. from row in Repository.Published("rochat-table-10.csv")
            from efr in row.Columns.Skip(1)
            select TwoMicrophoneCurve.Of(double.Parse(efr, System.Globalization.CultureInfo.InvariantCulture))[
                (int)row["hz"]
            ] - row[efr],
        ];
        return new(
            "Two microphones over flat ground",
            $"{Model.Rochat}, Table 10",
            "Theoretical level differences for ANSI S1.18 geometry A, at nine flow resistivities.",
            [
                new($"RMS error of {errors.Length} values", 0, errors.Rms(), 0.3),
                new("Worst error", 0, errors.MaxBy(Math.Abs)),
            ]
        );
    }

    private static double[] Errors(string name)
    {
        CrossSection section = CrossSectionFile.Read(Repository.File("validation-data", "wave", $"{name}.profile.csv"));
        return
        [
            .. Repository
                .Published("wave", $"{name}.levels.csv")
                .Select(row =>
                    TrafficWeighted(
                        section.Gain(row["source_height_m"], row["receiver_x_m"], row["receiver_height_m"]).AtHertz
                    ) - TrafficWeighted(hertz => row[Invariant($"{hertz}")])
                ),
        ];
    }
}
