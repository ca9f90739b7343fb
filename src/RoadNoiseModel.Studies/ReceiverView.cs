using RoadNoiseModel.Geometry;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Studies;

/// <summary>What a page shows of one receiver, beside its level.</summary>
/// <param name="Sources">The loudest few, from the loudest down.</param>
/// <param name="Section">The ground between it and its loudest lane.</param>
internal sealed record ReceiverView(SourceLevel[] Sources, SectionView Section);

/// <summary>The level in dBA that one kind of vehicle on one roadway gives, named as in "I-70: auto".</summary>
internal sealed record SourceLevel(string Name, double Leq);

/// <summary>The vertical cut from the nearest point of a receiver's loudest lane to the receiver, in metres.</summary>
/// <param name="Roadway">The name of the lane's roadway.</param>
/// <param name="Start">That nearest point.</param>
/// <param name="Ground">The ground, with walls and buildings, by distance from the start.</param>
/// <param name="SourceHeights">Of the lane's sub-sources above the start, rising.</param>
/// <param name="Ear">The receiver's elevation.</param>
internal sealed record SectionView(
    string Roadway,
    Vec3 Start,
    ProfilePoint[] Ground,
    double[] SourceHeights,
    double Ear
)
{
    /// <summary>From the lane to the receiver, in plan.</summary>
    public double Length => Ground[^1].X;
}
