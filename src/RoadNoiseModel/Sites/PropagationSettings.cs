namespace RoadNoiseModel.Sites;

/// <summary>Limits of the propagation model.</summary>
public sealed record PropagationSettings
{
    /// <summary>
    /// The most decibels that ground and screening together take from any band of any path, re free field. Turbulence
    /// scatters sound into deep shadows; 25 dB is the most that ISO 9613-2 grants to screening.
    /// </summary>
    public double AttenuationLimit
    {
        get;
        init => field = Guard.Between(value, 0, 100);
    } = 25;

    /// <summary>The most times, from 0 to 50, that a path is reflected by walls. A facade reflects a path once at most.</summary>
    public int Reflections
    {
        get;
        init => field = (int)Guard.Between(value, 0, 50);
    } = 10;
}
