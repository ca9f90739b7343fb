using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Emission;

/// <summary>The part of the heavy trucks that have one tread on their drive axles, and the decibels that it adds to rib tyres; null for Kilmer's.</summary>
internal readonly record struct TreadShare(string Tread, double Share, double? Excess);

/// <summary>A mix of treads on the heavy truck's tyre sub-source, relative to rib tyres; Kilmer, Leasure and Mathews (1975).</summary>
internal sealed class TreadEffect(string? surface, ImmutableArray<TreadShare> mix) : PavementEffect
{
    private static readonly DataTable Table = new("truck-treads.csv");

    public static ImmutableArray<string> Treads { get; } = ["rib", "cross_bar", "pocket"];

    /// <summary>Test pads 1 to 8.</summary>
    public static ImmutableArray<string> Surfaces { get; } = [.. Table.Rows.Select(row => row[0]).Distinct()];

    public override string Note =>
        $"Heavy trucks' tyres are {string.Join(", ", mix.Select(part => FormattableString.Invariant($"{100 * part.Share:0.#} % {part.Tread}")))}, relative to all rib"
        + (
            surface is null
                ? "."
                : $", on Kilmer's '{surface}' surface. These are 1975 data, from tyres no longer made."
        );

    /// <summary>Coast-by Lmax in dBA at 25 or 50 ft: the mean of two runs, interpolated from 40 to 60 mph and held outside.</summary>
    public static double CoastBy(string surface, string tread, int feet, double mph)
    {
        double[] runs = Table.Find(surface, tread, feet == 25 ? "25" : "50");
        double step = (Math.Clamp(mph, 40, 60) - 40) / 10;
        int low = Math.Min(1, (int)step);
        return double.Lerp(runs[2 * low] + runs[(2 * low) + 1], runs[(2 * low) + 2] + runs[(2 * low) + 3], step - low)
            / 2;
    }

    public override void Apply(
        VehicleClass vehicle,
        Throttle throttle,
        Speed speed,
        Span<double> tyres,
        Span<double> upper
    )
    {
        double Excess(TreadShare part) =>
            part.Excess
            ?? (
                surface is null
                    ? 0
                    : CoastBy(surface, part.Tread, 50, speed.MilesPerHour)
                        - CoastBy(surface, Treads[0], 50, speed.MilesPerHour)
            );
        double ratio =
            vehicle == VehicleClass.HeavyTruck ? mix.Sum(part => part.Share * Decibels.ToEnergy(Excess(part))) : 1;
        foreach (ref double energy in tyres)
        {
            energy *= ratio;
        }
    }
}
