namespace RoadNoiseModel.Reports;

/// <summary>A size of type for tables, in points, with the ending of the names of its styles in styles.xml.</summary>
internal sealed record WordTableSize(double Points, string Ending)
{
    /// <summary>From the largest to the smallest.</summary>
    public static IReadOnlyList<WordTableSize> All { get; } = [new(9, ""), new(8, "Small"), new(7, "Smallest")];

    public string Style(bool isNumber) => (isNumber ? "TableNumber" : "TableText") + Ending;
}
