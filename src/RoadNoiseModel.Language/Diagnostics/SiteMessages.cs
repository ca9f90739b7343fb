using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Language.Diagnostics.Diagnostic;

namespace RoadNoiseModel.Language.Diagnostics;

/// <summary>RN3xxx: the statements are sound, but the site that they describe is wrong or doubtful.</summary>
internal static class SiteMessages
{
    /// <summary>One message serves all the objects of one statement that have the same problem.</summary>
    public static Diagnostic Of(SiteProblem problem, int others, TextSpan span, UnitSystem units, string opening)
    {
        string message =
            opening
            + problem.Message
            + (
                problem.Place is { } place
                    ? FormattableString.Invariant(
                        $" at ({units.FromMetres(place.X):0.##}, {units.FromMetres(place.Y):0.##})"
                    )
                    : ""
            )
            + (others > 0 ? $" (and {others} more of this statement)" : "");
        return problem.Kind switch
        {
            ProblemKind.Degenerate => Error(3001, span, message),
            ProblemKind.SelfCrossing => Error(3002, span, message, "list the corners in order round the outline"),
            ProblemKind.OutOfRange => ValueErrors.OutOfRange(span, message),
            ProblemKind.Degrees => Error(
                3003,
                span,
                message,
                "give coordinates in feet or metres, from a projected system such as State Plane or UTM"
            ),
            ProblemKind.NoLevel => Warning(3004, span, message),
            ProblemKind.Underground => Warning(
                3005,
                span,
                message,
                "z is the elevation of the ground, and 'height' is measured up from it; leave z out to stand on the ground"
            ),
            ProblemKind.SpeedOutsideData => Warning(3006, span, message),
            ProblemKind.ZeroElevation => Warning(3007, span, message, "give the true elevation, or leave z out"),
            ProblemKind.OnLane => Warning(3008, span, message),
            ProblemKind.PartOfDay => Warning(
                3009,
                span,
                message,
                "give each lane 'day' and 'night' traffic; an empty block means none"
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(problem)),
        };
    }
}
