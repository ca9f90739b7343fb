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
            int chords = Written[end] - Written[end - 1];
            for (int chord = 0; chord < chords; chord++)
            {
                spread.Add(double.Lerp(values[end - 1], values[end], (double)chord / chords));
            }
        }

        spread.Add(values[^1]);
        return spread;
    }
}
