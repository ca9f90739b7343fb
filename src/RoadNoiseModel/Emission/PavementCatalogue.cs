namespace RoadNoiseModel.Emission;

/// <summary>The built-in pavements.</summary>
public static class PavementCatalogue
{
    /// <summary>The tyre of the built-in OBSI spectra. Today's standard tyre is the SRTT.</summary>
    internal const string ObsiTyre = "aquatred";

    /// <summary>Ohio measured no slow traffic; its report holds the curves good above 72.4 km/h.</summary>
    private const double OhioSlowestMph = 72.4 / 1.609344;

    private static readonly DataTable States = new("remel-states.csv"),
        ObsiLevels = new("obsi.csv");

    /// <summary>The reference of the built-in OBSI pavements. It emits as the national DGAC does.</summary>
    internal static Pavement ObsiReference { get; } =
        Pavement.Dgac with
        {
            Name = "obsi_dgac",
            Description = "Dense-graded asphalt, the OBSI reference",
            Source = "Rochat et al. 2012, Table 1",
            Obsi = ObsiOf("obsi_dgac"),
        };

    /// <summary>Every built-in pavement.</summary>
    public static ImmutableArray<Pavement> All { get; } =
    [
        Pavement.Average,
        Pavement.Dgac,
        Pavement.Ogac,
        Pavement.Pcc,
        Obsi("obsi_raco", Material.OpenAsphalt, "Open-graded rubberised asphalt"),
        ObsiReference,
        Obsi("obsi_pcc_longitudinal", Material.Concrete, "Concrete, tined lengthwise"),
        Obsi("obsi_pcc_transverse", Material.Concrete, "Concrete, tined across"),
        .. OhioDgac(),
        Ohio("ohio_sma", Pavement.Dgac, "Ohio stone mastic asphalt, 3 years"),
        Ohio("ohio_ogac", Pavement.Ogac, "Ohio open-graded asphalt, 1 year"),
        Ohio("ohio_pcc_transverse", Pavement.Pcc, "Ohio concrete grooved across, 4 years"),
        Ohio("ohio_pcc_random", Pavement.Pcc, "Ohio concrete grooved at random, 1 year"),
        State("arizona", Pavement.Dgac, "Arizona's fleet, mostly on dense asphalt") with
        {
            Source = "Cohn et al. 2000, VII.C",
        },
    ];

    /// <summary>The flow resistivities in cgs rayls that Rochat et al. measured.</summary>
    internal static IEnumerable<(string Name, string Description, string Age, double Efr)> MeasuredEfrs =>
        new DataTable("pavement-efr.csv").Rows.Select(row => (row[0], row[1], row[2], DataTable.Numbers(row[3..])[0]));

    /// <summary>The built-in pavement of this name, or null.</summary>
    public static Pavement? Find(string name) => All.FirstOrDefault(pavement => pavement.Name == name);

    /// <summary>A state's regression before its energy-mean corrections.</summary>
    internal static Remel LevelMean(string name, VehicleClass vehicle) =>
        States.Find(name, vehicle.Name()) is var c ? new Remel(c[0], c[1], c[2]) : default;

    private static ObsiSpectrum ObsiOf(string name) =>
        new(
            DataTable
                .Numbers(ObsiLevels.Columns[1..])
                .Zip(ObsiLevels.Find(name))
                .ToImmutableSortedDictionary(band => (int)band.First, band => band.Second),
            ObsiTyre
        );

    private static Pavement Obsi(string name, Material material, string description) =>
        ObsiEffect.Adjust(ObsiReference, ObsiOf(name), ObsiReference, []) with
        {
            Name = name,
            Material = material,
            Description = description,
        };

    private static Pavement State(string name, Pavement national, string description)
    {
        Pavement pavement = national with { Name = name, Description = description };
        foreach (VehicleClass vehicle in new[] { VehicleClass.Auto, VehicleClass.MediumTruck, VehicleClass.HeavyTruck })
        {
            double[] c = States.Find(name, vehicle.Name());
            pavement = pavement.WithRemel(vehicle, new Remel(c[0], c[1] + c[3], c[2] + c[4]));
        }

        return pavement;
    }

    private static Pavement Ohio(string name, Pavement national, string description) =>
        State(name, national, description) with
        {
            Source = "Herman and Ambroziak 2000, 9.2",
            SpeedRange = (OhioSlowestMph, SpectralShape.TopSpeedMph),
        };

    private static IEnumerable<Pavement> OhioDgac()
    {
        ImmutableArray<(double Years, Pavement Pavement)> points =
        [
            (1, Ohio("ohio_dgac_1yr", Pavement.Dgac, "Ohio dense asphalt, 1 year")),
            (2, Ohio("ohio_dgac_2yr", Pavement.Dgac, "Ohio dense asphalt, 2 years")),
            (7, Ohio("ohio_dgac_7yr", Pavement.Dgac, "Ohio dense asphalt, 7 years")),
        ];
        var series = new AgeSeries(points);
        return points.Select(point => point.Pavement with { Age = (series, point.Years) });
    }
}
