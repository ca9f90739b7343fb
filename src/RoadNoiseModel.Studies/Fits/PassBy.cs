using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>One vehicle's maximum level in dBA, at a speed in mph; 0 is idling.</summary>
internal sealed record PassBy(VehicleClass Vehicle, double Mph, double Lmax)
{
    /// <summary>Decibels. Cohn et al., V.A: the least rise and fall; the least margin over the ambient, and that allowed to slow autos.</summary>
    private const double LeastRise = 6,
        LeastMargin = 10,
        SlowAutoMargin = 6,
        SlowAutoMph = 25;

    public string Site { get; init; } = "";

    /// <summary>The smaller of the rise before the maximum and the fall after it, in decibels.</summary>
    public double? RiseAndFall { get; init; }

    public double? Ambient { get; init; }

    /// <summary>A-weighted levels by band centre.</summary>
    public IReadOnlyDictionary<int, double> Bands { get; init; } = ImmutableDictionary<int, double>.Empty;

    /// <summary>The event with the ambient taken off where it is within 10 dB, or null if it must be discarded.</summary>
    public PassBy? Screened()
    {
        double margin = (Lmax - Ambient ?? double.PositiveInfinity) + 1e-9;
        bool isSlowAuto = Vehicle == VehicleClass.Auto && Mph < SlowAutoMph;
        return (Mph > 0 && RiseAndFall < LeastRise) || margin < (isSlowAuto ? SlowAutoMargin : LeastMargin) ? null
            : margin >= LeastMargin ? this
            : this with { Lmax = Decibels.FromEnergy(Decibels.ToEnergy(Lmax) - Decibels.ToEnergy(Ambient!.Value)) };
    }
}
