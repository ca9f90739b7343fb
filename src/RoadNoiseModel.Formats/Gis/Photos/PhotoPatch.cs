using System.Numerics;
using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>A decoded part of a photograph, in cells that may each be the mean of many pixels.</summary>
/// <param name="cells">The cells that it holds, counted from the photograph's corner.</param>
/// <param name="cellSize">The width and height of a cell in the photograph's pixels.</param>
internal sealed class PhotoPatch(PixelWindow cells, Vec2 cellSize)
{
    private readonly Pixel[] colours = new Pixel[cells.Count];

    public PixelWindow Cells => cells;

    public Vec2 CellSize => cellSize;

    /// <summary>The cells of a row, which is counted from the photograph's top.</summary>
    public Span<Pixel> Row(int row) => colours.AsSpan((row - cells.Top) * cells.Columns, cells.Columns);

    /// <summary>Makes it clear where another patch of the same cells is clear.</summary>
    public void HideBy(PhotoPatch mask)
    {
        for (int at = 0; at < colours.Length; at++)
        {
            colours[at].Opacity = Math.Min(colours[at].Opacity, mask.colours[at].Opacity);
        }
    }

    /// <summary>
    /// The mean over a box, in the form of <see cref="Pixel.Weighted"/>. The box is made at least a cell wide, and the
    /// mean over that is bilinear interpolation.
    /// </summary>
    /// <param name="middle">The box's middle, in the photograph's pixels.</param>
    /// <param name="size">Its width and height in those pixels.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector4 MeanAround(Vec2 middle, Vec2 size)
    {
        (float left, float right) = Span((middle.X / cellSize.X) - cells.Left, size.X / cellSize.X, cells.Columns);
        (float top, float bottom) = Span((middle.Y / cellSize.Y) - cells.Top, size.Y / cellSize.Y, cells.Rows);
        if (!(right > left && bottom > top))
        {
            return Vector4.Zero;
        }

        Vector4 sum = Vector4.Zero;
        for (int row = (int)top; row < bottom; row++)
        {
            float height = float.MinNative(row + 1, bottom) - float.MaxNative(row, top);
            int rowStart = row * cells.Columns;
            for (int column = (int)left; column < right; column++)
            {
                float width = float.MinNative(column + 1, right) - float.MaxNative(column, left);
                sum += colours[rowStart + column].Weighted * (width * height);
            }
        }

        return sum / ((right - left) * (bottom - top));
    }

    /// <summary>The ends of a box along one side, in cells, within the patch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (float Start, float End) Span(double middle, double length, int count)
    {
        double half = double.MaxNative(1, length) / 2;
        return ((float)double.MaxNative(0, middle - half), (float)double.MinNative(count, middle + half));
    }
}
