namespace RoadNoiseModel.Studies.Maps;

/// <summary>The area and the spacing of a map give it more cells than are allowed.</summary>
public sealed class TooManyCellsException : ArgumentException
{
    internal TooManyCellsException(long cells, long limit)
        : base(FormattableString.Invariant($"The map has {cells:N0} cells, which is past the limit of {limit:N0}."))
    {
        Cells = cells;
        Limit = limit;
    }

    /// <summary>How many cells the map would have.</summary>
    public long Cells { get; }

    /// <summary>How many it may have.</summary>
    public long Limit { get; }
}
