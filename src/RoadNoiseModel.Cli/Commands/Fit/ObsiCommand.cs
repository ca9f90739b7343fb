using System.CommandLine;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Cli.Commands.Fit;

internal static class ObsiCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("TABLE")
        {
            Description = "A row for each run and a column for each band, or the columns run,band_hz,level_dba",
        };
        var against = new Option<string>("--against")
        {
            Description =
                "A built-in OBSI pavement, or a table of runs on dense asphalt with the same tyre [default: obsi_dgac]",
            HelpName = "NAME|TABLE",
        };
        var tyre = new Option<string>("--test-tyre", "--test-tire")
        {
            Description = "The tyre that was used, such as srtt or aquatred",
            HelpName = "NAME",
        };
        var command = new Command(
            "obsi",
            "Average on-board sound intensity runs, and compare them with a reference.\nExample: roadnoise fit obsi runs.csv --test-tyre srtt --against control.csv -o trial.rnm"
        )
        {
            file,
            against,
            tyre,
        };
        var output = new PavementOutput(command);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file),
                referenceName = parsed.GetValue(against) ?? PavementCatalogue.ObsiReference.Name;
            bool isTable = Path.HasExtension(referenceName);
            string? given = parsed.GetValue(tyre);
            ObsiAverage own = Average(path, given ?? (isTable ? "unnamed" : PavementCatalogue.ObsiTyre));
            ObsiSpectrum reference = isTable
                ? Average(referenceName, own.Spectrum.TestTyre).Spectrum
                : PavementsCommand
                    .Find([.. PavementCatalogue.All.Where(pavement => pavement.Obsi is not null)], referenceName)
                    .Obsi!;
            ImmutableSortedDictionary<int, double> differences = own.Spectrum.SharesTyreWith(reference)
                ? own.Spectrum.Minus(reference)
                : throw new InputException(
                    path,
                    $"'{referenceName}' was measured with the tyre '{reference.TestTyre}', not '{given}'; give --against a table of runs on dense asphalt with your tyre"
                );
            Results results = differences.IsEmpty
                ? throw new InputException(path, $"it has no band in common with '{referenceName}'")
                : ResultsOf(own, reference, referenceName, differences);
            results.Notes.AddRange(
                given is null && !isTable
                    ?
                    [
                        $"No --test-tyre is given; it is taken to be '{reference.TestTyre}', as for the reference. Today's standard tyre is 'srtt'.",
                    ]
                    : []
            );
            string Block(string name)
            {
                string origin = "Averaged by 'roadnoise fit obsi' from ",
                    other = isTable ? name + "_reference" : referenceName;
                ObsiSpectrum shared = own.Spectrum with
                {
                    Levels = own.Spectrum.Levels.RemoveRange(own.Spectrum.Levels.Keys.Except(differences.Keys)),
                };
                return (
                        isTable
                            ? PavementText.Block(
                                other,
                                $"{origin}{Path.GetFileName(referenceName)}; taken to be dense asphalt.",
                                ["base dgac", .. PavementText.Obsi(reference), "reference"]
                            ) + "\n"
                            : ""
                    )
                    + PavementText.Block(
                        name,
                        $"{origin}{Path.GetFileName(path)}.",
                        [
                            .. PavementText.Obsi(shared).SkipLast(given is null && !isTable ? 1 : 0),
                            $"against {ScenarioText.Quote(other)}",
                        ]
                    );
            }

            return output.Write(results, Block, parsed, terminal, isTable ? [path, referenceName] : [path]);
        });
        return command;
    }

    private static ObsiAverage Average(string path, string tyre) =>
        ObsiFile.ReadRuns(path) is { Count: > 0 } runs
            ? new ObsiAverage(runs, tyre)
            : throw new InputException(path, "there are no runs");

    private static Results ResultsOf(
        ObsiAverage own,
        ObsiSpectrum reference,
        string referenceName,
        ImmutableSortedDictionary<int, double> differences
    ) =>
        new()
        {
            Values =
            {
                (Column.Count("runs", "Runs"), own.Runs.Count),
                (Column.Level("obsi_dba", "OBSI, all bands (dBA)"), Decibels.Sum(own.Spectrum.Levels.Values)),
                (new Column("against", "Reference"), referenceName),
                (
                    Column.Level("difference_db", "Difference, shared bands (dB)"),
                    Decibels.Sum(differences.Keys.Select(hertz => own.Spectrum.Levels[hertz]))
                        - Decibels.Sum(differences.Keys.Select(hertz => reference.Levels[hertz]))
                ),
            },
            Charts =
            {
                new Chart(
                    "On-board sound intensity",
                    Reports.Charts.Frequency,
                    "Level (dBA)",
                    [
                        Series.Of(
                            "Mean of the runs",
                            Mark.Line,
                            own.Spectrum.Levels,
                            band => band.Key,
                            band => band.Value
                        ),
                        Series.Of(referenceName, Mark.Dashed, reference.Levels, band => band.Key, band => band.Value),
                    ]
                )
                {
                    LogX = true,
                },
            },
            Tables =
            {
                new TableOf<int>("bands", own.Spectrum.Levels.Keys)
                    .Number("band_hz", "Band (Hz)", "0", hertz => hertz)
                    .Level("level_dba", "Mean (dBA)", hertz => own.Spectrum.Levels[hertz])
                    .Level("sd_db", "SD", hertz => own.Deviation(hertz))
                    .Number("n", "n", "0", hertz => own.LevelsAt(hertz).Length)
                    .Level("reference_dba", "Reference", hertz =>
                        differences.ContainsKey(hertz) ? reference.Levels[hertz] : null
                    )
                    .Level("difference_db", "Difference", hertz =>
                        differences.TryGetValue(hertz, out double difference) ? difference : null
                    )
                    .Build(),
            },
        };
}
