using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Paths;

/// <summary>A receiver's foot on the ground, and its height in metres.</summary>
internal readonly record struct Listener(Vec3 Foot, double Height)
{
    /// <summary>The deck over it, if there is one.</summary>
    public Shelter? Shelter { get; init; }

    public Vec3 Ear => Foot with { Z = Foot.Z + Height };

    public static Listener At(Receiver receiver) =>
        new(new Vec3(receiver.Position.Plan, receiver.Position.Z ?? 0), receiver.Height.Metres);
}
