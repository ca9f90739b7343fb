using RoadNoiseModel.Geometry;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies;

/// <summary>What a page shows of one receiver.</summary>
/// <param name="Receiver">With its elevation.</param>
/// <param name="Outcome">Its level.</param>
/// <param name="Sources">The loudest few, from the loudest down.</param>
/// <param name="Section">Null where there is no level.</param>
/// <param name="Paths">How many sound paths it took, which measures the work.</param>
internal sealed record ReceiverView(
    Receiver Receiver,
    Outcome Outcome,
    SourceLevel[] Sources,
    SectionView? Section,
    int Paths
)
{
    /// <summary>For all the receivers of a site, or only for the one at an index.</summary>
    public static ReceiverView[] Of(
        Site site,
        PredictionOptions options,
        CancellationToken cancellation,
        int? only = null
    ) => ReceiverViewer.Visit(site, only, options, cancellation);

    public static ReceiverView WithoutLevel(Receiver receiver, string reason) =>
        new(receiver, new Outcome(null, reason), Sources: [], Section: null, Paths: 0);
}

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
