using System.CommandLine;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Cli.Commands.Fit;

internal static class TextureCommand
{
    private static readonly Measure Spacing = new("a tread spacing", Dimension.Length, 0.002, 0.5, "from 2 to 500 mm");

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string?>("TABLE")
        {
            Description =
                "Profile band levels in dB re 1 m: cycles_per_m,level_db with optional surface and run, or a column for each surface",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<double[]> spacings = Flags.List(
            "--tread-spacing",
            "LIST",
            "Distances between tread elements, such as 63mm",
            text => Flags.Value(text, Spacing, null)
        );
        Option<double[]> speeds = Flags.List("--speed", "LIST", "Speeds for the tread tone, such as 50mph", text =>
            Flags.Value(text, Measure.MovingSpeed, null)
        );
        var command = new Command(
            "texture",
            "Rank surfaces by mean-square texture, and give a tread's tone.\nExample: roadnoise fit texture profiles.csv --tread-spacing 63mm --speed 50mph"
        )
        {
            file,
            spacings,
            speeds,
        };
        var output = new OutputFlags(command, hasCharts: true);
        command.SetAction(parsed =>
        {
            string? path = parsed.GetValue(file);
            bool wantsTone = parsed.Given(spacings) is not null;
            if (wantsTone != parsed.Given(speeds) is not null || (path is null && !wantsTone))
            {
                throw new UsageException("give a table, or both --tread-spacing and --speed");
            }

            var results = new Results();
            results.Tables.AddRange(path is null ? [] : [Surfaces(path, results)]);
            results.Tables.AddRange(wantsTone ? [Tones(parsed.Given(spacings)!, parsed.Given(speeds)!)] : []);
            return output.Write(results, parsed, terminal, path is null ? [] : [path]);
        });
        return command;
    }

    private static ResultTable Surfaces(string path, Results results)
    {
        List<Curves> surfaces = CurveFile.Read(
            path,
            ["cycles_per_m", "space_frequency", "band"],
            ["level_db", "level"],
            level =>
                level is > -20 or < -200
                    ? "profile levels are in dB re 1 m, so about -70 to -110; is the minus sign missing?"
                    : null
        );
        foreach (Curves surface in surfaces)
        {
            int count = surface.Runs.SelectMany(run => run.Keys).Distinct().Count(ProfileTexture.Counts);
            results.Notes.AddRange(
                count == 0
                    ? throw new InputException(path, $"'{surface.Name}' has no band from 25 to 10,000 cycles a metre")
                : count == ProfileTexture.BandCount ? []
                :
                [
                    $"'{surface.Name}' has {count} bands from 25 to 10,000 cycles a metre, not {ProfileTexture.BandCount}; compare it only with surfaces that have the same.",
                ]
            );
        }

        (string Name, double MeanSquare)[] rows =
        [
            .. surfaces.Select(surface => (surface.Name, ProfileTexture.MeanSquare(surface.Runs))),
        ];
        results.Charts.Add(
            Chart.Ranking(
                "Texture, smoothest first",
                "RMS (mm)",
                rows.OrderBy(row => row.MeanSquare),
                row => row.Name,
                row => 1000 * Math.Sqrt(row.MeanSquare)
            )
        );
        return new TableOf<(string Name, double MeanSquare)>("surfaces", rows)
            .Text("surface", "Surface", row => row.Name)
            .Number("mean_square_m2", "Mean square (m2)", "0.000e+0", row => row.MeanSquare)
            .Number("rms_mm", "RMS (mm)", "0.000", row => 1000 * Math.Sqrt(row.MeanSquare))
            .Number("rank", "Rank, smoothest first", "0", row =>
                1 + rows.Count(other => other.MeanSquare < row.MeanSquare)
            )
            .Build();
    }

    private static ResultTable Tones(double[] spacings, double[] speeds) =>
        new TableOf<(Length Spacing, Speed Speed)>(
            "tones",
            spacings.SelectMany(
                _ => speeds,
                (spacing, speed) => (Length.FromMetres(spacing), Speed.FromMetresPerSecond(speed))
            )
        )
            .Number("tread_spacing_mm", "Spacing (mm)", "0.0", row => 1000 * row.Spacing.Metres)
            .Number("speed_mph", "mph", "0.0", row => row.Speed.MilesPerHour)
            .Number("speed_kmh", "km/h", "0.0", row => row.Speed.KilometresPerHour)
            .Number("tone_hz", "Tone (Hz)", "0.0", row => ProfileTexture.TreadTone(row.Speed, row.Spacing))
            .Number("band_hz", "Band (Hz)", "0", row =>
                Bands
                    .Centres.Cast<int?>()
                    .FirstOrDefault(centre =>
                        Math.Abs(Math.Log2(ProfileTexture.TreadTone(row.Speed, row.Spacing) / centre!.Value)) < 0.18
                    )
            )
            .Build();
}
