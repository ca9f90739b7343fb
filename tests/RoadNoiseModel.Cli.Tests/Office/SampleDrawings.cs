using RoadNoiseModel.Geometry;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>Made-up figures that use every kind of shape.</summary>
internal static class SampleDrawings
{
    /// <summary>Eight gray pixels by eight, lighter at the top left.</summary>
    private const string Jpeg = """
        /9j/4AAQSkZJRgABAQAAAQABAAD/2wBDABALDA4MChAODQ4SERATGCgaGBYWGDEjJR0oOjM9PDkzODdASFxOQERXRTc4UG1RV19i
        Z2hnPk1xeXBkeFxlZ2P/wAALCAAIAAgBAREA/8QAFAABAAAAAAAAAAAAAAAAAAAABf/EABoQAAICAwAAAAAAAAAAAAAAAAQSABET
        IkH/2gAIAQEAAD8ARIIzrqq325//2Q==
        """;

    public static Drawing Plan()
    {
        var plan = new Drawing(Drawing.FullWidth, 400, "A road with 80 homes beside it.");
        plan.Add(new Photo(Convert.FromBase64String(Jpeg), Box.Around(new Vec2(0, 0), new Vec2(486, 380))));
        Vec2[][] band = [Square(new(243, 190), 150), Square(new(243, 190), 60), Square(new(243, 190), 20)];
        plan.Add(new Outline(band, new Paint { Fill = "#e8590c", FillOpacity = 0.4 }));
        plan.Add(Outline.Line(Paint.Pen("#444444", 6), new(0, 190), new(486, 190)));
        plan.Add(Outline.Line(Paint.Pen("#0b5c94", 2, new Dashes(6, 3)), new(20, 170), new(240, 160), new(460, 170)));
        for (int home = 0; home < 80; home++)
        {
            var at = new Vec2(20 + (home % 10 * 46), 20 + (home / 10 * 48));
            plan.Add(new Outline([Square(at, 2)], Paint.Pen(Paint.Ink, 0.5) with { Fill = Paint.White }));
            plan.Add(new Label($"R-{home + 1}", at + new Vec2(4, 2), 6.5) { IsBold = home % 3 == 0 });
        }

        plan.Add(new Label("Left corner", new(0, 400 - (8 * Label.Descent)), 8));
        var corner = new Label("Little hill in the right corner", default, 8) { IsBold = true };
        plan.Add(corner with { At = new(486 - corner.Length, 400 - (8 * Label.Descent)) });
        return plan;
    }

    public static Drawing Chart(string title)
    {
        var chart = new Drawing(Drawing.FullWidth, 200, title);
        for (int step = 0; step <= 4; step++)
        {
            (double x, double y) = (50 + (step * 105), 165 - (step * 35));
            chart.Add(Outline.Line(Paint.Pen("#d7dce3", 0.5), new(50, y), new(470, y)));
            chart.Add(Outline.Line(Paint.Pen("#d7dce3", 0.5), new(x, 25), new(x, 165)));
            chart.Add(new Label($"{55 + (step * 5)}", new(46, y + 3), 8) { Anchor = Anchor.End });
            chart.Add(new Label($"{step * 200}", new(x, 176), 8) { Anchor = Anchor.Middle });
        }

        chart.Add(Outline.Line(Paint.Pen("#d55e00", 1.5), new(50, 40), new(155, 90), new(260, 120), new(470, 150)));
        chart.Add(new Label("Hourly level (dBA)", new(20, 95), 9) { Anchor = Anchor.Middle, ReadsUpward = true });
        chart.Add(new Label("From the axis", new(62, 165), 7) { ReadsUpward = true, Color = "#0b5c94" });
        chart.Add(new Label("Distance (ft)", new(260, 194), 9) { Anchor = Anchor.Middle });
        chart.Add(new Label(title, new(50, 14), 9) { IsBold = true });
        chart.Add(new Label("", new(50, 14), 9), new Outline([], Paint.Pen(Paint.Ink, 1)));
        return chart;
    }

    private static Vec2[] Square(Vec2 middle, double half) =>
        [.. new Vec2[] { new(-1, -1), new(1, -1), new(1, 1), new(-1, 1) }.Select(corner => middle + (corner * half))];
}
