using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>A plan as a figure, with its labels, a scale, a north arrow and a legend. Lengths are in points.</summary>
internal sealed class PlanSheet
{
    /// <summary>About 240 to the inch, which prints sharply.</summary>
    private const int PhotoPixels = 1600;

    private const double Inset = 4;
    private const double TextSize = 7;

    /// <summary>The scale bar is the least round length that would fit across no more than this many times.</summary>
    private const double BarsAcross = 12;

    private static readonly Paint Border = Paint.Pen("#566170", 0.6);
    private static readonly Paint Plate = new() { Fill = Paint.White, FillOpacity = 0.85 };

    private readonly PlanCase plan;
    private readonly PlanFrame frame;
    private readonly Shape[] furniture;
    private readonly PlanLabels labels;

    /// <param name="plan">The case.</param>
    /// <param name="view">The part of the site, in its meters.</param>
    /// <param name="unit">Of the scale bar.</param>
    /// <param name="subjects">
    /// The names of the receivers that the sheet is for; others get a label if there is room. Null to label none.
    /// </param>
    public PlanSheet(PlanCase plan, Box view, LengthUnit unit, IReadOnlySet<string>? subjects)
    {
        this.plan = plan;
        frame = new PlanFrame(view, Drawing.FullWidth);
        Vec2[] places = [.. plan.Marks.Select(mark => frame.At(mark.Impact.Receiver.Position.Plan))];
        Shape[][] plates =
        [
            .. new[] { ScaleBars(unit), NorthArrows() }.Select(choices => choices.MinBy(one => Hidden(one, places))!),
        ];
        furniture = [.. plates.SelectMany(shapes => shapes)];
        labels = new PlanLabels(
            plan,
            frame,
            plates.Select(PlateOf),
            subjects is null ? null : mark => subjects.Contains(mark.Name)
        );
    }

    /// <summary>How many of its own receivers found no room for a label.</summary>
    public int Unlabeled => labels.Unlabeled;

    /// <summary>
    /// The entries for the layers that have something to show, with those of the levels in a row apart.
    /// </summary>
    public static IEnumerable<LegendEntry> LegendOf(IEnumerable<PlanLayer> shown, IEnumerable<ReceptorMark> marks)
    {
        ILookup<bool, PlanLayer> layers = shown.Where(layer => layer.Name is not null).ToLookup(layer => layer.IsBand);
        LegendEntry[][] rows =
        [
            [.. MarkKind.Legend(marks.Select(mark => mark.Kind))],
            [.. layers[false].Reverse().Select(layer => LegendEntry.Of(layer.Name!, layer.Paints))],
            [
                .. layers[true]
                    .Select(
                        (layer, index) =>
                            LegendEntry.Of(
                                layer.Name + (index == layers[true].Count() - 1 ? " dBA" : ""),
                                layer.Paints[0] with
                                {
                                    Stroke = "#999999",
                                    Width = 0.3,
                                }
                            )
                    ),
            ],
        ];
        return rows.SelectMany(row => row.Select((entry, index) => entry with { StartsRow = index == 0 }));
    }

    public Figure Figure(string caption, Func<Box, int, byte[]?> photoOf)
    {
        var drawing = new Drawing(frame.Width, frame.Height, caption);
        if (photoOf(frame.View, PhotoPixels) is { } jpeg)
        {
            drawing.Add(new Photo(jpeg, frame.Bounds));
        }

        List<PlanLayer> shown = [];
        foreach (PlanLayer layer in plan.Layers)
        {
            Outline[] outlines = [.. Outlines(layer).Where(outline => outline.Lines.Count > 0)];
            drawing.Add(outlines);
            if (outlines.Length > 0)
            {
                shown.Add(layer);
            }
        }

        drawing.Add(furniture);
        drawing.Add(PlacedLabel.Shapes([.. labels.Labels.Select(label => label.Placed)]));
        foreach (
            IGrouping<MarkKind, PlacedMark> kind in labels
                .Marks.GroupBy(mark => mark.Mark.Kind)
                .OrderByDescending(kind => MarkKind.All.IndexOf(kind.Key))
        )
        {
            drawing.Add(kind.Key.Symbol.At(kind.Select(mark => mark.Center), ReceptorMark.Radius, kind.Key.Paint));
        }

        Vec2[] corners = Clipping.Corners(
            frame.Bounds with
            {
                Half = frame.Bounds.Half - new Vec2(Border.Width, Border.Width) * 0.5,
            }
        );
        drawing.Add(Outline.Line(Border, [.. corners, corners[0]]));
        return new Figure(caption, Legend.Under(drawing, LegendOf(shown, labels.Marks.Select(mark => mark.Mark))));
    }

    private static Box PlateOf(Shape[] shapes) => Box.Around(((Outline)shapes[0]).Lines[0]);

    /// <summary>How many markers a scale bar or a north arrow would lie under.</summary>
    private static int Hidden(Shape[] shapes, Vec2[] places) =>
        places.Count(place => PlateOf(shapes).DistanceTo(place) < ReceptorMark.Clearance);

    private IEnumerable<Outline> Outlines(PlanLayer layer)
    {
        IEnumerable<IEnumerable<Vec2[]>> groups = layer.MayOverlap
            ? layer.Items.Select(item => item.Lines)
            : [layer.Items.SelectMany(item => item.Lines)];
        return layer.Paints.SelectMany(paint => groups.Select(lines => frame.Clipped(lines, paint)));
    }

    /// <summary>One in each lower corner, each with its plate first.</summary>
    private Shape[][] ScaleBars(LengthUnit unit)
    {
        const double TickHeight = 3;
        double length = Axis.RoundStep(unit.FromMetres(2 * frame.View.Half.X) / BarsAcross);
        double half = length * unit.Metres * frame.Scale / 2;
        double y = frame.Height - (2 * Inset);
        Shape[] At(double x) =>
            [
                Outline.Line(
                    Plate,
                    Clipping.Corners(
                        Box.Around(
                            new Vec2(x - half - Inset, y + Inset),
                            new Vec2(x + half + Inset, y - TextSize - Inset)
                        )
                    )
                ),
                Outline.Line(
                    Paint.Pen(Paint.Ink, 0.8),
                    new(x - half, y - TickHeight),
                    new(x - half, y),
                    new(x + half, y),
                    new(x + half, y - TickHeight)
                ),
                new Label($"{NumberStyle.Count.Text(length)} {unit.Name}", new Vec2(x, y - TickHeight), TextSize)
                {
                    Anchor = Anchor.Middle,
                },
            ];

        return [At((2 * Inset) + half), At(frame.Width - (2 * Inset) - half)];
    }

    /// <summary>One in each upper corner, each with its plate first.</summary>
    private Shape[][] NorthArrows()
    {
        var half = new Vec2(6, 10);
        Shape[] At(Vec2 center) =>
            [
                Outline.Line(Plate, Clipping.Corners(new Box(center, half))),
                Outline.Line(
                    new Paint { Fill = Paint.Ink },
                    Symbol.Triangle.At(center - new Vec2(0, half.Y / 3), half.X / 2)
                ),
                new Label("N", center + new Vec2(0, TextSize), TextSize) { Anchor = Anchor.Middle, IsBold = true },
            ];

        double y = Inset + half.Y;
        return [At(new Vec2(frame.Width - Inset - half.X, y)), At(new Vec2(Inset + half.X, y))];
    }
}
