using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>Tests where a curve differs from a built-in one: where zero lies outside the interval of their difference; Cohn et al., VI.E.</summary>
/// <param name="level">The curve in dBA, by speed in mph.</param>
/// <param name="variance">Its variance.</param>
/// <param name="siteMultiplier">What that grows by for the pavement at large.</param>
/// <param name="factor">Standard errors in half the interval.</param>
/// <param name="vehicle">The class of vehicle.</param>
/// <param name="other">The built-in pavement; one with no published variance is taken as exact.</param>
internal sealed class CurveComparison(
    Func<double, double> level,
    Func<double, double> variance,
    double siteMultiplier,
    double factor,
    VehicleClass vehicle,
    Pavement other
)
{
    private readonly VehicleEmission emission = new(Vehicle.BuiltIn[(int)vehicle], other);
    private readonly Func<double, double> otherVariance = PublishedCurves.Variance(other, vehicle) ?? (_ => 0);

    public double Difference(double mph) => level(mph) - emission.MaxLevel(Speed.FromMilesPerHour(mph));

    /// <summary>Half the interval: for the sites that were measured, or for the pavements at large.</summary>
    public double Margin(double mph, bool atLarge) =>
        factor
        * Math.Sqrt(
            (variance(mph) * (atLarge ? siteMultiplier : 1))
                + (otherVariance(mph) * (atLarge ? PublishedCurves.SiteMultipliers[(int)vehicle] : 1))
        );

    /// <summary>The runs of whole mph within a range at which the curves differ.</summary>
    public List<(int From, int To)> Differing(int from, int to, bool atLarge)
    {
        List<(int From, int To)> runs = [];
        foreach (
            int mph in Enumerable
                .Range(from, Math.Max(0, to - from + 1))
                .Where(mph => Math.Abs(Difference(mph)) > Margin(mph, atLarge))
        )
        {
            if (runs.Count > 0 && runs[^1].To == mph - 1)
            {
                runs[^1] = (runs[^1].From, mph);
            }
            else
            {
                runs.Add((mph, mph));
            }
        }

        return runs;
    }
}
