using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Sweeps;

/// <summary>
/// What a sweep varies. At least one list must have values; what has none stays as the site has it. Changes are made
/// in the order of these lists, so a pavement is chosen before it is aged or textured.
/// </summary>
public sealed record SweepOptions
{
    /// <summary>Pavements to lay on the roadways.</summary>
    public ImmutableArray<Pavement> Pavements { get; init; } = [];

    /// <summary>Ages in years, within those that were measured. A pavement with no ages stays constant.</summary>
    public ImmutableArray<double> Ages { get; init; } = [];

    /// <summary>Mean profile depths in millimetres, from 0.2 to 1.3. Only dense asphalt changes.</summary>
    public ImmutableArray<double> TextureDepths { get; init; } = [];

    /// <summary>Effective flow resistivities of the pavement, in cgs rayls.</summary>
    public ImmutableArray<double> PavementEfrs { get; init; } = [];

    /// <summary>Speeds for all vehicles.</summary>
    public ImmutableArray<Speed> Speeds { get; init; } = [];

    /// <summary>Factors, above zero, on all volumes.</summary>
    public ImmutableArray<double> VolumeFactors { get; init; } = [];

    /// <summary>Heavy trucks as a part, from 0 to 1, of each lane's vehicles, whose total stays the same.</summary>
    public ImmutableArray<double> TruckShares { get; init; } = [];

    /// <summary>Default grounds for the site.</summary>
    public ImmutableArray<NamedGround> Grounds { get; init; } = [];

    /// <summary>Heights for the barriers, all along them.</summary>
    public ImmutableArray<Length> BarrierHeights { get; init; } = [];

    /// <summary>Speeds of the wind. Its direction is from <see cref="WindDirections"/>, or else the site's.</summary>
    public ImmutableArray<Speed> WindSpeeds { get; init; } = [];

    /// <summary>Directions of the wind. Its speed is from <see cref="WindSpeeds"/>, or else the site's.</summary>
    public ImmutableArray<WindDirection> WindDirections { get; init; } = [];

    /// <summary>Layerings of the air.</summary>
    public ImmutableArray<Stability> Stabilities { get; init; } = [];

    /// <summary>
    /// Measured layerings, in kelvins for each meter of height. They are tried after the <see cref="Stabilities"/>, and
    /// are not crossed with them.
    /// </summary>
    public ImmutableArray<double> TemperatureGradients { get; init; } = [];

    /// <summary>The names of the roadways whose pavement and traffic change; empty for all.</summary>
    public ImmutableArray<string> Roadways { get; init; } = [];

    /// <summary>The names of the barriers whose height changes; empty for all.</summary>
    public ImmutableArray<string> Barriers { get; init; } = [];

    /// <summary>
    /// Whether to vary one thing at a time, instead of trying every combination of the lists. On a site with no wind,
    /// the wind's speed and direction are one thing.
    /// </summary>
    public bool OneAtATime { get; init; }

    /// <summary>Whether to find each <see cref="SweepLevel.WallReplaced"/>. It takes up to 66 more tracings.</summary>
    public bool AsWall { get; init; }

    /// <summary>How each alternative is predicted.</summary>
    public PredictionOptions Prediction { get; init; } = new();
}
