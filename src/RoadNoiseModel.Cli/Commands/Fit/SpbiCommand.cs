using System.CommandLine;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Fits;

namespace RoadNoiseModel.Cli.Commands.Fit;

internal static class SpbiCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("TABLE")
        {
            Description =
                "Pass-bys at 7.5 m (site,vehicle,speed_kmh,lmax_dba), or regression lines (site,vehicle,intercept,slope)",
        };
        Option<RoadSpeed> road = Flags.Parsed(
            "--road",
            "high|medium|low",
            "The road speed category [default: high]",
            Flags.OneOf<RoadSpeed>
        );
        Option<string[]> against = Flags.List(
            "--against",
            "SITES|LEVEL",
            "The reference: the mean of these sites, or an index such as 85dB",
            text => text
        );
        var command = new Command(
            "spbi",
            "Give the statistical pass-by index of ISO 11819-1.\nExample: roadnoise fit spbi pass-bys.csv --against site1,site2"
        )
        {
            file,
            road,
            against,
        };
        var output = new OutputFlags(command, hasCharts: true);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            var results = new Results();
            Spbi[] sites =
            [
                .. Lines(path, results.Notes)
                    .GroupBy(line => line.Site)
                    .Select(site => new Spbi(
                        site.Key.Length > 0 ? site.Key : Path.GetFileNameWithoutExtension(path),
                        [
                            .. Enumerable
                                .Range(0, 3)
                                .Select(vehicle =>
                                    site.Where(line => (int)line.Vehicle == vehicle).ToArray() is [{ Line: { } only }]
                                        ? only
                                        : throw new InputException(
                                            path,
                                            $"{(site.Key.Length > 0 ? $"site '{site.Key}'" : "the index")} needs one line, or pass-bys at two or more speeds, for '{((VehicleClass)vehicle).Name()}'"
                                        )
                                ),
                        ],
                        parsed.GetValue(road)
                    )),
            ];
            double? reference =
                sites.Length == 0
                    ? throw new InputException(path, "there are no usable rows")
                    : parsed
                        .Given(against)
                        ?.Average(name =>
                            sites.FirstOrDefault(site => site.Site == name)?.Index
                            ?? (
                                name.Contains("dB", StringComparison.Ordinal)
                                    ? Flags.Value(name, Measure.Level, null)
                                    : throw new InputException(
                                        path,
                                        Spelling.Unknown("site", name, sites.Select(site => site.Site))
                                            + "; write a level with 'dB'"
                                    )
                            )
                        );
            results.Values.Add((Column.Level("reference_db", "Reference (dB)"), reference));
            results.Tables.Add(
                new TableOf<Spbi>("sites", sites)
                    .Text("site", "Site", site => site.Site)
                    .Level("spbi_db", "SPBI (dB)", site => site.Index)
                    .Level("difference_db", "Difference", site => site.Index - reference)
                    .Level("auto_dba", "Auto", site => site.VehicleLevel(0))
                    .Level("medium_truck_dba", "Medium", site => site.VehicleLevel(1))
                    .Level("heavy_truck_dba", "Heavy", site => site.VehicleLevel(2))
                    .Text("noise_class", "Class", site => site.NoiseClass)
                    .Text("problems", "Short of the standard", site => string.Join("; ", site.Problems()))
                    .Build()
            );
            results.Charts.Add(
                Chart.Ranking(
                    "Statistical pass-by index",
                    $"Difference from {(reference is null ? "the mean" : "the reference")} (dB)",
                    sites,
                    site => site.Site,
                    site => site.Index - (reference ?? sites.Average(other => other.Index))
                )
            );
            results.Notes.Add(
                "The class is Gardziejczyk's, from the autos' line at 80 km/h, which is an extrapolation on a fast road. No temperature correction is made."
            );
            return output.Write(results, parsed, terminal, [path]);
        });
        return command;
    }

    private static IEnumerable<(string Site, VehicleClass Vehicle, PassByLine? Line)> Lines(
        string path,
        List<string> notes
    )
    {
        InputTable table = TableReader.Read(path, [.. PassByTable.Headers, "intercept", "slope"]);
        if (table.Find("intercept") is not int intercept)
        {
            (PassBy[] events, List<string> screening) = PassByTable.Read(table);
            notes.AddRange(screening);
            notes.AddRange(
                events.Any(e => e.Vehicle > VehicleClass.HeavyTruck) ? ["Buses and motorcycles are left out."] : []
            );
            return events
                .GroupBy(e => (e.Site, e.Vehicle))
                .Select(group => (group.Key.Site, group.Key.Vehicle, PassByLine.Of(group)));
        }

        int slope = table.Require("slope");
        int? site = table.Find("site");
        return table.Rows.Select(row =>
            (
                site is int column ? row[column] : "",
                PassByTable.VehicleOf(table, row),
                (PassByLine?)
                    new PassByLine(
                        table.Number(row, intercept, -300, 300),
                        table.Number(row, slope, -200, 200),
                        (int?)table.OptionalNumber(row, table.Find("n"), 0, 1e7),
                        table.OptionalNumber(row, table.Find("mean_speed_kmh"), 1, 257),
                        table.OptionalNumber(row, table.Find("sd_speed_kmh"), 0, 100)
                    )
            )
        );
    }
}
