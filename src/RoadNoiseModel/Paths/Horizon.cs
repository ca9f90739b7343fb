using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Paths;

/// <summary>
/// What hides the site from one ear, by bearing. The circle is cut into sectors, each wholly behind one ridge or taken
/// as open, so a gap between buildings is never lost. Bearings are radians anticlockwise from east.
/// </summary>
internal sealed class Horizon(Skyline skyline)
{
    /// <summary>Metres; the one wavelength, of 500 Hz, by which whole beams are judged.</summary>
    public const double Wavelength = 0.69;

    /// <summary>No sector is wider than a turn over this, so that one distance serves for its ridge.</summary>
    private const int Slices = 64;

    /// <summary>Radians. A sector with nothing in its middle is searched further while it is wider than this.</summary>
    private const double WidestOpen = 0.02;

    /// <summary>Radians. A narrower remainder is taken as open without a look.</summary>
    private const double Narrowest = 2e-4;

    /// <summary>Metres. A top further off hides little; leaving it out only makes the view seem more open.</summary>
    private const double Reach = 400;

    private readonly Buffer<Sector> sectors = new();
    private readonly int[] firstSectorOfSlice = new int[Slices];
    private Vec3 ear;

    public static double BearingOf(Vec2 direction)
    {
        double fromEast = FastMath.Angle(Math.Abs(direction.Y), direction.X);
        return direction.Y >= 0 ? fromEast : Math.Tau - fromEast;
    }

    /// <summary>Takes the whole view as open.</summary>
    public void Clear() => sectors.Clear();

    public void Survey(Vec3 from)
    {
        ear = from;
        sectors.Clear();
        for (int slice = 0; slice < Slices; slice++)
        {
            firstSectorOfSlice[slice] = sectors.Count;
            Fill(Math.Tau * slice / Slices, Math.Tau * (slice + 1) / Slices);
        }
    }

    /// <summary>
    /// The radians that a face subtends, each weighted by the energy that gets past the horizon there.
    /// </summary>
    /// <param name="from">The bearing of the face's clockwise end.</param>
    /// <param name="to">That of its other end.</param>
    /// <param name="distance">Metres to its nearest point.</param>
    /// <param name="top">The elevation of its top.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double OpenAngle(double from, double to, double distance, double top)
    {
        if (to < from)
        {
            return OpenAngle(from, Math.Tau, distance, top) + OpenAngle(0, to, distance, top);
        }

        if (sectors.Count == 0)
        {
            return to - from;
        }

        double open = 0;
        int index = firstSectorOfSlice[Math.Min(Slices - 1, (int)(from * (Slices / Math.Tau)))];
        for (; index < sectors.Count && from < to; index++)
        {
            ref Sector sector = ref sectors[index];
            double end = double.MinNative(to, sector.End);
            if (end > from)
            {
                open += (end - from) * sector.Passed(distance, top - ear.Z);
                from = end;
            }
        }

        return open;
    }

    /// <summary>Adds the sectors between two bearings, in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(double from, double to)
    {
        if (to - from < Narrowest)
        {
            sectors.Add(Sector.Open(to));
            return;
        }

        double middle = (from + to) / 2;
        (double sin, double cos) = Math.SinCos(middle);
        var direction = new Vec2(cos, sin);
        var steepest = new Blocker();
        var level = new View(ear.Z, SightSlope: 0, SourceDistance: double.PositiveInfinity, SourceZ: 0, Ignored: null);
        skyline.Search(level, new ViewLeg(ear.Plan, direction, Reach, Offset: 0, Index: 0), ref steepest);
        if (steepest.Ridge is int index)
        {
            double toStart = TurnTo(skyline.Ridges[index].Start, direction);
            double toEnd = TurnTo(skyline.Ridges[index].End, direction);
            double hiddenFrom = Math.Clamp(middle + Math.Min(toStart, toEnd), from, middle);
            double hiddenTo = Math.Clamp(middle + Math.Max(toStart, toEnd), middle, to);
            Fill(from, hiddenFrom);
            sectors.Add(new Sector(hiddenTo, steepest.Distance, steepest.Slope));
            Fill(hiddenTo, to);
        }
        else if (to - from > WidestOpen)
        {
            Fill(from, middle);
            Fill(middle, to);
        }
        else
        {
            sectors.Add(Sector.Open(to));
        }
    }

    /// <summary>Radians anticlockwise from a direction to a point.</summary>
    private double TurnTo(in Vec3 point, Vec2 direction)
    {
        Vec2 toPoint = point.Plan - ear.Plan;
        double left = direction.Cross(toPoint);
        return Math.CopySign(FastMath.Angle(Math.Abs(left), direction.Dot(toPoint)), left);
    }

    /// <summary>The bearings from the end of the sector before, and the ridge across them.</summary>
    private readonly record struct Sector(double End, double Distance, double Slope)
    {
        /// <summary>
        /// A ridge may be the face itself, whose distance varies across a sector by up to this factor.
        /// </summary>
        private const double Slack = 1.1;

        public static Sector Open(double end) => new(end, double.PositiveInfinity, 0);

        /// <summary>The energy that passes the ridge from a point this far off, and this high above the ear.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Passed(double distance, double rise)
        {
            if (distance < Slack * Distance || rise >= Slope * distance)
            {
                return 1;
            }

            double top = Slope * Distance;
            double detour =
                FastMath.Hypot(Distance, top)
                + FastMath.Hypot(distance - Distance, rise - top)
                - FastMath.Hypot(distance, rise);
            return PathEstimator.Passed(2 * detour / Wavelength);
        }
    }
}
