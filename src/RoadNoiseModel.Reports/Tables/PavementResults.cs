using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out what is known of pavements.</summary>
public static class PavementResults
{
    /// <summary>A highway speed, at which the list compares the pavements.</summary>
    private const int ComparedAtMph = 60;

    /// <summary>The speeds at which one pavement's levels are shown, as far as its data cover them.</summary>
    private static readonly double[] ShownMph = [30, 45, 60, 75];

    /// <summary>The table <c>pavements</c>: each one's levels re average pavement at 60 mph, and its source.</summary>
    public static Results List(IEnumerable<Pavement> pavements)
    {
        ResultTable table = new TableOf<Pavement>("pavements", pavements)
            .Text("pavement", "Pavement", pavement => pavement.Name)
            .Level("auto_db", "Auto", pavement => ReAverage(Vehicle.Auto, pavement, ComparedAtMph))
            .Level("medium_truck_db", "Medium", pavement => ReAverage(Vehicle.MediumTruck, pavement, ComparedAtMph))
            .Level("heavy_truck_db", "Heavy", pavement => ReAverage(Vehicle.HeavyTruck, pavement, ComparedAtMph))
            .Number("lowest_mph", "From mph", "0", pavement => pavement.SpeedRange.Low)
            .Number("highest_mph", "To", "0", pavement => pavement.SpeedRange.High)
            .Text("description", "Description", pavement => pavement.Description)
            .Text("source", "Source", pavement => pavement.Source)
            .Build($"Lmax re average pavement in dB, at {ComparedAtMph} mph and 50 ft");
        return new Results { Tables = { table } };
    }

    /// <summary>One pavement in full: the tables <c>levels</c> and <c>obsi</c>, and notes on what it borrows.</summary>
    public static Results Of(Pavement pavement)
    {
        var results = new Results
        {
            Values =
            {
                new ResultValue(new Column("pavement", "Pavement"), pavement.Name),
                new ResultValue(new Column("description", "Description"), pavement.Description),
                new ResultValue(new Column("source", "Source"), pavement.Source),
                new ResultValue(Column.Count("lowest_mph", "Valid from (mph)"), pavement.SpeedRange.Low),
                new ResultValue(Column.Count("highest_mph", "Valid to (mph)"), pavement.SpeedRange.High),
                new ResultValue(Column.Count("efr", "EFR (cgs rayls)"), pavement.Surface.Efr),
                new ResultValue(new Column("test_tyre", "OBSI test tire"), pavement.Obsi?.TestTyre),
            },
            Tables = { Levels(pavement), Obsi(pavement) },
        };
        results.Notes.AddRange(pavement.Notes());
        return results;
    }

    /// <summary>The table <c>surfaces</c>: the measured flow resistivities that a scenario can take by name.</summary>
    public static Results MeasuredEfrs()
    {
        ResultTable table = new TableOf<MeasuredSurface>("surfaces", PavementCatalogue.MeasuredSurfaces)
            .Text("name", "Name", surface => surface.Name)
            .Number("efr", "EFR (cgs rayls)", "0", surface => surface.Efr)
            .Text("age_years", "Age (years)", surface => surface.Age)
            .Text("description", "Description", surface => surface.Description)
            .Build("Rochat et al. 2012, Table 2");
        return new Results { Tables = { table } };
    }

    private static ResultTable Levels(Pavement pavement)
    {
        double[] speeds = SpeedsToShow(pavement);
        IEnumerable<LevelRow> rows = Vehicle.BuiltIn.SelectMany(vehicle =>
            speeds.Select(mph => new LevelRow(vehicle, mph))
        );
        return new TableOf<LevelRow>("levels", rows)
            .Text("vehicle", "Vehicle", row => row.Vehicle.Name)
            .Number("speed_mph", "Speed (mph)", "0", row => row.Mph)
            .Level("lmax_dba", "Lmax at 50 ft (dBA)", row => Lmax(row.Vehicle, pavement, row.Mph))
            .Level("change_db", "Re average (dB)", row => ReAverage(row.Vehicle, pavement, row.Mph))
            .Build();
    }

    /// <summary>The usual speeds that the data cover, or else the middle of what they do cover.</summary>
    private static double[] SpeedsToShow(Pavement pavement)
    {
        double low = pavement.SpeedRange.Low;
        double high = pavement.SpeedRange.High;
        double[] covered = [.. ShownMph.Where(mph => mph >= low && mph <= high)];
        return covered.Length > 0 ? covered : [(low + high) / 2];
    }

    private static ResultTable Obsi(Pavement pavement) =>
        new TableOf<KeyValuePair<int, double>>("obsi", pavement.Obsi?.Levels.AsEnumerable() ?? [])
            .Number("band_hz", "Band (Hz)", "0", band => band.Key)
            .Level("level_dba", "OBSI (dBA)", band => band.Value)
            .Build();

    private static double Lmax(Vehicle vehicle, Pavement pavement, double mph) =>
        new VehicleEmission(vehicle, pavement).MaxLevel(Speed.FromMilesPerHour(mph));

    private static double ReAverage(Vehicle vehicle, Pavement pavement, double mph) =>
        Lmax(vehicle, pavement, mph) - Lmax(vehicle, Pavement.Average, mph);

    private sealed record LevelRow(Vehicle Vehicle, double Mph);
}
