using System.Globalization;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;
using static System.FormattableString;

namespace RoadNoiseModel.Emission;

/// <summary>The heavy trucks that have one tread on their drive axles.</summary>
/// <param name="Tread">One of <see cref="TreadEffect.Treads"/>.</param>
/// <param name="Share">Their part of all heavy trucks, from 0 to 1.</param>
/// <param name="Excess">The decibels that the tread adds to rib tyres; null for what Kilmer measured.</param>
internal readonly record struct TreadShare(string Tread, double Share, double? Excess);

/// <summary>
/// A mix of treads on the heavy truck's tyre sub-source, relative to rib tyres; Kilmer, Leasure and Mathews (1975).
/// </summary>
/// <param name="surface">One of <see cref="Surfaces"/>; or null, where the mix states its own excesses.</param>
/// <param name="mix">Shares that sum to 1.</param>
internal sealed class TreadEffect(string? surface, ImmutableArray<TreadShare> mix) : PavementEffect
{
    /// <summary>The tread that the others are compared with.</summary>
    public const string Rib = "rib";

    /// <summary>The microphone that stood at the REMEL distance.</summary>
    private const int ReferenceFeet = 50;

    // The speeds of the test runs, in mph.
    private const int SlowRun = 40;
    private const int MiddleRun = 50;
    private const int FastRun = 60;

    private static readonly DataTable Table = new("truck-treads.csv");

    public static ImmutableArray<string> Treads { get; } = [Rib, "cross_bar", "pocket"];

    /// <summary>Test pads 1 to 8.</summary>
    public static ImmutableArray<string> Surfaces { get; } =
    [.. Table.Rows.Select(row => row.Text("surface")).Distinct()];

    public override string Note
    {
        get
        {
            string shares = string.Join(", ", mix.Select(part => Invariant($"{100 * part.Share:0.#} % {part.Tread}")));
            string note = $"Heavy trucks' tires are {shares}, relative to all rib";
            return surface is null
                ? $"{note}."
                : $"{note}, on Kilmer's '{surface}' surface. These are 1975 data, from tires no longer made.";
        }
    }

    /// <summary>
    /// Coast-by Lmax in dBA at 25 or 50 ft; Appendix A. It is the mean of two runs, interpolated from 40 to 60 mph and
    /// held outside.
    /// </summary>
    public static double CoastBy(string surface, string tread, int feet, double mph)
    {
        DataRow row = Table.Find(surface, tread, feet.ToString(CultureInfo.InvariantCulture));
        double MeanAt(int runMph) => (row[Invariant($"{runMph}a")] + row[Invariant($"{runMph}b")]) / 2;

        double held = Math.Clamp(mph, SlowRun, FastRun);
        int slower = held < MiddleRun ? SlowRun : MiddleRun;
        int faster = held < MiddleRun ? MiddleRun : FastRun;
        return double.Lerp(MeanAt(slower), MeanAt(faster), (held - slower) / (faster - slower));
    }

    public override void Apply(PassByEnergies passBy)
    {
        if (passBy.Vehicle != VehicleClass.HeavyTruck)
        {
            return;
        }

        double ratio = mix.Sum(part =>
            part.Share * Decibels.ToEnergy(part.Excess ?? MeasuredExcess(part.Tread, passBy.Speed))
        );
        for (int band = 0; band < Bands.Count; band++)
        {
            passBy.ScaleTyreNoise(band, ratio);
        }
    }

    /// <summary>The decibels that a tread added to rib tyres on the test surface; 0 without one.</summary>
    private double MeasuredExcess(string tread, Speed speed)
    {
        if (surface is null)
        {
            return 0;
        }

        double mph = speed.MilesPerHour;
        return CoastBy(surface, tread, ReferenceFeet, mph) - CoastBy(surface, Rib, ReferenceFeet, mph);
    }
}
