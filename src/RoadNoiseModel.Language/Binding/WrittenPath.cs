using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>A path with its arcs laid out as short chords.</summary>
/// <param name="Points">Every point.</param>
/// <param name="Written">The index among them of each point that the user wrote.</param>
internal sealed record WrittenPath(ImmutableArray<SitePoint> Points, ImmutableArray<int> Written)
{
    /// <summary>Whether the first written point was faulty, so that places cannot be measured from it.</summary>
    public bool LacksStart { get; init; }

    /// <summary>
    /// For each segment, the radians that the arc which it stands for turns left; empty if none does.
    /// </summary>
    public ImmutableArray<double> Turns { get; init; } = [];

    /// <summary>The name of the roadway that it was placed along, if it was.</summary>
    public string? Along { get; init; }

    /// <summary>Gives its points by station, if it was placed so.</summary>
    public StationedLine? Beside { get; init; }

    public PathCurves? Curves => Turns.IsEmpty ? null : new PathCurves(Points, Turns);

    /// <summary>Metres in plan from the start to each point.</summary>
    public double[] Stations => field ??= Polyline.Stations([.. Points.Select(point => point.Plan)]);

    /// <summary>The path of an object that exists, on which every point counts as written.</summary>
    public static WrittenPath Of(ImmutableArray<SitePoint> points) =>
        new(points, [.. Enumerable.Range(0, points.Length)]);

    /// <summary>A value for every point, from one for each written point. It changes evenly along an arc.</summary>
    public IEnumerable<double> Spread(IReadOnlyList<double> values)
    {
        List<double> spread = [];
        for (int end = 1; end < Written.Length; end++)
        {
            int first = Math.Max(0, Written[end - 1]);
            for (int point = first; point < Written[end]; point++)
            {
                double span = Stations[Written[end]] - Stations[first];
                double fraction = span > 0 ? (Stations[point] - Stations[first]) / span : 0;
                spread.Add(double.Lerp(values[end - 1], values[end], fraction));
            }
        }

        spread.Add(values[^1]);
        return spread;
    }
}

/// <summary>A line beside a roadway, measured in that roadway's stations.</summary>
/// <param name="Metres">How many it covers.</param>
/// <param name="PointAt">Gives its point so many meters of station from its start.</param>
internal sealed record StationedLine(double Metres, Func<double, SitePoint> PointAt);
