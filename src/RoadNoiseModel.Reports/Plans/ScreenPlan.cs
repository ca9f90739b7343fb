using System.Text;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Studies.Impacts;
using static System.FormattableString;
using static RoadNoiseModel.Reports.Markup;

namespace RoadNoiseModel.Reports;

/// <summary>
/// The plan that answers the mouse: its controls, a drawing of each case, and the data that plan.js needs.
/// </summary>
/// <param name="plan">The site and its cases.</param>
/// <param name="unit">Of the scale bar and the charts.</param>
internal sealed class ScreenPlan(SitePlan plan, LengthUnit unit)
{
    /// <summary>Markers and labels are laid out as if the plan were this many points wide, at any zoom.</summary>
    private const double Points = 680;

    /// <summary>
    /// The drawing's units across the first view; enough for tenths of one to stay unseen when zoomed in.
    /// </summary>
    private const double Units = 10 * Points;

    /// <summary>Lines keep their width at any zoom, and it is so many pixels for each point.</summary>
    private const double PixelsPerPoint = 1.6;

    private const int PhotoPixels = 3000;

    /// <summary>
    /// Labels are placed anew at each zoom by this factor, until all have room or there are too many zooms.
    /// </summary>
    private const double ZoomStep = 1.4;
    private const int MostZooms = 8;

    /// <summary>Only this many receivers of a case, the loudest, get charts. That keeps the file small.</summary>
    private const int MostWithCharts = 1000;

    /// <summary>Points; three stand side by side.</summary>
    private const double ChartWidth = 235;

    private const string Instructions =
        "Plan. Drag or use the arrow keys to pan; Ctrl and the wheel, or plus and minus, zoom.";

    /// <summary>Each multiplies the width of the view by its <c>data-zoom</c>; the last resets it.</summary>
    private const string ZoomButtons =
        "<button type=\"button\" data-zoom=\"0.7\" aria-label=\"Zoom in\">+</button>"
        + "<button type=\"button\" data-zoom=\"1.43\" aria-label=\"Zoom out\">−</button>"
        + "<button type=\"button\" data-zoom=\"0\">Reset</button>";

    private readonly PlanFrame frame = new(plan.View, Units);

    /// <summary>It opens with the last case.</summary>
    public string Html(Func<Box, int, byte[]?> photoOf)
    {
        string photo = photoOf(plan.View, PhotoPixels) is { } jpeg ? Svg.Of(new Photo(jpeg, frame.Bounds)) : "";
        List<PlanLabels>[] zooms = Array.ConvertAll(plan.Cases, Zooms);
        string layers = string.Concat(plan.Cases.Select((one, index) => Layer(one, zooms[index][0])));
        var data = new PlanData(
            frame.Width,
            frame.Height,
            Points,
            UnitsPerLength: frame.Scale * unit.Metres,
            unit.Name,
            ZoomStep,
            zooms.Select(ofCase => ofCase.Select(LabelsOf))
        );
        string aspect = Invariant($"{frame.Width / frame.Height:0.####}");
        return $"""
            <div id="plan">
            <div class="controls">
            {CaseChoice()}
            <label>Receptor <select id="receiver"></select></label>
            <span>{ZoomButtons}</span>
            </div>
            <div class="map" style="--aspect:{aspect}">
            <svg tabindex="0" role="group" aria-label="{Instructions}">{photo}{layers}<g id="labels"></g></svg>
            <div class="north" role="img" aria-label="North is up">▲<br>N</div><div class="scale"></div>
            </div>
            {string.Concat(plan.Cases.Select(LegendOf))}
            <p id="chosen" aria-live="polite"></p><div id="detail"></div>
            {string.Concat(plan.Cases.SelectMany(ChartsOf))}
            {Data(data)}
            </div>
            """;
    }

    private static string LegendOf(PlanCase one)
    {
        IEnumerable<PlanLayer> shown = one.Layers.Where(layer => layer.Items.Any(item => item.Lines.Length > 0));
        Drawing legend = Legend.Under(new Drawing(Points, Height: 0, "Legend"), PlanSheet.LegendOf(shown, one.Marks));
        return $"<div class=\"legend\">{Svg.Of(legend)}</div>";
    }

    private static Paint InPixels(Paint paint) =>
        paint with
        {
            Width = PixelsPerPoint * paint.Width,
            Dashes = paint.Dashes is { } dashes
                ? new Dashes(PixelsPerPoint * dashes.Dash, PixelsPerPoint * dashes.Gap)
                : null,
        };

    private static double Tenths(double value) => Math.Round(value, 1);

    private string CaseChoice()
    {
        IEnumerable<string> options = plan.Cases.Select(one =>
            $"<option{(ReferenceEquals(one, plan.Cases[^1]) ? " selected" : "")}>{Escape(one.Title)}</option>"
        );
        string hidden = plan.Cases.Length > 1 ? "" : " hidden";
        return $"<label{hidden}>Case <select id=\"case\">{string.Concat(options)}</select></label>";
    }

    private List<PlanLabels> Zooms(PlanCase one)
    {
        List<PlanLabels> zooms = [];
        do
        {
            var zoomed = new PlanFrame(plan.View, Points * Math.Pow(ZoomStep, zooms.Count));
            zooms.Add(new PlanLabels(one, zoomed, taken: [], leads: _ => true));
        } while (zooms.Count < MostZooms && zooms[^1].Unlabeled > 0);

        return zooms;
    }

    private IEnumerable<LabelData> LabelsOf(PlanLabels labels, int zoom)
    {
        double unitsPerPoint = Units / Points / Math.Pow(ZoomStep, zoom);
        foreach (((Label label, Vec2[]? leader), Vec2 ground) in labels.Labels)
        {
            double[] From(Vec2 point) => [Tenths(point.X - ground.X), Tenths(point.Y - ground.Y)];

            double[] place = [Tenths(unitsPerPoint * ground.X), Tenths(unitsPerPoint * ground.Y)];
            yield return new LabelData(
                label.Text,
                place,
                From(label.At),
                leader?.Select(From),
                label.Size,
                label.IsBold ? label.Color : null
            );
        }
    }

    /// <summary>Contours end at the view, where their map does. The site goes on, for whoever zooms out.</summary>
    private string Layer(PlanCase one, PlanLabels labels)
    {
        var svg = new StringBuilder("<g class=\"case\"><g class=\"site\">");
        foreach (PlanLayer layer in one.Layers)
        {
            foreach (Paint paint in layer.Paints.Select(InPixels))
            {
                foreach ((string? name, Vec2[][] lines) in layer.Items)
                {
                    svg.Append(Svg.Of(name is null ? frame.Clipped(lines, paint) : frame.Drawn(lines, paint), name));
                }
            }
        }

        return svg.Append("</g>").AppendJoin("", labels.Marks.Select(Marker)).Append("</g>\n").ToString();
    }

    private string Marker(PlacedMark placed)
    {
        ReceptorMark mark = placed.Mark;
        Vec2 place = frame.At(mark.Impact.Receiver.Position.Plan);
        Vec2[] ring = mark.Kind.Symbol.At(new Vec2(0, -placed.Lift), ReceptorMark.Radius);
        return Invariant($"<g class=\"marker\" role=\"button\" data-place=\"{place.X:0.#} {place.Y:0.#}\" ")
            + $"data-receiver=\"{Escape(mark.Name)}\">"
            + Svg.Of(Outline.Line(mark.Kind.Paint, ring), $"{mark.Name}: {mark.Summary}")
            + "</g>";
    }

    /// <summary>They wait as text until their receiver is chosen, since a browser is slow to build so many.</summary>
    private IEnumerable<string> ChartsOf(PlanCase one, int caseIndex)
    {
        foreach (
            Impact impact in one
                .Marks.Select(mark => mark.Impact)
                .OrderByDescending(impact => impact.Outcome.Leq)
                .Take(MostWithCharts)
        )
        {
            IEnumerable<string> figures = ChartDrawing
                .Figures(Charts.Receiver(impact.Outcome, unit), ChartWidth)
                .Select(figure => Page.FigureHtml(figure, Escape(figure.Caption)));
            yield return $"<script type=\"text/html\" data-case=\"{caseIndex}\" "
                + $"data-receiver=\"{Escape(impact.Receiver.Name)}\">{string.Concat(figures)}</script>\n";
        }
    }

    /// <summary>What plan.js reads. The labels are by case, and then by zoom.</summary>
    private sealed record PlanData(
        double Width,
        double Height,
        double Points,
        double UnitsPerLength,
        string LengthName,
        double ZoomStep,
        IEnumerable<IEnumerable<IEnumerable<LabelData>>> Labels
    );

    /// <summary>
    /// Its place is in the drawing's units, and the rest in points from there. Only bold text has a color.
    /// </summary>
    private sealed record LabelData(
        string Text,
        double[] Place,
        double[] Start,
        IEnumerable<double[]>? Leader,
        double Size,
        string? Color
    );
}
