using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>Chooses a map's cells, with an area and a spacing where the options give none.</summary>
internal static class MapLayout
{
    /// <summary>Metres around the objects of a site that a map covers by default.</summary>
    private const double Margin = 100;

    /// <summary>About how many cells a map has when no spacing is given.</summary>
    private const double UsualCells = 20_000;

    /// <summary>Metres added to each side's length for the default spacing, so that a lone road has a width.</summary>
    private const double ExtraSide = 100;

    /// <summary>A value that passes a round one by only this part of itself, through rounding, is that one.</summary>
    private const double RoundingSlack = 1e-9;

    private static readonly double[] RoundDigits = [1, 2, 5, 10];

    public static Lattice CellsOf(MapSubject subject, MapOptions options)
    {
        Box box = (options.Area ?? AroundObjects(subject, options)).Box;
        double cell = options.Spacing?.Metres ?? UsualSpacing(box, options.SpacingUnit.Metres);
        return options.Area is null ? WithMargin(box, cell) : Lattice.Over(box.Low, box.High, cell);
    }

    /// <summary>What the cells cover, to their outer edges.</summary>
    public static Box Bounds(this Lattice cells) =>
        Box.Around(cells.Centre(-0.5, -0.5), cells.Centre(cells.Columns - 0.5, cells.Rows - 0.5));

    private static MapArea AroundObjects(MapSubject subject, MapOptions options) =>
        MapArea.Around(
            subject.Sites.Concat(options.AlignWith).SelectMany(site => site.Objects).SelectMany(item => item.Points)
        );

    private static double UsualSpacing(Box box, double unitMetres)
    {
        double width = (2 * box.Half.X) + ExtraSide;
        double height = (2 * box.Half.Y) + ExtraSide;
        double metres = Math.Sqrt(width * height / UsualCells);
        return unitMetres * RoundUp(metres / unitMetres);
    }

    /// <summary>The least of 1, 2, 5, 10, 20 ... that is no less than a value.</summary>
    private static double RoundUp(double value)
    {
        double powerOfTen = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return RoundDigits.Select(digit => digit * powerOfTen).First(round => round >= value * (1 - RoundingSlack));
    }

    /// <summary>Cells over a box and the margin, with their edges at multiples of their size.</summary>
    private static Lattice WithMargin(Box box, double cell)
    {
        double Down(double coordinate) => Math.Floor((coordinate - Margin) / cell) * cell;
        double Up(double coordinate) => Math.Ceiling((coordinate + Margin) / cell) * cell;

        var southWest = new Vec2(Down(box.Low.X), Down(box.Low.Y));
        var northEast = new Vec2(Up(box.High.X), Up(box.High.Y));
        return Lattice.Over(southWest, northEast, cell);
    }
}
