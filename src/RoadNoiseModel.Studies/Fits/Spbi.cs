using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using static System.FormattableString;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>The road speed categories of ISO 11819-1.</summary>
internal enum RoadSpeed
{
    High,
    Medium,
    Low,
}

/// <summary>Lmax at 7.5 m = intercept + slope x log(speed in km/h), with what is known of the sample.</summary>
internal sealed record PassByLine(
    double Intercept,
    double Slope,
    int? Count = null,
    double? MeanKmh = null,
    double? DeviationKmh = null
)
{
    /// <summary>Null if the events do not have two different speeds.</summary>
    public static PassByLine? Of(IEnumerable<PassBy> events)
    {
        (double Kmh, double Level)[] moving = [.. events.Where(e => e.Mph > 0).Select(e => (e.Mph * 1.609344, e.Lmax))];
        double[] speeds = [.. moving.Select(e => e.Kmh)];
        return speeds.Distinct().Count() < 2 ? null
            : Fit.Line([.. speeds.Select(Math.Log10)], [.. moving.Select(e => e.Level)]) is var (intercept, slope)
                ? new(intercept, slope, speeds.Length, speeds.Mean(), speeds.StandardDeviation())
            : null;
    }

    public double At(double kmh) => Intercept + (Slope * Math.Log10(kmh));
}

/// <summary>The statistical pass-by index of one site, from the lines of its autos, medium and heavy trucks; Herman and Ambroziak, 8.1.</summary>
internal sealed record Spbi(string Site, PassByLine[] Lines, RoadSpeed Road)
{
    private static readonly int[] LeastCounts = [100, 30, 30];

    /// <summary>Reference speeds in km/h, and weights. The medium and low categories are recalled from ISO 11819-1.</summary>
    private (double Kmh, double Weight)[] Mix =>
        Road switch
        {
            RoadSpeed.High => [(110, 0.7), (85, 0.075), (85, 0.225)],
            RoadSpeed.Medium => [(80, 0.8), (70, 0.1), (70, 0.1)],
            _ => [(50, 0.9), (50, 0.075), (50, 0.025)],
        };

    /// <summary>Decibels; eq. 8-1.</summary>
    public double Index =>
        Decibels.FromEnergy(
            Mix.Select((part, i) => part.Weight * Mix[0].Kmh / part.Kmh * Decibels.ToEnergy(VehicleLevel(i))).Sum()
        );

    /// <summary>Gardziejczyk's class, by the autos' line at 80 km/h.</summary>
    public string NoiseClass => TextureEffect.NoiseClass(Lines[0].At(80));

    public double VehicleLevel(int vehicle) => Lines[vehicle].At(Mix[vehicle].Kmh);

    /// <summary>Where the sample falls short of the standard, or cannot be checked.</summary>
    public IEnumerable<string> Problems()
    {
        foreach ((int i, PassByLine line) in Lines.Index())
        {
            // The reference speed must lie within 1.5 standard deviations of the autos' mean speed, and 1 of the trucks'.
            string name = ((VehicleClass)i).Name();
            if (line.Count < LeastCounts[i])
            {
                yield return Invariant($"{line.Count} {name} events, under {LeastCounts[i]}");
            }

            if (Math.Abs(Mix[i].Kmh - line.MeanKmh ?? 0) > (i == 0 ? 1.5 : 1) * line.DeviationKmh)
            {
                yield return Invariant(
                    $"{name} speeds of {line.MeanKmh:0} +- {line.DeviationKmh:0} km/h miss the reference {Mix[i].Kmh}"
                );
            }
        }

        if (Lines[1].Count + Lines[2].Count < 80)
        {
            yield return Invariant($"{Lines[1].Count + Lines[2].Count} trucks in all, under 80");
        }

        if (Lines.Any(line => line.Count is null || line.MeanKmh is null || line.DeviationKmh is null))
        {
            yield return "the sample is not checked without n, mean_speed_kmh and sd_speed_kmh";
        }
    }
}
