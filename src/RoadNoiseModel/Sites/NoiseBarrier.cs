using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>Something that stands along a line. Its path gives the elevation of its base, which also shapes the ground.</summary>
public abstract record RaisedLine : LineObject
{
    private protected RaisedLine() { }

    /// <summary>The height above the base; zero leaves only a line on the ground.</summary>
    public required Length Height { get; init; }

    /// <summary>A height for each point of the path, in place of <see cref="Height"/>; or none.</summary>
    public ImmutableArray<Length> PointHeights { get; init; } = [];

    internal double MetresAt(int point) => (PointHeights.IsEmpty ? Height : PointHeights[point]).Metres;

    /// <summary>A copy with each of its heights changed.</summary>
    internal virtual RaisedLine MapHeights(Func<Length, Length> change) =>
        this with
        {
            Height = change(Height),
            PointHeights = [.. PointHeights.Select(change)],
        };

    /// <summary>A copy with one height all along.</summary>
    internal virtual RaisedLine Level(Length height) => this with { Height = height, PointHeights = [] };
}

/// <summary>A thin wall.</summary>
public sealed record NoiseBarrier : RaisedLine
{
    /// <summary>Whether it stands on a bridge or viaduct, so that sound can pass under it and it does not shape the ground.</summary>
    public bool OnStructure { get; init; }

    /// <summary>The face on the left, looking along the path.</summary>
    public Absorption LeftFace { get; init; } = Absorption.None;

    /// <summary>The face on the right.</summary>
    public Absorption RightFace { get; init; } = Absorption.None;

    /// <summary>The heights that a barrier design may choose from.</summary>
    public ImmutableArray<Length> DesignHeights { get; init; } = [];

    /// <summary>A height for each segment of the path, in place of the other heights, so that the top steps at the points; or none.</summary>
    public ImmutableArray<Length> SegmentHeights { get; init; } = [];

    /// <summary>What a square metre of it costs, in any currency.</summary>
    public double? PricePerSquareMetre { get; init; }

    /// <inheritdoc/>
    public override string Kind => "barrier";

    internal NoiseBarrier Stepped(ImmutableArray<Length> heights) =>
        this with
        {
            SegmentHeights = heights,
            PointHeights = [],
            Height = heights.DefaultIfEmpty().MaxBy(height => height.Metres),
        };

    /// <summary>The wall as walls that do not step.</summary>
    internal IEnumerable<NoiseBarrier> Unstepped()
    {
        if (SegmentHeights.IsEmpty)
        {
            yield return this;
        }

        for (int first = 0, end; first < SegmentHeights.Length; first = end)
        {
            end = first + SegmentHeights.Skip(first).TakeWhile(height => height == SegmentHeights[first]).Count();
            yield return Level(SegmentHeights[first]) with
            {
                Path = Path[first..(end + 1)],
            };
        }
    }

    internal override NoiseBarrier MapHeights(Func<Length, Length> change) =>
        (NoiseBarrier)base.MapHeights(change) with
        {
            SegmentHeights = [.. SegmentHeights.Select(change)],
        };

    internal override NoiseBarrier Level(Length height) =>
        this with
        {
            Height = height,
            PointHeights = [],
            SegmentHeights = [],
        };
}

/// <summary>A bank of earth, centred on its path, with sloping sides and ends.</summary>
public sealed record Berm : RaisedLine
{
    /// <summary>The width of its flat top.</summary>
    public Length TopWidth { get; init; }

    /// <summary>The run of the left side for each unit of rise, looking along the path; 2 by default.</summary>
    public double LeftSlope { get; init; } = 2;

    /// <summary>The same for the right side.</summary>
    public double RightSlope { get; init; } = 2;

    /// <summary>Its surface, or null for the ground around it.</summary>
    public Ground? Ground { get; init; }

    /// <inheritdoc/>
    public override string Kind => "berm";
}

/// <summary>A row of houses with gaps between them, for when their footprints are not known.</summary>
public sealed record BuildingRow : RaisedLine
{
    /// <summary>The part of the row's length that buildings fill, from 0 to 1.</summary>
    public required double Coverage { get; init; }

    /// <inheritdoc/>
    public override string Kind => "building_row";
}
