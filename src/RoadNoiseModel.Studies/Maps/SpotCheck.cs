using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>Compares finished maps with levels that are calculated as a receiver's are, near the receivers.</summary>
internal static class SpotCheck
{
    /// <summary>Of all sheets together. They cost about as much as the receivers of one case.</summary>
    private const int Spots = 100;

    /// <summary>Metres from a receiver to the furthest spot; about the size of a yard.</summary>
    private const double Reach = 30;

    /// <summary>The part of the spots that the accuracy holds for.</summary>
    private const double Share = 0.95;

    /// <summary>With fewer, that part cannot be told from all of them.</summary>
    private const int FewestSpots = 20;

    /// <summary>Multiples of these, less their whole parts, cover a square evenly (the R2 sequence).</summary>
    private const double TurnStep = 0.7548776662;
    private const double AreaStep = 0.5698402910;

    /// <summary>Decibels within which the maps give 95 % of the spots; null if too few have a level.</summary>
    public static double? Accuracy(IReadOnlyList<ContourSheet> sheets, CancellationToken cancellation)
    {
        int each = Spots / Math.Max(1, sheets.Count);
        double[] misses =
        [
            .. sheets.SelectMany((sheet, i) => Misses(sheet, firstSpot: i * each, each, cancellation)).Order(),
        ];
        return misses.Length < FewestSpots ? null : misses[(int)Math.Ceiling(Share * misses.Length) - 1];
    }

    private static IEnumerable<double> Misses(
        ContourSheet sheet,
        int firstSpot,
        int count,
        CancellationToken cancellation
    )
    {
        ContourField field = sheet.Field;
        ImmutableArray<Receiver> receivers = field.Simulation.Site.Receivers;
        if (receivers.IsEmpty)
        {
            return [];
        }

        Grid grid = sheet.GridOf(version: 0);
        double[] misses = field.Simulation.Each(
            count,
            field.Simulation.NewTracer,
            (tracer, i) =>
            {
                Vec2 place = receivers[i * receivers.Length / count].Position.Plan + Offset(firstSpot + i + 1);
                return Math.Abs(grid.At(place) - (field.At(place, tracer)?.Levels[0] ?? double.NaN));
            },
            cancellation
        );
        return misses.Where(miss => !double.IsNaN(miss));
    }

    private static Vec2 Offset(int spot)
    {
        double distance = Reach * Math.Sqrt(spot * AreaStep % 1);
        return new Vec2(distance, 0).Turned(Math.Tau * spot * TurnStep);
    }
}
