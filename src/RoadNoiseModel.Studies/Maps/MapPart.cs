namespace RoadNoiseModel.Studies.Maps;

/// <summary>One of several equal shares of a map's tiles, for one machine to make.</summary>
public sealed record MapPart
{
    /// <summary>Names a part, such as the second of eight.</summary>
    /// <param name="number">Which part it is, from 1.</param>
    /// <param name="count">How many parts there are.</param>
    /// <exception cref="ArgumentOutOfRangeException">The number is not from 1 to the count.</exception>
    public MapPart(int number, int count)
    {
        Guard.Between(number, 1, count);
        Number = number;
        Count = count;
    }

    /// <summary>The part that holds every tile.</summary>
    public static MapPart Whole { get; } = new(1, 1);

    /// <summary>Which part it is, from 1.</summary>
    public int Number { get; }

    /// <summary>How many parts there are.</summary>
    public int Count { get; }

    /// <summary>Tiles are dealt out in turn, so that each part gets its share of the slow ones by the roads.</summary>
    internal bool Holds(int tile) => tile % Count == Number - 1;
}
