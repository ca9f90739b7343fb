using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Studies.Sweeps;

/// <summary>A ground, with the name by which results show it.</summary>
/// <param name="Name">The name, such as "lawn".</param>
/// <param name="Ground">The ground.</param>
public sealed record NamedGround(string Name, Ground Ground)
{
    /// <summary>The ground types that a scenario can name, such as "lawn".</summary>
    public static ImmutableArray<NamedGround> GroundTypes =>
        [.. Ground.Named.Select(type => new NamedGround(type.Name, type.Ground))];

    /// <summary>The pavement surfaces whose flow resistivity has been measured, by their names in a scenario.</summary>
    public static ImmutableArray<NamedGround> MeasuredSurfaces =>
        [
            .. PavementCatalogue.MeasuredSurfaces.Select(surface => new NamedGround(
                surface.Name,
                Ground.FromEfr(surface.Efr)
            )),
        ];

    /// <summary>A ground that is named after its flow resistivity in cgs rayls, such as "efr 500".</summary>
    /// <exception cref="ArgumentOutOfRangeException">The flow resistivity is not above zero.</exception>
    public static NamedGround FromEfr(double cgsRayls) =>
        new(FormattableString.Invariant($"efr {cgsRayls}"), Ground.FromEfr(cgsRayls));
}
