using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>
/// Something that stands along a line. Its path gives the elevation of its base, which also shapes the ground.
/// </summary>
public abstract record RaisedLine : LineObject
{
    private protected RaisedLine() { }

    /// <summary>The height above the base; zero leaves only a line on the ground.</summary>
    public required Length Height { get; init; }

    /// <summary>A height for each point of the path, in place of <see cref="Height"/>; or none.</summary>
    public ImmutableArray<Length> PointHeights { get; init; } = [];

    /// <summary>The height at the point of the path with this index.</summary>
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
