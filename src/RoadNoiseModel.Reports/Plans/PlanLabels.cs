using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>A receiver's marker on a drawing. It is lifted or lowered clear of those of other floors.</summary>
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

    /// <summary>
    /// Between the markers of the floors of one building: room for a label each, or just enough to show.
    /// </summary>
    private const double LabeledFloorPitch = 7.6;
    private const double BareFloorPitch = 2.5;

    /// <summary>The places that a name tries along its line, as parts of the length that is in view.</summary>
    private static readonly double[] PlacesAlong = [0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92];

    private readonly PlanFrame frame;
    private readonly LabelPlacer placer;

    /// <param name="plan">The case.</param>
    /// <param name="frame">The part of the site.</param>
    /// <param name="taken">Parts of the drawing that hold something else, such as the scale.</param>
    /// <param name="leads">Whether a receiver gets its label before the others; null to label none.</param>
    public PlanLabels(PlanCase plan, PlanFrame frame, IEnumerable<Box> taken, Func<ReceptorMark, bool>? leads)
    {
        this.frame = frame;
        placer = new LabelPlacer(frame.Bounds, ReceptorMark.Clearance);
        Marks = MarksOf(plan, frame, leads is null ? BareFloorPitch : LabeledFloorPitch);
        Array.ForEach(Marks, mark => placer.AvoidMarker(mark.Center));
        foreach (Box box in taken)
        {
            placer.Avoid(box);
        }

        foreach (Vec2[] wall in plan.Names.Where(name => name.IsOfWall).SelectMany(LinesInView))
        {
            placer.AvoidLine(wall);
        }

        IEnumerable<PlacedMark> labeled = leads is null
            ? []
            : Marks.OrderBy(mark => MarkKind.All.IndexOf(mark.Mark.Kind));
        ILookup<bool, PlacedMark> byLead = labeled.ToLookup(mark => leads!(mark.Mark));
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

    private static PlacedMark[] MarksOf(PlanCase plan, PlanFrame frame, double floorPitch)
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

            // A tall building near the edge of the plan has its floors closer together.
            double room = Math.Min(ground.Y, frame.Height - ground.Y) - (2 * ReceptorMark.Clearance);
            double pitch = Math.Clamp(2 * room / floors, 0, floorPitch);
            return new PlacedMark(mark, ground, (floor - ((floors - 1) / 2.0)) * pitch);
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

    private IEnumerable<Vec2[]> LinesInView(PlanName name) => frame.Clipped(name.Lines, new Paint()).Lines;

    /// <summary>That of a wall stands beside it, and that of a road on it.</summary>
    private void AddNames(IEnumerable<PlanName> names)
    {
        foreach (PlanName name in names)
        {
            Vec2[]? longest = LinesInView(name).MaxBy(line => Polyline.Stations(line)[^1]);
            double size = name.IsOfWall ? WallNameSize : ReceptorMark.LabelSize;
            foreach (Vec2 place in longest is null ? [] : PlacesAlong.Select(fraction => PointAlong(longest, fraction)))
            {
                var label = new Label(TextWidth.Fitted(name.Text, size, LongestName), place, size)
                {
                    IsBold = true,
                    Color = name.IsOfWall ? PlanObjects.ProposedColor : "#566170",
                };
                if ((name.IsOfWall ? placer.Place([label])[0] : placer.PlaceOver(label)) is { } placed)
                {
                    Labels.Add(new PlanLabel(placed, place));
                    break;
                }
            }
        }
    }
}
