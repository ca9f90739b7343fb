namespace RoadNoiseModel.Propagation;

/// <summary>The sizes, as fractions of a wavelength of detour, at which ground and obstacles start to matter.</summary>
internal static class FresnelZone
{
    /// <summary>The ground inside this detour of the specular ray takes part in the reflection.</summary>
    public const double Reflection = 1.0 / 6;

    /// <summary>
    /// A corner whose prominence reaches this detour is wholly an edge; below, it fades into the ground.
    /// </summary>
    public const double Edge = 1.0 / 16;
}
