namespace RoadNoiseModel.Sites;

/// <summary>Limits of the propagation model.</summary>
public sealed record PropagationSettings
{
    /// <summary>Decibels. A limit this high never binds.</summary>
    private const double HighestAttenuationLimit = 100;

    /// <summary>Bounds the work between parallel walls.</summary>
    private const int MostReflections = 50;

    /// <summary>
    /// The most decibels that ground and screening together take from any band of a direct path, re free field.
    /// Turbulence scatters sound into deep shadows; 25 dB is the most that ISO 9613-2 grants to screening. That sound
    /// arrives once, so a reflection is not held up to the limit as well.
    /// </summary>
    public double AttenuationLimit
    {
        get;
        init => field = Guard.Between(value, 0, HighestAttenuationLimit);
    } = 25;

    /// <summary>
    /// The most times, from 0 to 50, that a path is reflected by walls. A facade reflects a path once at most.
    /// </summary>
    public int Reflections
    {
        get;
        init => field = (int)Guard.Between(value, 0, MostReflections);
    } = 10;
}
