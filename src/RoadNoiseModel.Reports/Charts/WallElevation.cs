using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>
/// A wall seen from the side, with the receivers behind it and their lines of sight. Lengths are in points.
/// </summary>
internal sealed class WallElevation
{
    private const double PlotHeight = 170;
    private const double MostXIntervals = 8;
    private const double MostYIntervals = 6;

    /// <summary>The part of the distance axis that is free at each end.</summary>
    private const double EndRoom = 0.015;

    /// <summary>The names stand upright in a row above the plot, each over a line that leads to its receiver.</summary>
    private const double NamePitch = 7.6;
    private const double LongestName = 90;
    private const double FanHeight = 14;

    private const double CrossingRadius = 1.3;

    /// <summary>As many names as that row holds.</summary>
    private const int MostReceivers = 54;

    /// <summary>Meters. A receiver this near to a wall that stands, or to its ends, is shown with it.</summary>
    private const double Nearby = 150;

    /// <summary>Meters of ground that are filled below its lowest point.</summary>
    private const double GroundDepth = 0.5;

    private static readonly Paint LeaderPen = Paint.Pen("#9aa3ad", 0.35);
    private static readonly Paint TopPen = Paint.Pen(ChartDrawing.Palette[0], 1.5);
    private static readonly Paint SightPen = Paint.Pen(ChartDrawing.Palette[1], 0.6);
    private static readonly Paint CrossingPaint = new() { Fill = ChartDrawing.Palette[1] };

    private readonly NoiseBarrier wall;
    private readonly LengthUnit unit;
    private readonly Seen[] receivers;
    private readonly SidePoint[] foot;
    private readonly List<SidePoint> top;

    private WallElevation(NoiseBarrier wall, IEnumerable<Seen> seen, LengthUnit unit)
    {
        this.wall = wall;
        this.unit = unit;
        receivers =
        [
            .. seen.OrderByDescending(one => one.Mark.Impact.IsImpacted || one.Mark.Kind == MarkKind.Both)
                .ThenBy(one => one.View.Distance)
                .Take(MostReceivers)
                .OrderBy(one => one.View.Along),
        ];
        foot = WallCharts.Foot(wall);
        top = WallCharts.Top(wall, foot);
    }

    /// <summary>A figure for each barrier of one wall, with those of its receivers that are nearest to it.</summary>
    public static IEnumerable<Figure> Figures(
        NoiseBarrier[] barriers,
        Site placed,
        IEnumerable<ReceptorMark> marks,
        LengthUnit unit
    )
    {
        ReceptorMark[] all = [.. marks];
        Seen[][] seen = Array.ConvertAll(barriers, barrier => See(barrier, placed, all));
        int NearestTo(int receiver) =>
            Enumerable.Range(0, barriers.Length).MinBy(barrier => seen[barrier][receiver].Distance);

        foreach ((int index, NoiseBarrier barrier) in barriers.Index())
        {
            Seen[] own = [.. seen[index].Where((_, receiver) => NearestTo(receiver) == index)];
            yield return new WallElevation(barrier, own, unit).Figure(own.Length);
        }
    }

    /// <summary>With the receivers close by that look across it at the traffic.</summary>
    public static Figure OfStanding(NoiseBarrier wall, Site placed, ReceptorMark[] marks, LengthUnit unit)
    {
        Box bounds = Box.Around([.. wall.Path.Select(point => point.Plan)]);
        ReceptorMark[] near = Array.FindAll(marks, mark =>
            bounds.DistanceTo(mark.Impact.Receiver.Position.Plan) <= Nearby
        );
        Seen[] behind = Array.FindAll(See(wall, placed, near), one => one.Distance <= Nearby && one.View.IsBehind);
        return new WallElevation(wall, behind, unit).Figure(behind.Length);
    }

    private static Seen[] See(NoiseBarrier wall, Site placed, ReceptorMark[] marks)
    {
        var sightlines = new WallSightlines(placed, wall);
        Dictionary<string, Receiver> receivers = placed.Receivers.ToDictionary(receiver => receiver.Name);
        double length = WallCharts.Foot(wall)[^1].Distance;
        return Array.ConvertAll(marks, mark =>
        {
            WallView view = sightlines.Of(receivers[mark.Name]);
            double pastEnd = view.Along - Math.Clamp(view.Along, 0, length);
            return new Seen(mark, view, double.Hypot(view.Distance, pastEnd));
        });
    }

    /// <summary>Moves rising places apart to a pitch, within a range and as little as will do.</summary>
    private static double[] Spread(double[] wanted, double least, double most)
    {
        double[] rightward = [.. wanted];
        double[] leftward = [.. wanted];
        for (int i = 1; i < wanted.Length; i++)
        {
            rightward[i] = Math.Max(rightward[i], rightward[i - 1] + NamePitch);
            leftward[^(i + 1)] = Math.Min(leftward[^(i + 1)], leftward[^i] - NamePitch);
        }

        double Within(double place, int index) =>
            Math.Min(Math.Max(place, least + (index * NamePitch)), most - ((wanted.Length - 1 - index) * NamePitch));

        return [.. rightward.Zip(leftward, (one, other) => (one + other) / 2).Select(Within)];
    }

    private Figure Figure(int candidates)
    {
        string which =
            candidates > receivers.Length ? $"{receivers.Length} of its {candidates} receptors" : "its receptors";
        string caption =
            $"Elevation of {wall.Name}" + (receivers.Length > 0 ? $", with {which} and their lines of sight" : "");
        string[] names = Array.ConvertAll(receivers, one =>
            TextWidth.Fitted(one.Mark.Name, ReceptorMark.LabelSize, LongestName)
        );
        double namesHeight =
            names.Length == 0 ? 0 : names.Max(name => TextWidth.Of(name, ReceptorMark.LabelSize)) + FanHeight;
        var drawing = new Drawing(Drawing.FullWidth, namesHeight + PlotHeight, caption);
        PlotFrame frame = Frame(Box.Around(new Vec2(0, namesHeight), new Vec2(drawing.Width, drawing.Height)));
        Vec2 At(SidePoint point) =>
            frame.At(new ChartPoint(unit.FromMetres(point.Distance), unit.FromMetres(point.Elevation)));

        drawing.Add(frame.Axes($"Distance along the wall ({unit.Name})", $"Elevation ({unit.Name})"));
        drawing.Add(ChartDrawing.Ground(Array.ConvertAll(foot, At), frame.Inside.High.Y));
        drawing.Add(Outline.Line(ChartDrawing.BandPaint, [.. top.Concat(foot.Reverse()).Select(At)]));
        drawing.Add(new Outline([.. BuiltTops().Select(run => run.Select(At).ToArray())], TopPen));

        Vec2[] ears = Array.ConvertAll(receivers, one => At(one.Ear));
        drawing.Add(Names(names, ears, frame.Inside));
        Vec2[][] sightlines =
        [
            .. receivers
                .Where(one => one.Crossing is not null)
                .Select(one => new[] { At(one.Ear), At(one.Crossing!.Value) }),
        ];
        drawing.Add(new Outline(sightlines, SightPen));
        foreach (IGrouping<MarkKind, Seen> kind in receivers.GroupBy(one => one.Mark.Kind))
        {
            drawing.Add(kind.Key.Symbol.At(kind.Select(one => At(one.Ear)), ReceptorMark.Radius, kind.Key.Paint));
        }

        drawing.Add(Symbol.Circle.At(sightlines.Select(line => line[1]), CrossingRadius, CrossingPaint));
        return new Figure(caption, Legend.Under(drawing, Entries(hasSightlines: sightlines.Length > 0)));
    }

    private PlotFrame Frame(Box whole)
    {
        SidePoint[] points =
        [
            .. foot,
            .. top,
            .. receivers.Select(one => one.Ear),
            .. receivers.Select(one => one.Crossing).OfType<SidePoint>(),
        ];
        double[] distances = Array.ConvertAll(points, point => unit.FromMetres(point.Distance));
        double[] elevations =
        [
            .. points
                .Select(point => point.Elevation)
                .SelectMany(z => new[] { z - GroundDepth, z + GroundDepth })
                .Select(unit.FromMetres),
        ];
        return new PlotFrame(
            Axis.Tight(distances, MostXIntervals, EndRoom),
            Axis.Linear(elevations, MostYIntervals),
            whole
        );
    }

    /// <summary>The top of each unbroken part that has a height, with its ends down to the ground.</summary>
    private IEnumerable<List<SidePoint>> BuiltTops()
    {
        List<SidePoint> run = [];
        for (int segment = 0; segment < foot.Length; segment++)
        {
            if (segment < foot.Length - 1 && wall.MeanMetresOf(segment) > 0)
            {
                if (run.Count == 0)
                {
                    run.Add(foot[segment]);
                }

                run.AddRange(top.Slice(2 * segment, 2));
            }
            else if (run.Count > 0)
            {
                yield return [.. run, foot[segment]];
                run.Clear();
            }
        }
    }

    private static IEnumerable<Shape> Names(string[] names, Vec2[] ears, Box plot)
    {
        double[] places = Spread(Array.ConvertAll(ears, ear => ear.X), plot.Low.X, plot.High.X);
        double baseline = plot.Low.Y - FanHeight;
        Vec2[] Leader(Vec2 ear, double place) => [ear, ear with { Y = plot.Low.Y }, new Vec2(place, baseline + 1)];

        // An upright name lies left of its baseline.
        double shift = ReceptorMark.LabelSize * (Label.Ascent - Label.Descent) / 2;
        return
        [
            new Outline([.. ears.Zip(places, Leader)], LeaderPen),
            .. names.Zip(places, (name, place) =>
                new Label(name, new Vec2(place + shift, baseline), ReceptorMark.LabelSize) { ReadsUpward = true }
            ),
        ];
    }

    private IEnumerable<LegendEntry> Entries(bool hasSightlines)
    {
        yield return LegendEntry.Of("Top of wall", TopPen);
        yield return LegendEntry.Of(wall.OnStructure ? "Deck" : "Ground at the wall", ChartDrawing.GroundPaint);
        if (hasSightlines)
        {
            yield return LegendEntry.Of(
                "Where the line of sight to a truck's stack crosses the wall",
                Symbol.Circle,
                CrossingRadius,
                CrossingPaint
            );
        }

        foreach ((int index, LegendEntry entry) in MarkKind.Legend(receivers.Select(one => one.Mark.Kind)).Index())
        {
            yield return entry with
            {
                StartsRow = index == 0,
            };
        }
    }

    /// <summary>A receiver, and its meters in plan from the nearest point of the wall.</summary>
    private sealed record Seen(ReceptorMark Mark, WallView View, double Distance)
    {
        public SidePoint Ear => new(View.Along, View.Ear);

        public SidePoint? Crossing => View.Sightline is double elevation ? new SidePoint(View.Along, elevation) : null;
    }
}
