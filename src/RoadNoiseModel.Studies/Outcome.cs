using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Studies;

/// <summary>The level at a receiver in one hour, or the reason why there is none.</summary>
public readonly record struct Outcome
{
    internal Outcome(Spectrum? spectrum, string? reason)
    {
        Spectrum = spectrum;
        Reason = reason;
    }

    /// <summary>The A-weighted hourly Leq in dBA, or null where <see cref="Reason"/> says why there is none.</summary>
    public double? Leq => Spectrum?.Level;

    /// <summary>The A-weighted hourly Leq in each band.</summary>
    public Spectrum? Spectrum { get; }

    /// <summary>Why there is no level, such as "on a lane of roadway 'Main St'"; otherwise null.</summary>
    public string? Reason { get; }

    /// <summary>The hour of the day that it is for, by its start from 0 to 23; null for the design hour.</summary>
    public int? Hour { get; internal init; }

    /// <summary>What a page shows of it, if that was asked for and there is a level.</summary>
    internal ReceiverView? View { get; init; }

    /// <summary>The outcome with every volume multiplied by a factor.</summary>
    internal Outcome Times(double factor) =>
        Spectrum is { } heard
            ? new Outcome(Spectrum.FromEnergies(band => factor * heard.Energies[band]), null) { Hour = Hour }
            : this;
}
