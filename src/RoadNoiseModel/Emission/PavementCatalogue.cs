using System.Globalization;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Emission;

/// <summary>A surface whose effective flow resistivity was measured.</summary>
/// <param name="Name">Its name in scenarios.</param>
/// <param name="Description">The source's words for it.</param>
/// <param name="Age">Its age in years as the source gives it, which may be not at all.</param>
/// <param name="Efr">Cgs rayls.</param>
internal sealed record MeasuredSurface(string Name, string Description, string Age, double Efr);

/// <summary>The built-in pavements.</summary>
public static class PavementCatalogue
{
    /// <summary>The tyre of the built-in OBSI spectra. Today's standard tyre is the SRTT.</summary>
    internal const string ObsiTyre = "aquatred";

    /// <summary>Ohio measured no slow traffic; its report holds the curves good above 72.4 km/h.</summary>
    private const double OhioSlowestMph = 72.4 / Speed.KilometresPerMile;

    private static readonly DataTable States = new("remel-states.csv");
    private static readonly DataTable ObsiLevels = new("obsi.csv");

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
        Obsi("obsi_raco", Material.OpenAsphalt, "Open-graded rubberized asphalt"),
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

    /// <summary>The surfaces of Rochat et al. (2012), Table 2.</summary>
    internal static IEnumerable<MeasuredSurface> MeasuredSurfaces =>
        new DataTable("pavement-efr.csv").Rows.Select(SurfaceIn);

    /// <summary>The built-in pavement of this name, or null.</summary>
    public static Pavement? Find(string name) => All.FirstOrDefault(pavement => pavement.Name == name);

    /// <summary>A state's regression before its energy-mean corrections.</summary>
    internal static Remel LevelMean(string name, VehicleClass vehicle)
    {
        DataRow row = States.Find(name, vehicle.Name());
        return new Remel(row["A"], row["B"], row["C"]);
    }

    /// <summary>A state's regression with its energy-mean corrections.</summary>
    private static Remel EnergyMean(string name, VehicleClass vehicle)
    {
        DataRow row = States.Find(name, vehicle.Name());
        return new Remel(row["A"], row["B"] + row["dEb"], row["C"] + row["dEc"]);
    }

    private static MeasuredSurface SurfaceIn(DataRow row) =>
        new(row.Text("name"), row.Text("description"), row.Text("age_years"), row["efr"]);

    private static ObsiSpectrum ObsiOf(string name)
    {
        // The columns after the pavement's name are named for their bands.
        DataRow row = ObsiLevels.Find(name);
        ImmutableSortedDictionary<int, double> levels = ObsiLevels
            .Columns.Skip(1)
            .ToImmutableSortedDictionary(band => int.Parse(band, CultureInfo.InvariantCulture), band => row[band]);
        return new ObsiSpectrum(levels, ObsiTyre);
    }

    private static Pavement Obsi(string name, Material material, string description) =>
        ObsiEffect.Adjust(ObsiReference, ObsiOf(name), ObsiReference, vehicles: []) with
        {
            Name = name,
            Material = material,
            Description = description,
        };

    private static Pavement State(string name, Pavement national, string description)
    {
        Pavement pavement = national with { Name = name, Description = description };
        VehicleClass[] measured = [VehicleClass.Auto, VehicleClass.MediumTruck, VehicleClass.HeavyTruck];
        foreach (VehicleClass vehicle in measured)
        {
            pavement = pavement.WithRemel(vehicle, EnergyMean(name, vehicle));
        }

        return pavement;
    }

    private static Pavement Ohio(string name, Pavement national, string description) =>
        State(name, national, description) with
        {
            Source = "Herman and Ambroziak 2000, 9.2",
            SpeedRange = new SpeedRange(OhioSlowestMph, SpectralShape.TopSpeedMph),
        };

    private static IEnumerable<Pavement> OhioDgac()
    {
        var series = new AgeSeries([
            new MeasuredAge(1, Ohio("ohio_dgac_1yr", Pavement.Dgac, "Ohio dense asphalt, 1 year")),
            new MeasuredAge(2, Ohio("ohio_dgac_2yr", Pavement.Dgac, "Ohio dense asphalt, 2 years")),
            new MeasuredAge(7, Ohio("ohio_dgac_7yr", Pavement.Dgac, "Ohio dense asphalt, 7 years")),
        ]);
        return series.Members;
    }
}
