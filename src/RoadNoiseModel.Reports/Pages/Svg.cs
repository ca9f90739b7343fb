using System.Globalization;
using System.Text;
using RoadNoiseModel.Geometry;
using static System.FormattableString;
using static RoadNoiseModel.Reports.Markup;

namespace RoadNoiseModel.Reports;

/// <summary>Writes drawings and their shapes as SVG.</summary>
internal static class Svg
{
    /// <summary>The style sheet sizes it by <c>--points</c>, its width on paper.</summary>
    public static string Of(Drawing drawing) =>
        Invariant($"<svg role=\"img\" viewBox=\"0 0 {drawing.Width:0.#} {drawing.Height:0.#}\" ")
        + Invariant($"style=\"--points:{drawing.Width:0}\" aria-label=\"{Escape(drawing.Description)}\">")
        + string.Concat(drawing.Shapes.Select(Of))
        + "</svg>";

    public static string Of(Shape shape) =>
        shape switch
        {
            Outline outline => Of(outline, title: null),
            Label label => Text(label),
            _ => Image((Photo)shape),
        };

    /// <summary>The title shows when the mouse rests on it.</summary>
    public static string Of(Outline outline, string? title)
    {
        if (outline.Lines.Count == 0)
        {
            return "";
        }

        var path = new StringBuilder("<path d=\"");
        foreach (Vec2[] line in outline.Lines)
        {
            path.Append('M').AppendJoin(' ', line.Select(point => $"{Number(point.X)},{Number(point.Y)}"));
            path.Append(outline.Paint.Fill is null ? "" : "Z");
        }

        path.Append('"').Append(Attributes(outline.Paint));
        return path.Append(title is null ? "/>" : $"><title>{Escape(title)}</title></path>").ToString();
    }

    private static string Attributes(Paint paint)
    {
        string fill = $" fill=\"{paint.Fill ?? "none"}\"";
        string opacity = paint.FillOpacity < 1 ? Invariant($" fill-opacity=\"{paint.FillOpacity:0.##}\"") : "";
        string stroke = paint.Stroke is null
            ? ""
            : Invariant($" stroke=\"{paint.Stroke}\" stroke-width=\"{paint.Width:0.##}\"");
        string dashes = paint.Dashes is { } one ? $" stroke-dasharray=\"{Number(one.Dash)} {Number(one.Gap)}\"" : "";
        return fill + opacity + stroke + dashes;
    }

    private static string Text(Label label)
    {
        string place = label.ReadsUpward
            ? $"transform=\"translate({Number(label.At.X)} {Number(label.At.Y)}) rotate(-90)\""
            : $"x=\"{Number(label.At.X)}\" y=\"{Number(label.At.Y)}\"";
        string anchor = label.Anchor switch
        {
            Anchor.Middle => " text-anchor=\"middle\"",
            Anchor.End => " text-anchor=\"end\"",
            _ => "",
        };
        string weight = label.IsBold ? " font-weight=\"700\"" : "";
        string color = label.Color == Paint.Ink ? "" : $" fill=\"{label.Color}\"";
        return $"<text {place} font-size=\"{Number(label.Size)}\"{anchor}{weight}{color}>{Escape(label.Text)}</text>";
    }

    private static string Image(Photo photo) =>
        $"<image x=\"{Number(photo.Place.Low.X)}\" y=\"{Number(photo.Place.Low.Y)}\" "
        + $"width=\"{Number(2 * photo.Place.Half.X)}\" height=\"{Number(2 * photo.Place.Half.Y)}\" "
        + $"preserveAspectRatio=\"none\" href=\"data:image/jpeg;base64,{Convert.ToBase64String(photo.Jpeg)}\"/>";

    /// <summary>To a tenth, which is finer than a figure shows.</summary>
    private static string Number(double value) => Math.Round(value, 1).ToString(CultureInfo.InvariantCulture);
}
