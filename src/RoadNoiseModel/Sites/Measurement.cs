using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>One field reading, with the conditions during it.</summary>
public sealed record Measurement
{
    /// <summary>Makes a reading of so many dBA at the receiver of this name.</summary>
    /// <exception cref="ArgumentException">A name is null, or the level is not finite.</exception>
    public Measurement(string name, string receiver, double leq)
    {
        Name = name;
        Receiver = receiver;
        Leq = leq;
    }

    /// <summary>The name in results and messages.</summary>
    public string Name
    {
        get;
        init => field = Guard.NotNull(value, nameof(Name));
    }

    /// <summary>The name of the receiver at which the microphone stood.</summary>
    public string Receiver
    {
        get;
        init => field = Guard.NotNull(value, nameof(Receiver));
    }

    /// <summary>The measured level in dBA, background included.</summary>
    public double Leq
    {
        get;
        init => field = Guard.Finite(value, nameof(Leq));
    }

    /// <summary>The traffic during it. Roadways and lanes that were not counted keep the site's traffic.</summary>
    public ImmutableArray<TrafficCount> Counts
    {
        get;
        init => field = Guard.NoNulls(value, nameof(Counts));
    } = [];

    /// <summary>The air during it; null for the site's.</summary>
    public Air? Air { get; init; }

    /// <summary>The speed of the wind, if it was noted. Alone, it does not change the prediction.</summary>
    public Speed? Wind { get; init; }

    /// <summary>The weather during it. With null it is predicted in still air, whatever the site's weather.</summary>
    public Weather? Weather { get; init; }

    /// <summary>The level in dBA of everything but the traffic, if it was measured.</summary>
    public double? Background
    {
        get;
        init => field = value is null ? null : Guard.Finite(value.Value, nameof(Background));
    }

    /// <summary>The measured bands: A-weighted levels in decibels, by nominal centre frequency in hertz.</summary>
    public ImmutableDictionary<int, double> Bands
    {
        get;
        init => field = CheckedBands(value);
    } = [];

    /// <summary>The name of the field site that it belongs to; empty for none.</summary>
    public string Site
    {
        get;
        init => field = Guard.NotNull(value, nameof(Site));
    } = "";

    /// <summary>A name that readings taken at the same time share; empty for none.</summary>
    public string Session
    {
        get;
        init => field = Guard.NotNull(value, nameof(Session));
    } = "";

    private static ImmutableDictionary<int, double> CheckedBands(ImmutableDictionary<int, double> levels)
    {
        foreach ((int hertz, double level) in Guard.NotNull(levels, nameof(Bands)))
        {
            Guard.Finite(level, nameof(Bands));
            if (!Acoustics.Bands.Centres.Contains(hertz))
            {
                throw new ArgumentOutOfRangeException(nameof(levels), hertz, "Not a band center.");
            }
        }

        return levels;
    }
}
