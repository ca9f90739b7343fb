namespace RoadNoiseModel.Propagation;

/// <summary>
/// Ground of one kind in one plane, seen from the two ends of a leg. It may come in several parts, as a street does
/// between buildings. Lengths are metres in its own plane, and angles are radians.
/// </summary>
internal struct Facet
{
    /// <summary>Distance between the feet of the two ends.</summary>
    public double Span;

    // Heights of the leg's ends over the plane.
    public double StartHeight;
    public double EndHeight;

    /// <summary>Length of the reflected ray.</summary>
    public double Reflected;

    /// <summary>Its excess over the direct ray.</summary>
    public double Delay;

    /// <summary>The least excess over the reflected ray of any ray that touches a part.</summary>
    public double LeastDetour;

    // How far under the direct ray the reflected one leaves, and arrives.
    public double DepartureTurn;
    public double ArrivalTurn;

    /// <summary>Its share in the floor reflection, 0 to 1.</summary>
    public double FloorShare;

    /// <summary>Its share in the reflection from ground that rises toward the leg's end.</summary>
    public double BankShare;

    /// <summary>Its flow resistivity in cgs rayls.</summary>
    public double Efr;

    /// <summary>The index of the last of its parts in the plan.</summary>
    public int LastPart;
}

/// <summary>One unbroken piece of a facet.</summary>
/// <param name="From">Where it begins, in the measure that weights the ground; docs/method.md, equation 3.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Before">The index of the facet's part before it, if there is one.</param>
internal readonly record struct FacetPart(double From, double To, int? Before);
