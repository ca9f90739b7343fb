using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;
using static System.FormattableString;
using static RoadNoiseModel.Language.Diagnostics.Diagnostic;

namespace RoadNoiseModel.Language.Diagnostics;

/// <summary>RN3xxx: the statements are sound, but the site that they describe is wrong or doubtful.</summary>
internal static class SiteMessages
{
    private const string CornersHelp = "list the corners in order round the outline";
    private const string DegreesHelp =
        "give coordinates in feet or meters, from a projected system such as State Plane or UTM";
    private const string UndergroundHelp =
        "z is the elevation of the ground, and 'height' is measured up from it; leave z out to stand on the ground";
    private const string ZeroElevationHelp = "give the true elevation, or leave z out";
    private const string PartOfDayHelp = "give each lane 'day' and 'night' traffic; an empty block means none";

    /// <summary>One message serves all the objects of one statement that have the same problem.</summary>
    /// <param name="problem">The problem of the first of them.</param>
    /// <param name="others">How many more there are.</param>
    /// <param name="span">Where the statement names them.</param>
    /// <param name="units">The units in which to give the problem's place.</param>
    /// <param name="opening">Words to put first, such as the name of the case.</param>
    public static Diagnostic Of(SiteProblem problem, int others, TextSpan span, UnitSystem units, string opening)
    {
        string Length(double metres) => Invariant($"{units.FromMetres(metres):0.#} {units.LengthUnit()}");

        string message = opening + (problem.Misfit?.Describe(Length) ?? problem.Message);
        if (problem.Place is { } place && problem is not { Misfit: not null, Subject: not LineObject })
        {
            message += problem.Misfit is null ? "" : "; it is furthest off";
            message += Invariant($" at ({units.FromMetres(place.X):0.##}, {units.FromMetres(place.Y):0.##})");
        }

        if (others > 0)
        {
            message += $" (and {others} more of this statement)";
        }

        return problem.Kind switch
        {
            ProblemKind.Degenerate => Error(3001, span, message),
            ProblemKind.SelfCrossing => Error(3002, span, message, CornersHelp),
            ProblemKind.OutOfRange => ValueErrors.OutOfRange(span, message),
            ProblemKind.Degrees => Error(3003, span, message, DegreesHelp),
            ProblemKind.NoLevel => Warning(3004, span, message),
            ProblemKind.Underground => Warning(3005, span, message, UndergroundHelp),
            ProblemKind.SpeedOutsideData => Warning(3006, span, message),
            ProblemKind.ZeroElevation => Warning(3007, span, message, ZeroElevationHelp),
            ProblemKind.OnLane => Warning(3008, span, message),
            ProblemKind.PartOfDay => Warning(3009, span, message, PartOfDayHelp),
            ProblemKind.OffTheGround => Warning(3010, span, message, Remedy(problem.Misfit!, Length)),
            _ => throw new ArgumentOutOfRangeException(nameof(problem)),
        };
    }

    private static string Remedy(Misfit misfit, Func<double, string> length)
    {
        string stretch = $"stretch from {length(misfit.Worst.From)} to {length(misfit.Worst.To)}";
        return misfit.Cause switch
        {
            MisfitCause.Tunnel => "it is heard as a cut with upright sides; import the design's surface, "
                + $"or write: {stretch} {{ tunnel }}",
            MisfitCause.Bridge when misfit.Subject is Roadway =>
                $"it stands on solid ground; import the design's surface, or write: {stretch} {{ on_structure }}",
            MisfitCause.Bridge => "the ground is raised to its foot; on a bridge, write: on_structure",
            MisfitCause.FeetForMetres or MisfitCause.MetresForFeet =>
                "check the units of z in both, which 'roadnoise check' shows; in an import, write: z_units ft (or m)",
            MisfitCause.RoofForFloor or MisfitCause.TopForFoot or MisfitCause.UpperFloor =>
                "'height' is measured up from z; leave z out, or in an import write: z ground",
            MisfitCause.TooFewPoints => "add points where the ground bends",
            _ => ZeroElevationHelp,
        };
    }
}
