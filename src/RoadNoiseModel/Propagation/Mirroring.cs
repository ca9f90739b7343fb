using System.Numerics;
using System.Runtime.CompilerServices;
using static RoadNoiseModel.Propagation.WaveFunctions;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Propagation;

/// <summary>
/// The ray that a <see cref="Facet"/> reflects, in each band of a group. Its parts are named as the facet's.
/// </summary>
internal readonly struct Mirroring
{
    /// <summary>Meters; keeps a ray along the ground from dividing by zero.</summary>
    private const float Hair = 1e-6f;

    public readonly Floats StartHeight;
    public readonly Floats EndHeight;
    public readonly Floats Reflected;
    public readonly Floats Delay;
    public readonly Floats DepartureTurn;
    public readonly Floats ArrivalTurn;

    /// <summary>Of the grazing angle.</summary>
    public readonly Floats Sine;

    /// <summary>The direct ray's length over the reflected one's.</summary>
    public readonly Floats Spreading;

    /// <summary>In still air.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Mirroring(in Facet facet)
    {
        StartHeight = All(facet.StartHeight);
        EndHeight = All(facet.EndHeight);
        Reflected = All(facet.Reflected);
        Delay = All(facet.Delay);
        DepartureTurn = All(facet.DepartureTurn);
        ArrivalTurn = All(facet.ArrivalTurn);
        Sine = All((facet.StartHeight + facet.EndHeight) / facet.Reflected);
        Spreading = All(1 - (facet.Delay / facet.Reflected));
    }

    /// <summary>
    /// For rays of some curvature; docs/method.md, equation 11. They meet the ground as straight rays would from ends
    /// that are higher or lower.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Mirroring(in Facet facet, Floats curvature)
    {
        Floats trueStart = All(facet.StartHeight);
        Floats trueEnd = All(facet.EndHeight);
        Floats sag = curvature * (float)(facet.Span * facet.Span / 2);

        // The part of the span before the point of reflection: first for straight rays, and then once more.
        float straight = (float)((facet.StartHeight + Hair) / (facet.StartHeight + facet.EndHeight + (2 * Hair)));
        Floats start = Apparent(trueStart, sag * (straight * straight));
        Floats end = Apparent(trueEnd, sag * ((1 - straight) * (1 - straight)));
        Floats before = (start + All(Hair)) / (start + end + All(2 * Hair));
        Floats after = Floats.One - before;
        start = Apparent(trueStart, sag * before * before);
        end = Apparent(trueEnd, sag * after * after);

        Floats spanSquared = All((facet.Span * facet.Span) + Hair);
        Floats direct = Vector.SquareRoot(spanSquared + ((start - end) * (start - end)));
        StartHeight = start;
        EndHeight = end;
        Reflected = Vector.SquareRoot(spanSquared + ((start + end) * (start + end)));
        Delay = 4 * start * end / (Reflected + direct);

        Floats inverse = Floats.One / Reflected;
        Floats turnPerMeter = inverse * inverse * (float)(2 * Math.Abs(facet.Span));
        DepartureTurn = All(facet.DepartureTurn) + ((end - trueEnd) * turnPerMeter);
        ArrivalTurn = All(facet.ArrivalTurn) + ((start - trueStart) * turnPerMeter);
        Sine = (start + end) * inverse;
        Spreading = direct * inverse;
    }

    /// <summary>
    /// A height that falls never reaches zero, since the shadow past the horizon is a term of its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Apparent(Floats height, Floats rise)
    {
        Floats raised = height + Vector.MaxNative(Floats.Zero, rise);
        return Vector.LessThanAny(rise, Floats.Zero)
            ? raised * (height + All(Hair)) / (height + All(Hair) - Vector.MinNative(Floats.Zero, rise))
            : raised;
    }
}
