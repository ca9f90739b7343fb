using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Paths;

/// <summary>One face of a wall or building, from its base at A to its base at B. It faces left.</summary>
internal sealed record Reflector(Vec3 A, Vec3 B, double HeightA, double HeightB, float[] Reflectance, SiteObject Owner)
{
    public Vec2 Normal { get; } = (B.Plan - A.Plan).Unit.Left;

    /// <summary>Over all bands, for guesses.</summary>
    public double MeanReflectance { get; } = Reflectance.Average();

    /// <summary>The elevation in metres of its highest point.</summary>
    public double Top { get; } = Math.Max(A.Z + HeightA, B.Z + HeightB);

    public bool IsFacade { get; } = Owner is Building;

    /// <summary>The closed barrier that it is a face of, if it is.</summary>
    public Enclosure? Enclosure { get; init; }

    /// <summary>Whether it looks into that enclosure.</summary>
    public bool IsInner { get; init; }

    public bool OnStructure { get; } = Owner is NoiseBarrier { OnStructure: true };

    /// <summary>Metres, with its image in the ground that it stands on.</summary>
    public double ReflectingHeight => Math.Max(HeightA, HeightB) * (OnStructure ? 1 : 2);

    /// <summary>Whether it belongs to a solid, which reflects a path once, alone, and only from the outside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSolidTo(Vec2 ear) => IsFacade || (Enclosure is not null && Enclosure.IsSolidTo(ear));

    /// <summary>Metres in front of the face; negative behind it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Clearance(Vec2 point) => Normal.Dot(point - A.Plan);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec2 Image(Vec2 point) => point - (Normal * (2 * Clearance(point)));
}
