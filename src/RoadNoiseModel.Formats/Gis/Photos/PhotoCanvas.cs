using System.Numerics;
using System.Runtime.CompilerServices;
using BitMiracle.LibJpeg.Classic;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>A picture of a view of the site, north up, which starts white and has photographs laid on it.</summary>
internal sealed class PhotoCanvas
{
    /// <summary>Of 100. Beneath a plan's lines, a higher quality shows only in the size of the report.</summary>
    private const int JpegQuality = 80;

    /// <summary>Pixels between those that are projected exactly. Over so few, a projection is straight.</summary>
    private const int ExactEvery = 64;

    /// <summary>Pixels by which a photograph is widened, so that rounding leaves no gap between tiles.</summary>
    private const double EdgeTolerance = 1e-3;

    private const int Colours = PhotoBands.RedGreenBlue;

    private readonly Box view;
    private readonly byte[][] levels;

    public PhotoCanvas(Box view, int columns, int rows)
    {
        this.view = view;
        Columns = columns;
        Rows = rows;
        levels = [.. Enumerable.Range(0, rows).Select(_ => Enumerable.Repeat(Pixel.Full, columns * Colours).ToArray())];
    }

    public int Columns { get; }

    public int Rows { get; }

    public Pixel this[int column, int row] =>
        levels[row].AsSpan(column * Colours) is [byte red, byte green, byte blue, ..]
            ? new Pixel(red, green, blue, Pixel.Full)
            : throw new ArgumentOutOfRangeException(nameof(column));

    /// <summary>The size in metres of a pixel.</summary>
    private Vec2 Step => new(2 * view.Half.X / Columns, 2 * view.Half.Y / Rows);

    /// <summary>How many of a photograph's columns and rows one pixel of the picture spans.</summary>
    public Vec2 PixelSizeIn(PhotoPlace place)
    {
        Vec2 middle = place.InPhoto(view.Centre);
        Vec2 east = place.InPhoto(view.Centre + new Vec2(Step.X, 0)) - middle;
        Vec2 north = place.InPhoto(view.Centre + new Vec2(0, Step.Y)) - middle;
        return new Vec2(double.Hypot(east.X, north.X), double.Hypot(east.Y, north.Y));
    }

    /// <summary>Lays a photograph over the pixels whose middles lie in it.</summary>
    public void Draw(AerialPhoto photo, PhotoPatch patch, CancellationToken cancellation)
    {
        Vec2 size = PixelSizeIn(photo.Place);
        Box onCanvas = Box.Around(OnCanvas(photo.Place.Bounds.Low), OnCanvas(photo.Place.Bounds.High));
        PixelWindow reached = new PixelWindow(0, 0, Columns, Rows).Under(onCanvas);
        PixelWindow squares = reached.InCells(ExactEvery, ExactEvery);
        for (int down = squares.Top; down < squares.Bottom; down++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int across = squares.Left; across < squares.Right; across++)
            {
                DrawSquare(photo, patch, size, across * ExactEvery, down * ExactEvery);
            }
        }
    }

    /// <summary>The picture as a baseline JPEG file.</summary>
    public byte[] ToJpeg()
    {
        using var file = new MemoryStream();
        var encoder = new jpeg_compress_struct
        {
            Image_width = Columns,
            Image_height = Rows,
            Input_components = Colours,
            In_color_space = J_COLOR_SPACE.JCS_RGB,
        };
        encoder.jpeg_set_defaults();
        encoder.jpeg_set_quality(JpegQuality, force_baseline: true);
        encoder.jpeg_stdio_dest(file);
        encoder.jpeg_start_compress(write_all_tables: true);
        encoder.jpeg_write_scanlines(levels, Rows);
        encoder.jpeg_finish_compress();
        return file.ToArray();
    }

    private Vec2 OnCanvas(Vec2 point) => new((point.X - view.Low.X) / Step.X, (view.High.Y - point.Y) / Step.Y);

    private Vec2 MiddleOf(int column, int row) =>
        new(view.Low.X + ((column + 0.5) * Step.X), view.High.Y - ((row + 0.5) * Step.Y));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawSquare(AerialPhoto photo, PhotoPatch patch, Vec2 size, int left, int top)
    {
        int right = Math.Min(left + ExactEvery, Columns);
        int bottom = Math.Min(top + ExactEvery, Rows);
        Vec2 topLeft = photo.Place.InPhoto(MiddleOf(left, top));
        Vec2 topRight = photo.Place.InPhoto(MiddleOf(right, top));
        Vec2 downLeft = photo.Place.InPhoto(MiddleOf(left, bottom)) - topLeft;
        Vec2 downRight = photo.Place.InPhoto(MiddleOf(right, bottom)) - topRight;
        var half = new Vec2(photo.Columns / 2.0, photo.Rows / 2.0);
        var image = new Box(half, half);
        for (int row = top; row < bottom; row++)
        {
            double share = (double)(row - top) / (bottom - top);
            Vec2 start = topLeft + (downLeft * share);
            Vec2 along = (topRight + (downRight * share) - start) * (1.0 / (right - left));
            for (int column = left; column < right; column++)
            {
                Vec2 inPhoto = start + (along * (column - left));
                if (image.Touches(Box.Around(inPhoto, EdgeTolerance)))
                {
                    Cover(levels[row].AsSpan(column * Colours, Colours), patch.MeanAround(inPhoto, size));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Cover(Span<byte> colour, Vector4 weighted)
    {
        float showing = 1 - (weighted.W / Pixel.Full);
        colour[0] = Pixel.Rounded(weighted.X + (showing * colour[0]));
        colour[1] = Pixel.Rounded(weighted.Y + (showing * colour[1]));
        colour[2] = Pixel.Rounded(weighted.Z + (showing * colour[2]));
    }
}
