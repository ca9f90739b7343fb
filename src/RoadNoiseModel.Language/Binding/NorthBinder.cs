using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>north</c>, and finds true north where a coordinate system tells it.</summary>
internal sealed class NorthBinder(DiagnosticBag bag)
{
    private double stated;
    private TextSpan? statement;

    public void Bind(Arguments arguments)
    {
        stated = arguments.Value() ?? 0;
        statement = arguments.Statement.Span;
    }

    /// <summary>
    /// Degrees clockwise from the y axis. All cases have the same, so that they can share their work.
    /// </summary>
    /// <param name="frame">The site's system, if it has one.</param>
    /// <param name="cases">The cases, the base first.</param>
    /// <param name="wind">Where to say that north is unknown; null if no wind has a direction.</param>
    public double Find(Frame? frame, List<BoundCase> cases, TextSpan? wind)
    {
        if (frame is null || bag.Failures > 0 || Middle(cases) is not { } middle)
        {
            return stated;
        }

        double? computed = GridConvergence.TrueNorth(frame, middle);
        if (computed is not null && statement is { } place)
        {
            string problem = $"{frame.Crs.Name} already tells where north is";
            bag.Add(StatementErrors.Conflict(place, problem, "'north' is for a local grid; leave it out"));
        }
        else if (computed is null && statement is null && wind is { } needed)
        {
            string doubt = $"true north cannot be computed in {frame.Crs.Name}, so the y axis is taken to point north";
            bag.Add(StatementErrors.Assumed(needed, doubt, "state its angle from the y axis, as in: north 2 deg"));
        }

        return computed ?? stated;
    }

    /// <summary>The middle of the roads and receivers, in the first case that has any.</summary>
    private static Vec2? Middle(List<BoundCase> cases)
    {
        foreach (Site site in cases.Select(bound => bound.Site))
        {
            SiteObject[] objects = [.. site.Roadways, .. site.Receivers];
            Vec2[] points = [.. objects.SelectMany(item => item.Points).Select(point => point.Plan)];
            if (points.Length > 0)
            {
                return Box.Around(points).Centre;
            }
        }

        return null;
    }
}
