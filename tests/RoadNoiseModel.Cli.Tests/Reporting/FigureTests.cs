using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Tests.Reporting;

/// <summary>The figures of a report, as they are laid out for both the page and Word.</summary>
public sealed class FigureTests : IDisposable
{
    private static readonly Box Square = new(Centre: new Vec2(5, 5), Half: new Vec2(5, 5));

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Every_receptor_is_named_on_some_plan_and_nothing_leaves_its_figure(int seed)
    {
        var random = new Random(seed);
        string[] names = [.. Enumerable.Range(0, 70).Select(i => $"R{new string('w', random.Next(9))}{i}")];
        IEnumerable<string> receivers = names.Select(name =>
            $"receiver {name} {{ at ({random.Next(-1400, 1400)}, {random.Next(60, 300)}) }}"
        );

        Figure[] figures = FiguresOf(
            $"{TwoAreas.Text}\n{string.Join('\n', receivers)}",
            new ReportOptions { MapSpacing = Length.FromMetres(100) }
        );

        Figure[] plans =
        [
            .. figures.Where(figure => figure.Drawing.Shapes.OfType<Label>().Any(label => label.Text == "N")),
        ];
        Assert.Empty(
            names.Except(plans.SelectMany(plan => plan.Drawing.Shapes.OfType<Label>()).Select(label => label.Text))
        );
        Assert.All(figures, figure =>
        {
            Drawing drawing = figure.Drawing;
            Box paper = Box.Around(new Vec2(-0.01, -0.01), new Vec2(drawing.Width + 0.01, drawing.Height + 0.01));
            Label[] labels = [.. drawing.Shapes.OfType<Label>()];
            Assert.InRange(drawing.Height, 1, Drawing.FullHeight);
            Assert.All(labels, label =>
                Assert.True(Clipping.Holds(paper, label.Bounds), $"{figure.Caption}: {label.Text}")
            );
            Assert.All(labels, label => Assert.Single(labels, other => other.Bounds.Touches(label.Bounds)));
            Assert.All(drawing.Shapes.OfType<Outline>().SelectMany(outline => outline.Lines), line =>
                Assert.True(Clipping.Holds(paper, Box.Around(line)))
            );
        });
    }

    [Theory]
    [InlineData("whole", 65.5)]
    [InlineData("tenth", 65.95)]
    [InlineData("none", 66)]
    public void The_impact_contour_lies_where_a_receptor_would_just_be_impacted(string rounding, double level)
    {
        string Site(double y) =>
            FormattableString.Invariant(
                $$"""
                units metric
                policy { rounding {{rounding}} }
                roadway main { path (-2000, 0), (2000, 0); auto 3000 at 100; heavy_truck 200 at 90 }
                receiver near { at (0, {{y}}) }
                receiver far { at (0, 120) }
                """
            );

        var job = new ReportJob(
            Scenario.Parse(Site(20)),
            new ReportOptions { MapSpacing = Length.FromMetres(3) },
            null,
            default
        );
        SitePlan plan = SitePlan.Of(job, new ReportStudies(job).Run());

        Vec2[][] lines = plan.Cases[0].Layers.Single(layer => layer.Name == "Impact level, 66 dBA").Items[0].Lines;
        Vec2 crossing = lines.SelectMany(line => line).Where(point => point.Y > 5).MinBy(point => Math.Abs(point.X));
        Assert.Equal(level, Outcome.On(Site(crossing.Y), "run", "--format", "csv").Rows[0]["leq_dba"], tolerance: 0.15);
    }

    [Fact]
    public void A_ring_is_cut_to_the_frame()
    {
        var triangle = Outline.Line(new Paint { Fill = Paint.Ink }, new(-10, 0), new(15, 0), new(-10, 25));

        Vec2[] ring = Assert.Single(Clipping.Of(triangle, Square).Lines);

        // The square, less the corner beyond x + y = 15.
        Assert.Equal(
            100 - 12.5,
            Math.Abs(ring.Zip([.. ring[1..], ring[0]], (a, b) => a.Cross(b)).Sum()) / 2,
            precision: 9
        );
    }

    [Fact]
    public void A_line_that_leaves_the_frame_and_returns_becomes_two()
    {
        var line = Outline.Line(Paint.Pen(Paint.Ink, 1), new(2, 5), new(2, 20), new(8, 20), new(8, 5));

        Assert.Equal(
            [
                [new(2, 5), new(2, 10)],
                [new(8, 10), new(8, 5)],
            ],
            Clipping.Of(line, Square).Lines
        );
    }

    [ToolFact("gdal_create")]
    public void A_photograph_lies_beneath_every_plan()
    {
        Tool.Run(
            "gdal_create",
            [
                "-outsize",
                "400",
                "400",
                "-bands",
                "3",
                "-burn",
                "90",
                "-a_ullr",
                "-2000",
                "2000",
                "2000",
                "-2000",
                folder["ortho.tif"],
            ]
        );

        Figure[] figures = FiguresOf($"{TwoAreas.Text}\naerial \"ortho.tif\"", new ReportOptions { HasMap = false });

        Figure[] plans =
        [
            .. figures.Where(figure => figure.Caption.StartsWith("The whole site", StringComparison.Ordinal)),
        ];
        Assert.Equal(4, plans.Length);
        Assert.All(plans, plan => Assert.IsType<Photo>(plan.Drawing.Shapes[0]));
    }

    public void Dispose() => folder.Dispose();

    private Figure[] FiguresOf(string text, ReportOptions options) =>
        [.. StudyReport.Run(Scenario.Load(folder.Write("site.rnm", text)), options).Document.Parts.OfType<Figure>()];
}
