using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Sweeps;

/// <summary>The values that make one alternative of a sweep. What is null is left as the site has it.</summary>
public sealed record SweepSettings
{
    internal SweepSettings() { }

    /// <summary>The pavement.</summary>
    public Pavement? Pavement { get; internal init; }

    /// <summary>The pavement's age in years.</summary>
    public double? Age { get; internal init; }

    /// <summary>The pavement's mean profile depth in millimetres.</summary>
    public double? TextureDepth { get; internal init; }

    /// <summary>The pavement's effective flow resistivity in cgs rayls.</summary>
    public double? PavementEfr { get; internal init; }

    /// <summary>The speed of all vehicles.</summary>
    public Speed? Speed { get; internal init; }

    /// <summary>The factor on all volumes.</summary>
    public double? VolumeFactor { get; internal init; }

    /// <summary>Heavy trucks as a part, from 0 to 1, of each lane's vehicles.</summary>
    public double? TruckShare { get; internal init; }

    /// <summary>The default ground.</summary>
    public NamedGround? Ground { get; internal init; }

    /// <summary>The height of the barriers.</summary>
    public Length? BarrierHeight { get; internal init; }

    /// <summary>The wind and the layering of the air.</summary>
    public WeatherChoice Weather { get; internal init; } = WeatherChoice.AsStated;
}
