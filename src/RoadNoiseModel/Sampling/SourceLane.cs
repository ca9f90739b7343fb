using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Tracing;
using Eight = System.Runtime.Intrinsics.Vector256<float>;

namespace RoadNoiseModel.Sampling;

/// <summary>A lane that carries traffic, with what the sampling needs to know of it.</summary>
internal sealed class SourceLane
{
    /// <param name="path">Its centre line.</param>
    /// <param name="traffic">What it carries.</param>
    /// <param name="heightSet">A number that it shares with the lanes that have the same heights.</param>
    public SourceLane(LanePath path, LaneTraffic traffic, int heightSet)
    {
        Path = path;
        Index = traffic.Lane;
        Heights = traffic.Heights;
        HeightSet = heightSet;
        Strengths = traffic.Strengths;
        Importance = traffic.Importance;
        Unevenness = traffic.Unevenness;
        OctaveStrengths = [.. Strengths.Chunk(Bands.Padded).Select(bands => Octaves.Sum(bands))];
    }

    /// <summary>Its place among the scene's lanes.</summary>
    public int Index { get; }

    public LanePath Path { get; }

    /// <inheritdoc cref="LaneTraffic.Heights"/>
    public double[] Heights { get; }

    public int HeightSet { get; }

    /// <inheritdoc cref="LaneTraffic.Strengths"/>
    public float[] Strengths { get; }

    /// <summary>The same by octave, for each height.</summary>
    public Eight[] OctaveStrengths { get; }

    /// <summary>The sum of its strengths.</summary>
    public double Importance { get; }

    public Unevenness Unevenness { get; }
}
