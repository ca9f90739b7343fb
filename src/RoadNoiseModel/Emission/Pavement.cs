using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Emission;

/// <summary>What a surface is made of, which decides the models that apply to it.</summary>
internal enum Material
{
    DenseAsphalt,
    OpenAsphalt,
    Concrete,
}

/// <summary>A road surface: what vehicles emit on it, and how it reflects. <see cref="PavementCatalogue"/> has the built-in ones.</summary>
public sealed record Pavement
{
    private Pavement(string national, Material material, string description) =>
        (Name, National, Material, Description) = (national, national, material, description);

    /// <summary>TNM's average of dense asphalt and concrete.</summary>
    public static Pavement Average { get; } =
        new("average", Material.DenseAsphalt, "Average of dense asphalt and concrete");

    /// <summary>TNM's dense-graded asphalt.</summary>
    public static Pavement Dgac { get; } = new("dgac", Material.DenseAsphalt, "Dense-graded asphalt");

    /// <summary>TNM's open-graded asphalt.</summary>
    public static Pavement Ogac { get; } = new("ogac", Material.OpenAsphalt, "Open-graded asphalt");

    /// <summary>TNM's Portland cement concrete.</summary>
    public static Pavement Pcc { get; } = new("pcc", Material.Concrete, "Portland cement concrete");

    /// <summary>The name in scenarios and results.</summary>
    public string Name { get; init; }

    /// <summary>A few words on what it is.</summary>
    public string Description { get; init; }

    /// <summary>Where its figures come from.</summary>
    public string Source { get; init; } = "FHWA-PD-96-010";

    /// <summary>The surface as ground that sound travels over.</summary>
    public Ground Surface { get; init; } = Ground.Pavement;

    /// <summary>The national pavement that supplies whatever this one does not define.</summary>
    internal string National { get; init; }

    internal Material Material { get; init; }

    /// <summary>The speeds in mph that its data cover.</summary>
    internal (double Low, double High) SpeedRange { get; init; } = (0, SpectralShape.TopSpeedMph);

    internal ImmutableDictionary<VehicleClass, (Remel Remel, SpectralShape? Shape)> OwnCurves { get; private init; } =
    [];

    /// <summary>What changes the emission after that, in order.</summary>
    internal ImmutableArray<PavementEffect> Effects { get; init; } = [];

    /// <summary>Its measured tyre noise, by which it can be another pavement's reference.</summary>
    internal ObsiSpectrum? Obsi { get; init; }

    /// <summary>Its mean profile depth in millimetres, if it has been given one.</summary>
    internal double? Depth { get; init; }

    /// <summary>The same surface as measured at several ages, and its own age among them in years.</summary>
    internal (AgeSeries Series, double Years)? Age { get; init; }

    /// <summary>A copy on which one class of vehicle has its own REMEL. Without a shape, the spectrum stays as it was.</summary>
    public Pavement WithRemel(VehicleClass vehicle, Remel remel, SpectralShape? shape = null) =>
        this with
        {
            OwnCurves = OwnCurves.SetItem(vehicle, (remel, shape ?? OwnCurves.GetValueOrDefault(vehicle).Shape)),
        };

    internal Pavement With(PavementEffect effect) => this with { Effects = Effects.Add(effect) };

    /// <summary>At full throttle, an own curve's engine term rises as the national one does, and the spectrum is the national one.</summary>
    internal (Remel Remel, SpectralShape Shape) Curve(VehicleClass vehicle, Throttle throttle)
    {
        (Remel remel, SpectralShape shape) = NationalData.Curve(vehicle, National, throttle);
        return !OwnCurves.TryGetValue(vehicle, out (Remel Remel, SpectralShape? Shape) own) ? (remel, shape)
            : throttle == Throttle.Cruise ? (own.Remel, own.Shape ?? shape)
            : (
                own.Remel with
                {
                    C = own.Remel.C + remel.C - NationalData.Curve(vehicle, National, Throttle.Cruise).Remel.C,
                },
                shape
            );
    }

    /// <summary>Sentences on what is its own, what is borrowed, and what is applied.</summary>
    internal IEnumerable<string> Notes()
    {
        string Those(Func<VehicleClass, bool> which) =>
            string.Join(", ", Enum.GetValues<VehicleClass>().Where(which).Select(vehicle => vehicle.Name()));
        (string Vehicles, string Text)[] origins =
        [
            (Those(vehicle => OwnCurves.GetValueOrDefault(vehicle).Shape is not null), "own REMEL and spectrum"),
            (
                Those(vehicle => OwnCurves.TryGetValue(vehicle, out var own) && own.Shape is null),
                $"own REMEL, with the spectrum borrowed from '{National}'"
            ),
            (Those(vehicle => !OwnCurves.ContainsKey(vehicle)), $"the national REMEL and spectrum for '{National}'"),
        ];
        return origins
            .Where(origin => origin.Vehicles.Length > 0)
            .Select(origin => $"{origin.Vehicles}: {origin.Text}.")
            .Concat(Effects.Select(effect => effect.Note));
    }
}

/// <summary>A change that a pavement makes to the two sub-sources.</summary>
internal abstract class PavementEffect
{
    /// <summary>A sentence on what it does and where it comes from.</summary>
    public abstract string Note { get; }

    /// <summary>Multiplies the energies in each band.</summary>
    public abstract void Apply(
        VehicleClass vehicle,
        Throttle throttle,
        Quantities.Speed speed,
        Span<double> tyres,
        Span<double> upper
    );
}
