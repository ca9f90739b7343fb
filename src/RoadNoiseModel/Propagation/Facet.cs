using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// One straight piece of ground, seen from the two ends of a leg.
/// Lengths are metres in the piece's own plane, and angles are radians.
/// </summary>
/// <param name="Span">Distance between the feet of the two ends.</param>
/// <param name="StartHeight">Height of the leg's start over the plane.</param>
/// <param name="EndHeight">Height of the leg's end over the plane.</param>
/// <param name="Reflected">Length of the reflected ray.</param>
/// <param name="Delay">Its excess over the direct ray.</param>
/// <param name="From">Where the piece begins, in the measure that weights the ground.</param>
/// <param name="To">Where it ends.</param>
/// <param name="LeastDetour">The least excess over the reflected ray of any ray that touches the piece.</param>
/// <param name="DepartureTurn">How far under the direct ray the reflected one leaves.</param>
/// <param name="ArrivalTurn">How far under the direct ray it arrives.</param>
/// <param name="FloorShare">The piece's part in the floor reflection, 0 to 1.</param>
/// <param name="BankShare">Its part in the reflection from ground that rises toward the leg's end.</param>
/// <param name="Efr">Its flow resistivity in cgs rayls.</param>
internal readonly record struct Facet(
    double Span,
    double StartHeight,
    double EndHeight,
    double Reflected,
    double Delay,
    double From,
    double To,
    double LeastDetour,
    double DepartureTurn,
    double ArrivalTurn,
    double FloorShare,
    double BankShare,
    double Efr
)
{
    /// <summary>Radians. Ground that rises this much faster than the chord under a leg is a bank, not floor.</summary>
    private const double BankSlope = 0.01;

    /// <summary>Metres added to both heights, so that a ray along the ground has its specular point midway.</summary>
    private const double Hair = 1e-9;

    /// <summary>Metres; keeps a ray of no length from dividing by zero.</summary>
    private const double ShortestRay = 1e-6;

    /// <summary>Adds the ground between two points, unless it is a face or lies outside every Fresnel zone.</summary>
    /// <param name="facets">Where it is added.</param>
    /// <param name="near">The point nearer the leg's start.</param>
    /// <param name="far">The other point.</param>
    /// <param name="efr">The ground's flow resistivity in cgs rayls.</param>
    /// <param name="from">The leg's start.</param>
    /// <param name="to">The leg's end.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTo(
        Buffer<Facet> facets,
        in ProfilePoint near,
        in ProfilePoint far,
        double efr,
        in Node from,
        in Node to
    )
    {
        // A leg from the receiver runs backwards; x is turned round so that every leg runs forwards.
        double forwards = to.X > from.X ? 1 : -1;
        double run = forwards * (far.X - near.X);
        double rise = far.Z - near.Z;
        double groundShare = 1 - EdgeFinder.Steepness(run, rise);
        if (groundShare <= 0)
        {
            return;
        }

        double length = run;
        double cos = 1;
        double sin = 0;
        if (rise != 0)
        {
            length = FastMath.Hypot(run, rise);
            cos = run / length;
            sin = rise / length;
        }

        // From here on, distances run along the piece's plane from the foot of the leg's start.
        double fromX = forwards * (from.X - near.X);
        double fromZ = from.Z - near.Z;
        double toX = forwards * (to.X - near.X);
        double toZ = to.Z - near.Z;
        double begins = -((fromX * cos) + (fromZ * sin));
        double ends = begins + length;
        double span = (toX * cos) + (toZ * sin) + begins;

        // An end that lies under the plane is taken to graze it.
        double startHeight = double.MaxNative(0, (fromZ * cos) - (fromX * sin));
        double endHeight = double.MaxNative(0, (toZ * cos) - (toX * sin));
        double reflected = double.MaxNative(ShortestRay, FastMath.Hypot(span, startHeight + endHeight));

        // Four square roots at a time: from where the piece begins to both ends of the leg, then from where it ends.
        Vector256<double> along = Vector256.Create(begins, span - begins, ends, span - ends);
        Vector256<double> up = Vector256.Create(startHeight, endHeight, startHeight, endHeight);
        Vector256<double> reach = Vector256.Sqrt((along * along) + (up * up));

        // The ground is taken to go on, unchanged, behind both ends of the leg.
        bool isFirst = near.X == from.X;
        bool isLast = far.X == to.X;

        // The specular point lies at span * startHeight / heights; it is compared without the division.
        double specular = span * (startHeight + Hair);
        double heights = startHeight + endHeight + (2 * Hair);
        double leastDetour = 0;
        if (!isFirst && specular < begins * heights)
        {
            leastDetour = reach[0] + reach[1] - reflected;
        }
        else if (!isLast && specular > ends * heights)
        {
            leastDetour = reach[2] + reach[3] - reflected;
        }

        if (leastDetour > FresnelZone.Reflection * Medium.LongestWavelength)
        {
            return;
        }

        // The measure of equation 3. A strip of ground scatters in proportion to 1 / sqrt(distance) from the nearer
        // end, so the pavement under a tyre counts for more than its length.
        Vector256<double> measure = Vector256.Sqrt(Vector256.MaxNative(Vector256<double>.Zero, reach + along));
        double bank = BankPart(cos, sin, toX - fromX, to.Foot - from.Foot);
        facets.Extend(1)[0] = new Facet(
            span,
            startHeight,
            endHeight,
            reflected,
            Delay: 4 * startHeight * endHeight / (reflected + FastMath.Hypot(span, startHeight - endHeight)),
            From: isFirst ? double.NegativeInfinity : measure[0] - measure[1],
            To: isLast ? double.PositiveInfinity : measure[2] - measure[3],
            leastDetour,
            DepartureTurn: Turn(span, startHeight, endHeight),
            ArrivalTurn: Turn(span, endHeight, startHeight),
            FloorShare: groundShare * (1 - bank),
            BankShare: groundShare * bank,
            efr
        );
    }

    /// <summary>How far a slope is a bank, by how much faster it rises than the chord between the leg's feet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double BankPart(double cos, double sin, double chordRun, double chordRise)
    {
        double tilt = (sin * chordRun) - (cos * chordRise);
        return tilt <= 0 ? 0 : Ramp.Smooth(tilt / FastMath.Hypot(chordRun, chordRise), 0, BankSlope);
    }

    /// <summary>Radians between the other end of the leg and its image in the ground, as one end sees them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Turn(double span, double ownHeight, double otherHeight) =>
        FastMath.Angle(
            2 * otherHeight * Math.Abs(span),
            (span * span) + (ownHeight * ownHeight) - (otherHeight * otherHeight)
        );
}
