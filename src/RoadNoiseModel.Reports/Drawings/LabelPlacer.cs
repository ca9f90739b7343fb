using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>A label in its place, with a line to its point if it had to stand away from it.</summary>
internal sealed record PlacedLabel(Label Label, Vec2[]? Leader)
{
    private static readonly Paint LeaderPen = Paint.Pen(Paint.Ink, 0.4);
    private static readonly Paint Backing = new() { Fill = Paint.White, FillOpacity = 0.8 };

    /// <summary>Each is on a pale patch, so that it reads over a photograph or a line.</summary>
    public static IEnumerable<Shape> Shapes(IReadOnlyList<PlacedLabel> labels) =>
        [
            new Outline([.. labels.Select(one => one.Leader).OfType<Vec2[]>()], LeaderPen),
            new Outline([.. labels.Select(one => Clipping.Corners(one.Label.Bounds))], Backing),
            .. labels.Select(one => one.Label),
        ];
}

/// <summary>
/// Puts labels beside their points, so that none covers another, covers a marker, or leaves the frame.
/// </summary>
/// <param name="frame">What they must stay within.</param>
/// <param name="clearance">Points from the center of a marker to its edge.</param>
internal sealed class LabelPlacer(Box frame, double clearance)
{
    /// <summary>Points between the places at which a leader is tried against the labels.</summary>
    private const double LeaderStep = 2;

    /// <summary>Points that are kept free round a label.</summary>
    private static readonly Vec2 Padding = new(0.8, 0.1);

    /// <summary>Points from the marker's edge. Past the first, a label needs a leader.</summary>
    private static readonly double[] Gaps = [1.2, 9.5, 18];

    /// <summary>Best first: above, below, right, left, and then the corners.</summary>
    private static readonly Vec2[] Directions =
    [
        new(0, -1),
        new(0, 1),
        new(1, 0),
        new(-1, 0),
        new(1, -1),
        new(-1, -1),
        new(1, 1),
        new(-1, 1),
    ];

    private readonly TakenRoom markers = new();
    private readonly TakenRoom labels = new();
    private readonly TakenRoom leaders = new();

    public void AvoidMarker(Vec2 center) => markers.Add(Box.Around(center, clearance));

    public void Avoid(Box box) => labels.Add(box);

    /// <summary>A leader may cross the line, but no label covers it.</summary>
    public void AvoidLine(Vec2[] line)
    {
        foreach (
            Box step in line.Zip(line.Skip(1), (start, end) => Steps([start, end], shortBy: 0))
                .SelectMany(steps => steps)
        )
        {
            leaders.Add(step with { Half = new Vec2(LeaderStep, LeaderStep) * 0.5 });
        }
    }

    /// <summary>Sets a label over its point, if there is room there.</summary>
    public PlacedLabel? PlaceOver(Label label)
    {
        Box room = new(label.At, label.Bounds.Half + Padding);
        if (!IsFree(room))
        {
            return null;
        }

        labels.Add(room);
        return new PlacedLabel(label with { At = label.At + (label.At - label.Bounds.Centre) }, Leader: null);
    }

    /// <summary>
    /// Moves each label from its point to the first free place beside it; null where there is none. Every label gets
    /// its chance next to its point before any is set further off.
    /// </summary>
    public PlacedLabel?[] Place(IReadOnlyList<Label> wanted)
    {
        var placed = new PlacedLabel?[wanted.Count];
        foreach (double gap in Gaps)
        {
            for (int i = 0; i < wanted.Count; i++)
            {
                placed[i] ??= Place(wanted[i], gap);
            }
        }

        return placed;
    }

    private static IEnumerable<Box> Steps(Vec2[]? leader, double shortBy = LeaderStep)
    {
        if (leader is not [Vec2 start, Vec2 end])
        {
            yield break;
        }

        for (double along = 0; along < (end - start).Length - shortBy; along += LeaderStep)
        {
            yield return Box.Around(start + ((end - start).Unit * along), radius: 0);
        }
    }

    private PlacedLabel? Place(Label label, double gap)
    {
        Box bounds = label.Bounds;
        foreach (Vec2 direction in Directions)
        {
            Vec2 touch = label.At + (direction * (clearance + gap));
            Vec2 center = touch + new Vec2(direction.X * bounds.Half.X, direction.Y * bounds.Half.Y);
            var room = new Box(center, bounds.Half + Padding);
            Vec2[]? leader = gap > Gaps[0] ? [label.At + (direction.Unit * clearance), touch] : null;
            if (IsFree(room) && !Steps(leader).Any(labels.Touches))
            {
                labels.Add(room);
                foreach (Box step in Steps(leader))
                {
                    leaders.Add(step);
                }

                return new PlacedLabel(label with { At = label.At + (center - bounds.Centre) }, leader);
            }
        }

        return null;
    }

    private bool IsFree(Box room) =>
        Clipping.Holds(frame, room) && !labels.Touches(room) && !markers.Touches(room) && !leaders.Touches(room);
}
