namespace RoadNoiseModel.Propagation;

/// <summary>A point that rays pass through: the source, the receiver, or a corner of the profile.</summary>
/// <param name="X">Metres from the source.</param>
/// <param name="Z">Elevation in metres.</param>
/// <param name="Foot">Elevation of the ground that it stands on.</param>
/// <param name="Index">The profile point at or under it.</param>
internal readonly record struct Node(double X, double Z, double Foot, int Index)
{
    public double DistanceTo(in Node other) =>
        Math.Sqrt(((other.X - X) * (other.X - X)) + ((other.Z - Z) * (other.Z - Z)));
}
