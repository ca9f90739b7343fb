using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;
using static System.FormattableString;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// What ISO 11819-1 asks of a site's sample. The rule on speeds is in Herman and Ambroziak (2000), section 8.1.2.
/// </summary>
internal static class SpbiSample
{
    private const int FewestTrucksInAll = 80;

    private static readonly Demand OfAutos = new(FewestVehicles: 100, MostDeviations: 1.5);
    private static readonly Demand OfEachTruckClass = new(FewestVehicles: 30, MostDeviations: 1);

    public static List<string> Problems(SpbiMix mix, PassByLine autos, PassByLine mediumTrucks, PassByLine heavyTrucks)
    {
        List<string> problems =
        [
            .. ClassProblems(autos, mix.Autos.Kmh, OfAutos),
            .. ClassProblems(mediumTrucks, mix.MediumTrucks.Kmh, OfEachTruckClass),
            .. ClassProblems(heavyTrucks, mix.HeavyTrucks.Kmh, OfEachTruckClass),
        ];
        if (mediumTrucks.Count + heavyTrucks.Count is int trucks && trucks < FewestTrucksInAll)
        {
            problems.Add($"{trucks} trucks in all, under {FewestTrucksInAll}");
        }

        if (!IsDescribed(autos) || !IsDescribed(mediumTrucks) || !IsDescribed(heavyTrucks))
        {
            problems.Add("the sample is not checked without n, mean_speed_kmh and sd_speed_kmh");
        }

        return problems;
    }

    private static IEnumerable<string> ClassProblems(PassByLine line, double referenceKmh, Demand demand)
    {
        string name = line.Vehicle.Name();
        if (line.Count is int count && count < demand.FewestVehicles)
        {
            yield return $"{count} {name} events, under {demand.FewestVehicles}";
        }

        if (
            line.MeanSpeedKmh is double mean
            && line.SpeedDeviationKmh is double deviation
            && Math.Abs(referenceKmh - mean) > demand.MostDeviations * deviation
        )
        {
            yield return Invariant(
                $"{name} speeds of {mean:0} +- {deviation:0} km/h miss the reference {referenceKmh}"
            );
        }
    }

    private static bool IsDescribed(PassByLine line) =>
        line.Count is not null && line.MeanSpeedKmh is not null && line.SpeedDeviationKmh is not null;

    /// <param name="FewestVehicles">How many must be measured.</param>
    /// <param name="MostDeviations">How many standard deviations the reference speed may lie from their mean.</param>
    private sealed record Demand(int FewestVehicles, double MostDeviations);
}
