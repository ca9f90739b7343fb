using System.CommandLine;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Cli.Commands.Fit;

internal static class EfrCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("TABLE")
        {
            Description =
                "Upper minus lower microphone: band_hz,difference_db with optional surface and run, or a column for each surface",
        };
        var normalise = new Option<string>("--normalise", "--normalize")
        {
            Description = "The surface that is old asphalt, or the decibels to add to every peak, as 4dB",
            HelpName = "SURFACE|DB",
        };
        var basis = new Option<string>("--base")
        {
            Description = "The built-in pavement that gets the EFR [default: average]",
            HelpName = "NAME",
        };
        var command = new Command(
            "efr",
            "Find flow resistivity from two-microphone level differences (ANSI S1.18 geometry A).\nExample: roadnoise fit efr tones.csv --normalise old_lot -o porous.rnm"
        )
        {
            file,
            normalise,
            basis,
        };
        var output = new PavementOutput(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            Pavement donor = PavementsCommand.Find(
                PavementCatalogue.All,
                parsed.GetValue(basis) ?? Pavement.Average.Name
            );
            Dictionary<string, IReadOnlyDictionary<int, double>[]> surfaces = CurveFile
                .Read(path, ObsiFile.BandColumn, ["difference_db", "delta_db", "difference"], level =>
                    Math.Abs(level) > 50 ? "this is a level, not a difference between the microphones" : null
                )
                .ToDictionary(
                    surface => surface.Name,
                    surface =>
                        surface
                            .Runs.Select(run => Tones(run, surface.Name, path))
                            .ToArray<IReadOnlyDictionary<int, double>>()
                );
            string? standard = parsed.GetValue(normalise);
            double offset = standard is null ? 0 : Offset(standard, surfaces, path);
            (string Name, EfrFit Fit)[] fits =
            [
                .. surfaces.Select(surface => (surface.Key, EfrFit.Of(surface.Value, offset))),
            ];
            var results = new Results
            {
                Values = { (Column.Level("normalisation_db", "Added to the peaks (dB)"), offset) },
            };
            results.Tables.Add(
                new TableOf<(string Name, EfrFit Fit)>("surfaces", fits)
                    .Text("surface", "Surface", row => row.Name)
                    .Number("efr", "EFR (cgs rayls)", "0", row => row.Fit.Efr)
                    .Number("dip_hz", "Dip (Hz)", "0", row => row.Fit.Dip)
                    .Text("peaks_hz", "Peaks (Hz)", row => string.Join(" ", row.Fit.Peaks))
                    .Level("peak_db", "At 2-2.5 kHz (dB)", row => row.Fit.PeakLevel)
                    .Text("remark", "Remark", row => row.Fit.Remark)
                    .Build()
            );
            results.Charts.AddRange(
                fits.Select(row => new Chart(
                    row.Name,
                    "Frequency (Hz)",
                    "Upper minus lower microphone (dB)",
                    [
                        Series.Of(
                            "Measured",
                            Mark.Points,
                            TwoMicrophoneCurve.Tones,
                            hertz => hertz,
                            hertz => surfaces[row.Name].Average(run => run[hertz])
                        ),
                        Series.Of(
                            $"Theory for {row.Fit.Efr} cgs rayls",
                            Mark.Line,
                            row.Fit.Efr is double efr ? EfrFit.TheoryFor(efr) : [],
                            tone => tone.Key,
                            tone => tone.Value
                        ),
                    ]
                )
                {
                    LogX = true,
                })
            );
            results.Notes.AddRange(
                standard is null
                    ?
                    [
                        "Not normalised. Measured peaks fall short of theory, so a pavement's EFR comes out too low; measure old asphalt too, and name it with --normalise.",
                    ]
                    : []
            );
            (string Name, EfrFit Fit)[] wanted =
            [
                .. fits.Where(row => row.Fit.Efr is not null && row.Name != standard),
            ];
            string Block(string name) =>
                wanted.Length == 0
                    ? throw new InputException(path, "no pavement is written, because no surface has an EFR")
                    : string.Join(
                        '\n',
                        wanted.Select(row =>
                            PavementText.Block(
                                wanted.Length == 1 ? name : $"{name}_{row.Name}",
                                $"Found by 'roadnoise fit efr' for '{row.Name}' in {Path.GetFileName(path)}.",
                                [$"base {donor.Name}", $"efr {row.Fit.Efr}"]
                            )
                        )
                    );
            return output.Write(results, Block, parsed, terminal, path);
        });
        return command;
    }

    private static Dictionary<int, double> Tones(SortedDictionary<double, double> run, string surface, string path) =>
        TwoMicrophoneCurve.Tones.ToDictionary(
            hertz => hertz,
            hertz =>
                run.TryGetValue(hertz, out double level)
                    ? level
                    : throw new InputException(
                        path,
                        $"'{surface}' lacks {hertz} Hz; every band from 250 to 4000 Hz is needed"
                    )
        );

    private static double Offset(
        string standard,
        Dictionary<string, IReadOnlyDictionary<int, double>[]> surfaces,
        string path
    ) =>
        !surfaces.TryGetValue(standard, out IReadOnlyDictionary<int, double>[]? runs)
            ? standard.EndsWith("dB", StringComparison.Ordinal)
                ? Flags.Value(standard, Measure.Change, null)
                : throw new InputException(path, Spelling.Unknown("surface", standard, surfaces.Keys))
            : EfrFit.Of(runs) is { Peaks: [>= 2000] } fit
                ? EfrFit.Normalisation(fit)
                : throw new InputException(
                    path,
                    $"'{standard}' does not have the single peak of old asphalt, at 2000 or 2500 Hz"
                );
}
