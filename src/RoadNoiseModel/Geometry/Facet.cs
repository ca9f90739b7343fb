namespace RoadNoiseModel.Geometry;

/// <summary>A flat triangle in space.</summary>
internal readonly record struct Facet(Vec3 A, Vec3 B, Vec3 C)
{
    /// <summary>Twice the area in plan; negative where the corners run clockwise.</summary>
    public double TwiceSignedArea => (B.Plan - A.Plan).Cross(C.Plan - A.Plan);

    public Box Bounds => Box.Around(A.Plan, B.Plan, C.Plan);

    /// <summary>The elevation of the face at a place, by barycentric weights; null outside it.</summary>
    /// <param name="place">The place in plan.</param>
    /// <param name="margin">
    /// How far outside still counts, as a part of the triangle's size, so that rounding leaves no gap between faces.
    /// </param>
    public double? ElevationAt(Vec2 place, double margin)
    {
        Vec2 offset = place - A.Plan;
        double twiceArea = TwiceSignedArea;
        double weightOfB = offset.Cross(C.Plan - A.Plan) / twiceArea;
        double weightOfC = (B.Plan - A.Plan).Cross(offset) / twiceArea;
        double weightOfA = 1 - weightOfB - weightOfC;
        bool isInside = weightOfA >= -margin && weightOfB >= -margin && weightOfC >= -margin;
        return isInside ? A.Z + (weightOfB * (B.Z - A.Z)) + (weightOfC * (C.Z - A.Z)) : null;
    }
}
