using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Acoustics;

/// <summary>The gradients of a site's air, from which each path takes its <see cref="SoundProfile"/>.</summary>
/// <param name="WindLog">The wind's part of B for a path straight downwind.</param>
/// <param name="WindLinear">Its part of A.</param>
/// <param name="Toward">The unit vector that it blows along, in the site's axes; null if it follows every path.</param>
/// <param name="HeatLog">The temperature's part of B, which is the same in every direction.</param>
/// <param name="HeatLinear">Its part of A.</param>
/// <param name="Turbulence">As in <see cref="SoundProfile"/>.</param>
internal sealed record Atmosphere(
    double WindLog,
    double WindLinear,
    Vec2? Toward,
    double HeatLog,
    double HeatLinear,
    double Turbulence
)
{
    /// <summary>Meters a second between the ground and 10 m. So much moves a distant level by decibels.</summary>
    private const double TellingChange = 0.5;

    /// <summary>From 0 in still air to 1 in any that bends sound markedly.</summary>
    public double Strength
    {
        get
        {
            const double Height = 10;
            double ofLogs = (Math.Abs(WindLog) + Math.Abs(HeatLog)) * Math.Log(Height / SoundProfile.Roughness);
            double ofLines = (Math.Abs(WindLinear) + Math.Abs(HeatLinear)) * Height;
            return Math.Min(1, (ofLogs + ofLines) / TellingChange);
        }
    }

    public bool IsStill => At(following: 1).IsStill && At(following: -1).IsStill;

    /// <summary>
    /// The profile of a path, from the part of the wind that blows along it: 1 downwind, and -1 upwind.
    /// </summary>
    public SoundProfile At(double following) =>
        new(HeatLog + (following * WindLog), HeatLinear + (following * WindLinear), Turbulence);

    /// <summary>
    /// The profile of a path that is so many meters long in plan. One that is reflected meets the wind at several
    /// angles, and takes their mean by length.
    /// </summary>
    public SoundProfile Between(Vec2 source, Vec2 receiver, double length) =>
        At(Toward is Vec2 toward && length > 0 ? Math.Clamp(toward.Dot(receiver - source) / length, -1, 1) : 1);
}
