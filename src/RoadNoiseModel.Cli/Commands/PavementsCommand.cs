using System.CommandLine;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Commands;

internal static class PavementsCommand
{
    private const int ComparedAtMph = 60;

    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string?>("NAME")
        {
            Description = "One pavement to show in full",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var file = new Option<string>("--scenario")
        {
            Description = "Include the pavements that this scenario defines",
            HelpName = "FILE",
        };
        Option<bool> efr = Flags.Switch("--efr", "List the measured flow resistivities that 'efr' takes by name");
        var command = new Command(
            "pavements",
            "List the pavements, with their sources, ranges and levels.\nExample: roadnoise pavements ohio_ogac"
        )
        {
            name,
            file,
            efr,
        };
        var output = new OutputFlags(command);
        command.SetAction(parsed =>
        {
            Scenario? scenario = parsed.GetValue(file) is { } path ? terminal.Load(path) : null;
            ImmutableArray<Pavement> known = scenario?.Pavements ?? PavementCatalogue.All;
            Results results =
                parsed.GetValue(efr) ? MeasuredEfrs()
                : parsed.GetValue(name) is { } wanted ? Details(Find(known, wanted))
                : Catalogue(known);
            return output.Write(results, parsed, terminal, scenario?.Files ?? []);
        });
        return command;
    }

    public static Pavement Find(ImmutableArray<Pavement> known, string name) =>
        known.FirstOrDefault(pavement => pavement.Name == name)
        ?? throw new InputException(
            "roadnoise",
            Spelling.Unknown("pavement", name, known.Select(pavement => pavement.Name))
        );

    private static double Lmax(Vehicle vehicle, Pavement pavement, double mph) =>
        new VehicleEmission(vehicle, pavement).MaxLevel(Speed.FromMilesPerHour(mph));

    private static double ReAverage(Vehicle vehicle, Pavement pavement, double mph) =>
        Lmax(vehicle, pavement, mph) - Lmax(vehicle, Pavement.Average, mph);

    private static Results Catalogue(ImmutableArray<Pavement> known) =>
        new()
        {
            Tables =
            {
                new TableOf<Pavement>("pavements", known)
                    .Text("pavement", "Pavement", pavement => pavement.Name)
                    .Level("auto_db", "Auto", pavement => ReAverage(Vehicle.Auto, pavement, ComparedAtMph))
                    .Level("medium_truck_db", "Medium", pavement =>
                        ReAverage(Vehicle.MediumTruck, pavement, ComparedAtMph)
                    )
                    .Level("heavy_truck_db", "Heavy", pavement =>
                        ReAverage(Vehicle.HeavyTruck, pavement, ComparedAtMph)
                    )
                    .Number("lowest_mph", "From mph", "0", pavement => pavement.SpeedRange.Low)
                    .Number("highest_mph", "To", "0", pavement => pavement.SpeedRange.High)
                    .Text("description", "Description", pavement => pavement.Description)
                    .Text("source", "Source", pavement => pavement.Source)
                    .Build($"Lmax re average pavement in dB, at {ComparedAtMph} mph and 50 ft"),
            },
        };

    private static Results Details(Pavement pavement)
    {
        var results = new Results
        {
            Values =
            {
                (new Column("pavement", "Pavement"), pavement.Name),
                (new Column("description", "Description"), pavement.Description),
                (new Column("source", "Source"), pavement.Source),
                (Column.Count("lowest_mph", "Valid from (mph)"), pavement.SpeedRange.Low),
                (Column.Count("highest_mph", "Valid to (mph)"), pavement.SpeedRange.High),
                (Column.Count("efr", "EFR (cgs rayls)"), pavement.Surface.Efr),
                (new Column("test_tyre", "OBSI test tyre"), pavement.Obsi?.TestTyre),
            },
        };
        double middle = (pavement.SpeedRange.Low + pavement.SpeedRange.High) / 2;
        double[] speeds =
        [
            .. new double[] { 30, 45, 60, 75 }
                .Where(mph => mph >= pavement.SpeedRange.Low && mph <= pavement.SpeedRange.High)
                .DefaultIfEmpty(middle),
        ];
        results.Tables.Add(
            new TableOf<(Vehicle Vehicle, double Mph)>(
                "levels",
                Vehicle.BuiltIn.SelectMany(_ => speeds, (vehicle, mph) => (vehicle, mph))
            )
                .Text("vehicle", "Vehicle", row => row.Vehicle.Name)
                .Number("speed_mph", "Speed (mph)", "0", row => row.Mph)
                .Level("lmax_dba", "Lmax at 50 ft (dBA)", row => Lmax(row.Vehicle, pavement, row.Mph))
                .Level("change_db", "Re average (dB)", row => ReAverage(row.Vehicle, pavement, row.Mph))
                .Build()
        );
        results.Tables.Add(
            new TableOf<KeyValuePair<int, double>>("obsi", pavement.Obsi?.Levels.AsEnumerable() ?? [])
                .Number("band_hz", "Band (Hz)", "0", band => band.Key)
                .Level("level_dba", "OBSI (dBA)", band => band.Value)
                .Build()
        );
        results.Notes.AddRange(pavement.Notes());
        return results;
    }

    private static Results MeasuredEfrs() =>
        new()
        {
            Tables =
            {
                new TableOf<(string Name, string Description, string Age, double Efr)>(
                    "surfaces",
                    PavementCatalogue.MeasuredEfrs
                )
                    .Text("name", "Name", surface => surface.Name)
                    .Number("efr", "EFR (cgs rayls)", "0", surface => surface.Efr)
                    .Text("age_years", "Age (years)", surface => surface.Age)
                    .Text("description", "Description", surface => surface.Description)
                    .Build("Rochat et al. 2012, Table 2"),
            },
        };
}
