using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>A thin wall.</summary>
public sealed record NoiseBarrier : RaisedLine
{
    /// <summary>
    /// Whether it stands on a bridge or viaduct, so that sound can pass under it and it does not shape the ground.
    /// </summary>
    public bool OnStructure { get; init; }

    /// <summary>The face on the left, looking along the path.</summary>
    public Absorption LeftFace { get; init; } = Absorption.None;

    /// <summary>The face on the right.</summary>
    public Absorption RightFace { get; init; } = Absorption.None;

    /// <summary>The heights that a design may choose from. With any, it is abatement that is only proposed.</summary>
    public ImmutableArray<Length> DesignHeights { get; init; } = [];

    /// <summary>
    /// A height for each segment of the path, in place of the other heights, so that the top steps at the points; or
    /// none.
    /// </summary>
    public ImmutableArray<Length> SegmentHeights { get; init; } = [];

    /// <summary>The study areas that it is for. Proposed walls that serve one area are judged together.</summary>
    public ImmutableArray<string> Serves { get; init; } = [];

    /// <summary>What a square metre of it costs, in any currency.</summary>
    public double? PricePerSquareMetre { get; init; }

    /// <summary>The American spelling of <see cref="PricePerSquareMetre"/>.</summary>
    [Alias]
    public double? PricePerSquareMeter
    {
        get => PricePerSquareMetre;
        init => PricePerSquareMetre = value;
    }

    /// <inheritdoc/>
    public override string Kind => "barrier";

    /// <summary>Whether it is abatement, so that impacts are counted without it.</summary>
    internal bool IsProposed => !DesignHeights.IsEmpty;

    /// <summary>Square metres of one face.</summary>
    internal double FaceArea =>
        Enumerable
            .Range(0, Path.Length - 1)
            .Sum(segment => (Path[segment + 1].Plan - Path[segment].Plan).Length * MeanMetresOf(segment));

    /// <summary>The mean height of the segment of the path with this index.</summary>
    internal double MeanMetresOf(int segment) =>
        SegmentHeights.IsEmpty ? (MetresAt(segment) + MetresAt(segment + 1)) / 2 : SegmentHeights[segment].Metres;

    /// <summary>A copy with a height for each segment.</summary>
    internal NoiseBarrier Stepped(ImmutableArray<Length> heights) =>
        this with
        {
            SegmentHeights = heights,
            PointHeights = [],
            Height = heights.DefaultIfEmpty().MaxBy(height => height.Metres),
        };

    /// <summary>The wall as walls that do not step: one for each run of segments of the same height.</summary>
    internal IEnumerable<NoiseBarrier> Unstepped()
    {
        if (SegmentHeights.IsEmpty)
        {
            return [this];
        }

        List<NoiseBarrier> runs = [];
        int firstPoint = 0;
        for (int point = 1; point <= SegmentHeights.Length; point++)
        {
            Length height = SegmentHeights[firstPoint];
            bool runEndsHere = point == SegmentHeights.Length || SegmentHeights[point] != height;
            if (runEndsHere)
            {
                runs.Add(Level(height) with { Path = Path[firstPoint..(point + 1)] });
                firstPoint = point;
            }
        }

        return runs;
    }

    internal override NoiseBarrier MapHeights(Func<Length, Length> change)
    {
        var wall = (NoiseBarrier)base.MapHeights(change);
        return wall with { SegmentHeights = [.. SegmentHeights.Select(change)] };
    }

    internal override NoiseBarrier Level(Length height) =>
        this with
        {
            Height = height,
            PointHeights = [],
            SegmentHeights = [],
        };

    /// <inheritdoc/>
    public override string ToString() => RecordText.Of(this);
}
