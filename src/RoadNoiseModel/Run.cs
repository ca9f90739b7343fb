namespace RoadNoiseModel;

/// <summary>Items that follow each other in a list.</summary>
internal readonly record struct Run(int First, int Count)
{
    public int End => First + Count;

    public static Run Between(int first, int end) => new(first, end - first);
}
