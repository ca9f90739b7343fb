using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>
/// The boxes of a drawing that hold something already, sorted into squares so that a search is quick.
/// </summary>
internal sealed class TakenRoom
{
    /// <summary>Points; about the length of a label.</summary>
    private const double Side = 24;

    private readonly Dictionary<Square, List<Box>> squares = [];

    public void Add(Box box)
    {
        foreach (Square square in SquaresOf(box))
        {
            squares.TryAdd(square, []);
            squares[square].Add(box);
        }
    }

    public bool Touches(Box box) =>
        SquaresOf(box)
            .Any(square =>
                squares.TryGetValue(square, out List<Box>? boxes) && boxes.Exists(other => other.Touches(box))
            );

    private static IEnumerable<Square> SquaresOf(Box box)
    {
        for (long column = IndexOf(box.Low.X); column <= IndexOf(box.High.X); column++)
        {
            for (long row = IndexOf(box.Low.Y); row <= IndexOf(box.High.Y); row++)
            {
                yield return new Square(column, row);
            }
        }
    }

    private static long IndexOf(double coordinate) => (long)Math.Floor(coordinate / Side);

    private readonly record struct Square(long Column, long Row);
}
