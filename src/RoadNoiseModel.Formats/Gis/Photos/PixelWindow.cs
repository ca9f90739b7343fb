using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>A rectangle of an image's pixels. The right column and the bottom row are the first beyond it.</summary>
internal readonly record struct PixelWindow(int Left, int Top, int Right, int Bottom)
{
    public int Columns => Right - Left;

    public int Rows => Bottom - Top;

    public long Count => (long)Columns * Rows;

    public bool IsEmpty => Columns <= 0 || Rows <= 0;

    /// <summary>The pixels of this window that a box touches. The box is in columns and rows.</summary>
    public PixelWindow Under(Box box) =>
        new(
            (int)Math.Clamp(Math.Floor(box.Low.X), Left, Right),
            (int)Math.Clamp(Math.Floor(box.Low.Y), Top, Bottom),
            (int)Math.Clamp(Math.Ceiling(box.High.X), Left, Right),
            (int)Math.Clamp(Math.Ceiling(box.High.Y), Top, Bottom)
        );

    public PixelWindow Within(PixelWindow other) =>
        new(
            Math.Max(Left, other.Left),
            Math.Max(Top, other.Top),
            Math.Min(Right, other.Right),
            Math.Min(Bottom, other.Bottom)
        );

    public bool Contains(PixelWindow other) => Within(other) == other;

    public PixelWindow Grown(int margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    /// <summary>The cells that it touches, where a cell is so many pixels wide and high.</summary>
    public PixelWindow InCells(int columns, int rows) =>
        new(Left / columns, Top / rows, ((Right - 1) / columns) + 1, ((Bottom - 1) / rows) + 1);
}
