using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Paths;

/// <summary>A straight piece of a top that may screen: of a wall, a roof, a berm, a road's edge or terrain.</summary>
/// <param name="Start">One end, at the elevation of the top.</param>
/// <param name="End">The other end.</param>
/// <param name="Line">The line or outline that it is part of.</param>
/// <param name="Underside">Metres of elevation under which sound passes, or null if it stands on the ground.</param>
internal readonly record struct Ridge(Vec3 Start, Vec3 End, RidgeLine Line, double? Underside)
{
    public double Top => Math.Max(Start.Z, End.Z);
}

/// <summary>The ridges that follow on from each other, by their indexes. An outline runs anticlockwise.</summary>
internal readonly record struct RidgeLine(int First, int Last, bool IsOutline)
{
    public int? After(int ridge)
    {
        if (ridge < Last)
        {
            return ridge + 1;
        }

        return IsOutline ? First : null;
    }

    public int? Before(int ridge)
    {
        if (ridge > First)
        {
            return ridge - 1;
        }

        return IsOutline ? Last : null;
    }
}

/// <summary>The top that stands highest in a view.</summary>
internal struct Blocker
{
    /// <summary>Whether anything rises above the line of sight.</summary>
    public bool Exists;

    /// <summary>Its rise over its distance, from the eye. Until one exists, that of the line of sight.</summary>
    public double Slope;

    /// <summary>Metres in plan from the eye, along the route.</summary>
    public double Distance;

    /// <summary>The index of its ridge; null for ground from an elevation grid.</summary>
    public int? Ridge;

    /// <summary>The leg of the route that it stands on, counted from the source.</summary>
    public int Leg;
}

/// <summary>A view from one end of a route toward the other.</summary>
/// <param name="EyeZ">The eye's elevation in metres.</param>
/// <param name="SightSlope">The rise over the run of the straight line to the other end.</param>
/// <param name="SourceDistance">Metres from the eye to the source: 0, or the length of the route.</param>
/// <param name="SourceZ">The elevation of the source's pavement.</param>
/// <param name="Ignored">A building that does not count, because the lane is drawn through it.</param>
internal readonly record struct View(
    double EyeZ,
    double SightSlope,
    double SourceDistance,
    double SourceZ,
    RidgeLine? Ignored
)
{
    /// <summary>Metres. A deck's edge this near a source at its level belongs to the source's own structure.</summary>
    private const double OwnDeckReach = 30;

    /// <summary>Whether a ridge this far from the eye stands in the way, by the profile's rules, roughly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Meets(in Ridge ridge, double distance)
    {
        if (Ignored is { } ignored && ignored.First == ridge.Line.First)
        {
            return false;
        }

        if (ridge.Underside is not double underside)
        {
            return true;
        }

        bool isOwnDeck = Math.Abs(distance - SourceDistance) < OwnDeckReach && SourceZ > underside;
        return isOwnDeck || EyeZ + (SightSlope * distance) > underside;
    }
}

/// <summary>One straight leg of a view.</summary>
/// <param name="From">Its end nearer the eye.</param>
/// <param name="Direction">A unit vector away from the eye.</param>
/// <param name="Length">Metres in plan.</param>
/// <param name="Offset">Metres along the route from the eye to where it starts.</param>
/// <param name="Index">Its place in the route, counted from the source.</param>
internal readonly record struct ViewLeg(Vec2 From, Vec2 Direction, double Length, double Offset, int Index);
