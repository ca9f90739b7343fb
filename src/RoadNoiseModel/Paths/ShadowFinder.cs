using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Paths;

/// <summary>What may change the view within a piece of lane.</summary>
/// <param name="IsCrowded">Whether there are too many corners to list.</param>
/// <param name="Corner">Otherwise the station behind a middle one of them, or null if there are none.</param>
internal readonly record struct Clutter(bool IsCrowded, double? Corner);

/// <summary>
/// Finds the stations of a piece of lane at which shadows start and end. One instance serves one thread.
/// </summary>
internal sealed class ShadowFinder(Scene scene)
{
    /// <summary>Metres of lane. A shadow's edge this near the end of a piece is at that end.</summary>
    private const double EndMargin = 1e-3;

    /// <summary>A line of ridges is followed this far at most, which bounds the work on a finely drawn curve.</summary>
    private const int MostSteps = 64;

    /// <summary>With more vertices than this in a piece's view, halving it is cheaper than listing them.</summary>
    private const int MostVertices = 12;

    /// <summary>Metres to the side by which a piece may stray out of the view between its ends.</summary>
    private const double Stray = 0.2;

    /// <summary>No point of a piece is further from the eye than its ends are by more than this factor.</summary>
    private const double MostBulge = 1.5;

    private readonly Buffer<Wedge> wedges = new();
    private readonly Buffer<int> found = new();
    private readonly Buffer<double> corners = new();

    // Of the piece that was last aimed at.
    private LanePath? lane;
    private double from;
    private double to;

    /// <summary>How many times further than its ends the piece bulges from the eye; 1 at least.</summary>
    private double bulge;

    /// <summary>A station at which the piece turns back in the view, so that its two ends do not bound it.</summary>
    public double? TurningPoint { get; private set; }

    /// <summary>Takes a piece of lane between two stations, as a beam sees it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Aim(LanePath path, double fromStation, double toStation, ReadOnlySpan<Beam> beams, int beam)
    {
        lane = path;
        from = fromStation;
        to = toStation;
        wedges.Clear();

        // Each leg sees the piece as it appears in the mirrors between that leg and the source.
        Vec2 start = path.At(from).Plan;
        Vec2 end = path.At(to).Plan;
        FindBend(start, end, beams[beam].Eye.Plan);
        wedges.Add(new Wedge(beams[beam].Eye.Plan, start, end, Ahead: null, beams[beam].Mirror));
        while (beams[beam].Mirror is { } mirror)
        {
            beam = beams[beam].Parent;
            start = mirror.Image(start);
            end = mirror.Image(end);
            wedges.Add(new Wedge(beams[beam].Eye.Plan, start, end, mirror, beams[beam].Mirror));
        }
    }

    /// <summary>A station at which a blocker's shadow ends, or null if it hides the whole piece.</summary>
    /// <param name="blocker">What screens the piece's centre.</param>
    /// <param name="rise">Metres by which it stands above the line of sight there.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double? EndOfShadow(in Blocker blocker, double rise)
    {
        if (TurningPoint is not null)
        {
            return TurningPoint;
        }

        if (blocker.Ridge is not int ridge)
        {
            return null;
        }

        ref Wedge wedge = ref wedges[blocker.Leg];
        return Follow(ridge, wedge, rise, isForward: true) ?? Follow(ridge, wedge, rise, isForward: false);
    }

    /// <summary>Looks for the ends and turning points of anything, on any leg, that the piece is seen across.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Clutter Clutter()
    {
        if (TurningPoint is not null && !scene.Silhouettes.Tree.IsEmpty)
        {
            return new Clutter(IsCrowded: false, TurningPoint);
        }

        corners.Clear();
        foreach (ref readonly Wedge wedge in wedges.Items)
        {
            if (!scene.Silhouettes.Tree.SearchFew(wedge.Region(bulge), found, MostVertices))
            {
                return new Clutter(IsCrowded: true, Corner: null);
            }

            foreach (int index in found.Items)
            {
                ref Vertex vertex = ref scene.Silhouettes.Vertices[index];
                if (
                    wedge.IsOnLeg(vertex.At)
                    && vertex.IsSilhouette(wedge.Eye)
                    && StationBehind(vertex.At, wedge) is double station
                )
                {
                    corners.Add(station);
                }
            }
        }

        corners.Items.Sort();
        return new Clutter(IsCrowded: false, corners.Count == 0 ? null : corners[corners.Count / 2]);
    }

    /// <summary>Walks along a line of ridges until it leaves the wedge, or else ends, turns back or sinks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double? Follow(int index, in Wedge wedge, double rise, bool isForward)
    {
        Ridge[] ridges = scene.Skyline.Ridges;
        bool turnsLeft = wedge.TurnsLeft(ridges[index]);
        double lowest = Math.Min(ridges[index].Start.Z, ridges[index].End.Z) - (rise / 2);
        for (int step = 1; ; step++)
        {
            ref Ridge ridge = ref ridges[index];
            Vec3 vertex = isForward ? ridge.End : ridge.Start;
            if (!wedge.Holds(vertex.Plan))
            {
                // A lane that runs toward the eye may come out in front of the ridge.
                bool walksLeft = turnsLeft == isForward;
                bool leavesByStart = walksLeft == wedge.StartIsLeft;
                return wedge.IsBehind(ridge, leavesByStart ? wedge.Start : wedge.End) ? null : Inside((from + to) / 2);
            }

            int? next = isForward ? ridge.Line.After(index) : ridge.Line.Before(index);
            if (
                next is not int following
                || step == MostSteps
                || wedge.TurnsLeft(ridges[following]) != turnsLeft
                || vertex.Z < lowest
            )
            {
                return StationBehind(vertex.Plan, wedge);
            }

            index = following;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double? StationBehind(Vec2 vertex, in Wedge wedge)
    {
        ref Wedge atSource = ref wedges[0];
        Vec2 onChord = atSource.Start + ((atSource.End - atSource.Start) * wedge.FractionOf(vertex));
        return Inside(lane!.Crossing(atSource.Eye, onChord - atSource.Eye, from, to));
    }

    private double? Inside(double? station) => station > from + EndMargin && station < to - EndMargin ? station : null;

    /// <summary>Measures how far the lane's points between the piece's ends stray from the line between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FindBend(Vec2 start, Vec2 end, Vec2 eye)
    {
        TurningPoint = null;
        bulge = 1;
        Vec2 chord = end - start;
        double chordFromEye = chord.Cross(start - eye);
        double furthestOutside = Stray * (start - eye).Length;
        double leftward = Math.CopySign(1, -chordFromEye);
        for (int point = lane!.SegmentAt(from) + 1; point < lane.Stations.Length && lane.Stations[point] < to; point++)
        {
            Vec2 toPoint = lane.Points[point].Plan - eye;
            double outside = double.MaxNative(
                leftward * toPoint.Cross(start - eye),
                leftward * (end - eye).Cross(toPoint)
            );
            if (outside > furthestOutside)
            {
                furthestOutside = outside;
                TurningPoint = Inside(lane.Stations[point]);
            }

            double depth = chord.Cross(toPoint) / chordFromEye;
            if (depth > bulge)
            {
                bulge = Math.Min(MostBulge, depth);
            }
        }
    }

    /// <summary>The piece's two ends as one leg sees them, with the mirrors at that leg's ends.</summary>
    private readonly record struct Wedge(Vec2 Eye, Vec2 Start, Vec2 End, Reflector? Ahead, Reflector? Behind)
    {
        /// <summary>Metres. A vertex this near a mirror's plane is the mirror's own.</summary>
        private const double OnMirror = 1e-4;

        /// <summary>Whether the eye sees the start to the left of the end.</summary>
        public bool StartIsLeft => (End - Eye).Cross(Start - Eye) > 0;

        public LegRegion Region(double reach) =>
            new(new Triangle(Eye, Eye + ((Start - Eye) * reach), Eye + ((End - Eye) * reach)), Ahead, Behind);

        /// <summary>Whether the line of a ridge passes between the eye and a point.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsBehind(in Ridge ridge, Vec2 point)
        {
            Vec2 along = ridge.End.Plan - ridge.Start.Plan;
            return along.Cross(point - ridge.Start.Plan) * along.Cross(Eye - ridge.Start.Plan) <= 0;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TurnsLeft(in Ridge ridge) => (ridge.Start.Plan - Eye).Cross(ridge.End.Plan - Eye) > 0;

        /// <summary>Whether a point lies between the lines from the eye through the two ends, on their side.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Holds(Vec2 point)
        {
            Vec2 toPoint = point - Eye;
            return toPoint.Cross(Start - Eye) * toPoint.Cross(End - Eye) < 0 && toPoint.Dot(Start - Eye) > 0;
        }

        /// <summary>How far from the start to the end the line from the eye through a point passes.</summary>
        public double FractionOf(Vec2 point)
        {
            double startSide = (point - Eye).Cross(Start - Eye);
            double endSide = (point - Eye).Cross(End - Eye);
            return startSide / (startSide - endSide);
        }

        public bool IsOnLeg(Vec2 point) => IsInFront(Ahead, point) && IsInFront(Behind, point);

        private static bool IsInFront(Reflector? mirror, Vec2 point) =>
            mirror is null || mirror.Clearance(point) > OnMirror;
    }

    /// <summary>The part of a wedge that one leg sweeps.</summary>
    private readonly record struct LegRegion(Triangle Whole, Reflector? Ahead, Reflector? Behind) : IRegion
    {
        public bool Touches(in Box box) => Whole.Touches(box) && Faces(Ahead, box) && Faces(Behind, box);

        private static bool Faces(Reflector? mirror, in Box box) =>
            mirror is null || box.ReachesLeftOf(mirror.A.Plan, mirror.B.Plan - mirror.A.Plan);
    }
}
