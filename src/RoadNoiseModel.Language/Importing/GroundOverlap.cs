using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Language.Importing;

/// <summary>Says what is doubtful where one import of elevations lies over an earlier one, and so hides it.</summary>
internal sealed class GroundOverlap
{
    /// <summary>About how many places of each are compared.</summary>
    private const int Places = 1000;

    /// <summary>
    /// A design may cover part of the land. Beyond this share, the earlier data have almost no effect.
    /// </summary>
    private const double NearlyAll = 0.9;

    /// <summary>Two sets of loose points that share this much were likely meant as one survey.</summary>
    private const double MuchOfASurvey = 0.25;

    /// <summary>Metres. Surfaces that typically differ by more are not of the same land in the same unit.</summary>
    private const double MostDifference = 10;

    /// <summary>The grounds so far, but for those already reported as hidden.</summary>
    private readonly List<ImportedGround> showing = [];

    /// <summary>Lays one more ground over the others.</summary>
    /// <param name="later">The ground.</param>
    /// <param name="place">Where its file is named.</param>
    /// <param name="units">The units of the messages.</param>
    public List<Diagnostic> Add(ImportedGround later, TextSpan place, UnitSystem units)
    {
        List<Diagnostic> doubts = [];
        foreach (ImportedGround earlier in showing.ToArray())
        {
            if (Hiding(earlier, later, place) is { } hiding)
            {
                doubts.Add(hiding);
                showing.Remove(earlier);
            }

            if (Disagreement(earlier, later, place, units) is { } disagreement)
            {
                doubts.Add(disagreement);
            }
        }

        showing.Add(later);
        return doubts;
    }

    private static Diagnostic? Hiding(ImportedGround earlier, ImportedGround later, TextSpan place)
    {
        Vec2[] places = [.. earlier.Data.SomePlaces(Places)];
        double hidden = (double)places.Count(one => !double.IsNaN(later.Data.At(one))) / Math.Max(1, places.Length);
        bool areOneSurvey = earlier.IsLoose && later.IsLoose;
        if (hidden < (areOneSurvey ? MuchOfASurvey : NearlyAll))
        {
            return null;
        }

        string whose = earlier.Path == later.Path ? "the earlier import of this file" : earlier.Path;
        string help = areOneSurvey
            ? "to make one surface of both, put them in one file and one import, as in: layer MAJOR, MINOR"
            : "where imports overlap, the later counts, so put the wider one first";
        return StatementErrors.NoEffect(
            place,
            Invariant($"this hides {100 * hidden:0} % of the elevations of {whose}"),
            help
        );
    }

    /// <summary>The two are compared at the shared place whose difference is the median.</summary>
    private static Diagnostic? Disagreement(
        ImportedGround earlier,
        ImportedGround later,
        TextSpan place,
        UnitSystem units
    )
    {
        double Difference(Vec2 at) => later.Data.At(at) - earlier.Data.At(at);
        string Elevation(GroundData data, Vec2 at) =>
            Invariant($"{units.FromMetres(data.At(at)):0.#} {units.LengthUnit()}");

        IEnumerable<Vec2> places = later.Data.SomePlaces(Places).Concat(earlier.Data.SomePlaces(Places));
        Vec2[] shared = [.. places.Where(at => !double.IsNaN(Difference(at))).OrderBy(Difference)];
        if (shared.Length == 0 || Math.Abs(Difference(shared[shared.Length / 2])) <= MostDifference)
        {
            return null;
        }

        Vec2 typical = shared[shared.Length / 2];
        string doubt =
            $"where it overlaps {earlier.Path}, this is typically at {Elevation(later.Data, typical)} "
            + $"and that at {Elevation(earlier.Data, typical)}";
        return StatementErrors.Assumed(place, doubt, "if one is in feet and the other in meters, state 'z_units'");
    }
}
