using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>A receiver's marker on a drawing. It is lifted clear of those on the floors below it.</summary>
internal sealed record PlacedMark(ReceptorMark Mark, Vec2 Ground, double Lift)
{
    public Vec2 Center => Ground - new Vec2(0, Lift);
}

/// <summary>A label that has found its place, and the point on the drawing that it belongs to.</summary>
internal sealed record PlanLabel(PlacedLabel Placed, Vec2 Ground);

/// <summary>Places the markers and labels of a plan. Lengths are in points.</summary>
internal sealed class PlanLabels
{
    private const double WallNameSize = 7.5;
    private const double LongestName = 130;

    /// <summary>Between the markers of the floors of one building.</summary>
    private const double FloorPitch = 5.2;

    /// <summary>The places that a name tries along its line, as parts of the length that is in view.</summary>
    private static readonly double[] PlacesAlong = [0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92];

    private readonly PlanFrame frame;
    private readonly LabelPlacer placer;

    /// <param name="plan">The case.</param>
    /// <param name="frame">The part of the site.</param>
    /// <param name="taken">Parts of the drawing that hold something else, such as the scale.</param>
    /// <param name="leads">Whether a receiver gets its label before the others.</param>
    public PlanLabels(PlanCase plan, PlanFrame frame, IEnumerable<Box> taken, Func<ReceptorMark, bool> leads)
    {
        this.frame = frame;
        placer = new LabelPlacer(frame.Bounds, ReceptorMark.Clearance);
        Marks = MarksOf(plan, frame);
        Array.ForEach(Marks, mark => placer.AvoidMarker(mark.Center));
        foreach (Box box in taken)
        {
            placer.Avoid(box);
        }

        ILookup<bool, PlacedMark> byLead = Marks
            .OrderBy(mark => MarkKind.All.IndexOf(mark.Mark.Kind))
            .ToLookup(mark => leads(mark.Mark));
        Unlabeled = AddReceivers([.. byLead[true]]);
        AddNames(plan.Names.Where(name => name.IsOfWall));
        AddReceivers([.. byLead[false]]);
        AddNames(plan.Names.Where(name => !name.IsOfWall));
    }

    /// <summary>Those that lie wholly in the frame, in the case's order.</summary>
    public PlacedMark[] Marks { get; }

    public List<PlanLabel> Labels { get; } = [];

    /// <summary>How many of the leading receivers found no room for a label.</summary>
    public int Unlabeled { get; }

    private static PlacedMark[] MarksOf(PlanCase plan, PlanFrame frame)
    {
        static Vec2 PlaceOf(ReceptorMark mark) => mark.Impact.Receiver.Position.Plan;

        ILookup<Vec2, ReceptorMark> stacks = plan
            .Marks.OrderBy(mark => mark.Impact.Receiver.Height.Metres)
            .ToLookup(PlaceOf);
        PlacedMark Placed(ReceptorMark mark)
        {
            Vec2 ground = frame.At(PlaceOf(mark));
            int floor = stacks[PlaceOf(mark)].TakeWhile(lower => !ReferenceEquals(lower, mark)).Count();
            int floors = stacks[PlaceOf(mark)].Count();

            // A tall building near the top of the plan has its floors closer together.
            double pitch = Math.Clamp((ground.Y - (2 * ReceptorMark.Clearance)) / floors, 0, FloorPitch);
            return new PlacedMark(mark, ground, floor * pitch);
        }

        return
        [
            .. plan
                .Marks.Select(Placed)
                .Where(mark => Clipping.Holds(frame.Bounds, Box.Around(mark.Center, ReceptorMark.Clearance + 1))),
        ];
    }

    private static Vec2 PointAlong(Vec2[] line, double fraction)
    {
        double[] stations = Polyline.Stations(line);
        double station = fraction * stations[^1];
        int end = Math.Max(1, Array.FindIndex(stations, one => one > station));
        double length = stations[end] - stations[end - 1];
        return length > 0
            ? line[end - 1] + ((line[end] - line[end - 1]) * ((station - stations[end - 1]) / length))
            : line[end];
    }

    /// <summary>Returns how many found no room.</summary>
    private int AddReceivers(PlacedMark[] marks)
    {
        Label Wanted(PlacedMark mark) =>
            new(
                TextWidth.Fitted(mark.Mark.Name, ReceptorMark.LabelSize, LongestName),
                mark.Center,
                ReceptorMark.LabelSize
            );

        PlacedLabel?[] placed = placer.Place(Array.ConvertAll(marks, Wanted));
        foreach ((PlacedMark mark, PlacedLabel? label) in marks.Zip(placed).Where(pair => pair.Second is not null))
        {
            Labels.Add(new PlanLabel(label!, mark.Ground));
        }

        return placed.Count(label => label is null);
    }

    private void AddNames(IEnumerable<PlanName> names)
    {
        foreach (PlanName name in names)
        {
            Vec2[]? longest = frame.Clipped(name.Lines, new Paint()).Lines.MaxBy(line => Polyline.Stations(line)[^1]);
            double size = name.IsOfWall ? WallNameSize : ReceptorMark.LabelSize;
            foreach (Vec2 place in longest is null ? [] : PlacesAlong.Select(fraction => PointAlong(longest, fraction)))
            {
                var label = new Label(TextWidth.Fitted(name.Text, size, LongestName), place, size)
                {
                    IsBold = true,
                    Color = name.IsOfWall ? PlanObjects.ProposedColor : "#566170",
                };
                if (placer.Place([label])[0] is { } placed)
                {
                    Labels.Add(new PlanLabel(placed, place));
                    break;
                }
            }
        }
    }
}
