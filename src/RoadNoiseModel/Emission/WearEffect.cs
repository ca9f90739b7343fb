using RoadNoiseModel.Acoustics;
using static System.FormattableString;

namespace RoadNoiseModel.Emission;

/// <summary>One rise in all bands, from a rate of ageing.</summary>
/// <param name="decibels">The rise.</param>
/// <param name="isOfVehicles">Whether it is of whole vehicles, and not of their tyre noise alone.</param>
internal sealed class WearEffect(double decibels, bool isOfVehicles) : PavementEffect
{
    public override string Note =>
        Invariant($"Wear adds {decibels:0.##} dB to {(isOfVehicles ? "each vehicle" : "the tire noise")}.");

    public override void Apply(PassByEnergies passBy)
    {
        double ratio = Decibels.ToEnergy(decibels);
        for (int band = 0; band < Bands.Count; band++)
        {
            if (isOfVehicles)
            {
                passBy.Scale(band, ratio, ratio);
            }
            else
            {
                passBy.ScaleTyreNoise(band, ratio);
            }
        }
    }
}
