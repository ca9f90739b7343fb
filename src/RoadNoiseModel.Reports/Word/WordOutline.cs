using System.Xml.Linq;
using RoadNoiseModel.Geometry;
using static RoadNoiseModel.Reports.DrawingXml;

namespace RoadNoiseModel.Reports;

/// <summary>Writes an <see cref="Outline"/> as a freeform shape.</summary>
internal static class WordOutline
{
    /// <summary>A path's coordinates are whole numbers of these steps, which are finer than a printer's dots.</summary>
    private const int StepsPerPoint = 100;

    /// <summary>Points. A path is scaled to its shape, so even a level line needs a box with some height.</summary>
    private const double LeastSize = 1;

    /// <summary>DrawingML gives a ratio in thousandths of a percent.</summary>
    private const int WholeRatio = 100_000;

    /// <summary>Null if there is nothing to draw.</summary>
    public static XElement? Of(Outline outline, Vec2 drawingSize, XAttribute[] identity)
    {
        Vec2[][] lines = [.. outline.Lines.Where(line => line.Length > 1)];
        if (lines.Length == 0)
        {
            return null;
        }

        Paint paint = outline.Paint;
        Box box = BoxOf(lines, drawingSize);
        XElement geometry = A(
            "custGeom",
            A("avLst"),
            A("gdLst"),
            A("ahLst"),
            A("cxnLst"),
            A("rect", Is("l", "l"), Is("t", "t"), Is("r", "r"), Is("b", "b")),
            A("pathLst", Path(lines, box, isFilled: paint.Fill is not null))
        );
        return Wps(
            "wsp",
            Wps("cNvPr", identity),
            Wps("cNvSpPr"),
            Wps("spPr", Place(box), geometry, Fill(paint.Fill, paint.FillOpacity), Stroke(paint)),
            Wps("bodyPr")
        );
    }

    private static Box BoxOf(Vec2[][] lines, Vec2 drawingSize)
    {
        Box tight = Box.Around([.. lines.SelectMany(line => line)]);
        var low = new Vec2(
            Math.Min(tight.Low.X, drawingSize.X - LeastSize),
            Math.Min(tight.Low.Y, drawingSize.Y - LeastSize)
        );
        return Box.Around(low, low + new Vec2(LeastSize, LeastSize), tight.High);
    }

    /// <summary>All the rings share one path, since only then is a ring within a ring a hole.</summary>
    private static XElement Path(Vec2[][] lines, Box box, bool isFilled)
    {
        XElement Point(Vec2 point) => A("pt", Is("x", Steps(point.X - box.Low.X)), Is("y", Steps(point.Y - box.Low.Y)));

        Vec2 size = box.Half * 2;
        XElement path = A("path", Is("w", Steps(size.X)), Is("h", Steps(size.Y)), isFilled ? null : Is("fill", "none"));
        foreach (Vec2[] line in lines)
        {
            path.Add(A("moveTo", Point(line[0])));
            path.Add(line.Skip(1).Select(point => A("lnTo", Point(point))));
            path.Add(isFilled || line[0] == line[^1] ? A("close") : null);
        }

        return path;
    }

    private static XElement Fill(string? color, double opacity)
    {
        if (color is null)
        {
            return A("noFill");
        }

        XElement? alpha = opacity < 1 ? A("alpha", Is("val", Ratio(opacity))) : null;
        return A("solidFill", A("srgbClr", Is("val", WordXml.Hex(color)), alpha));
    }

    private static XElement Stroke(Paint paint)
    {
        if (paint.Stroke is null || paint.Width <= 0)
        {
            return A("ln", A("noFill"));
        }

        // Dashes are measured in widths of the stroke.
        XElement? dashes = paint.Dashes is (double dash, double gap)
            ? A("custDash", A("ds", Is("d", Ratio(dash / paint.Width)), Is("sp", Ratio(gap / paint.Width))))
            : null;
        return A("ln", Is("w", Emu(paint.Width)), Is("cap", "flat"), Fill(paint.Stroke, 1), dashes, A("round"));
    }

    private static int Steps(double points) => (int)Math.Round(points * StepsPerPoint);

    private static int Ratio(double ratio) => (int)Math.Round(ratio * WholeRatio);
}
