using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>The metres by which a receiver's own ground is above that of a map; negative if it is under.</summary>
internal readonly record struct GroundGap(Receiver Receiver, double Metres)
{
    public Vec2 Place => Receiver.Position.Plan;
}

/// <summary>Tells of receivers that stand on other ground than a map's cells, and so have other levels.</summary>
internal static class GroundGaps
{
    /// <summary>Metres. On real sites a smaller gap moves a level by up to 0.6 dB, a larger by up to 4.</summary>
    private const double LeastGap = 0.6;

    private const int MostNamed = 3;

    /// <summary>From the site's ground. Only a receiver that states its elevation can have one.</summary>
    public static IEnumerable<GroundGap> Of(Site site)
    {
        var ground = new Lazy<Func<Vec2, double>>(() => Placement.Surface(site));
        foreach (Receiver receiver in FalseZeros.RemovedFrom(site).Receivers)
        {
            if (receiver.Position.Z is double stated)
            {
                yield return new GroundGap(receiver, stated - ground.Value(receiver.Position.Plan));
            }
        }
    }

    /// <summary>One warning of the gaps on a map that matter, or none.</summary>
    public static ImmutableArray<string> Warnings(IEnumerable<GroundGap> gaps, Lattice cells, bool inFeet)
    {
        Box area = cells.Bounds();
        GroundGap[] worstFirst =
        [
            .. gaps.Where(gap => Math.Abs(gap.Metres) > LeastGap && area.DistanceTo(gap.Place) == 0)
                .OrderByDescending(gap => Math.Abs(gap.Metres))
                .DistinctBy(gap => gap.Receiver.Name),
        ];
        if (worstFirst.Length == 0)
        {
            return [];
        }

        string named = string.Join(", ", worstFirst.Take(MostNamed).Select(gap => Describe(gap, inFeet)));
        int unnamed = worstFirst.Length - MostNamed;
        string others = unnamed > 0 ? $", and at least {Written(LeastGap, inFeet)} off at {unnamed} more" : "";
        return
        [
            $"The map's ground is {named}{others}. The map does not show the level of such a receiver. "
                + "Add terrain lines or elevation data that agree with its elevation, or correct that elevation.",
        ];
    }

    private static string Describe(GroundGap gap, bool inFeet)
    {
        string side = gap.Metres > 0 ? "lower" : "higher";
        return $"{Written(Math.Abs(gap.Metres), inFeet)} {side} than that of {gap.Receiver.Label}";
    }

    private static string Written(double metres, bool inFeet) =>
        inFeet ? Invariant($"{Quantities.Length.FromMetres(metres).Feet:0.#} ft") : Invariant($"{metres:0.#} m");
}
