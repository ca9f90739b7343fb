using System.Text.RegularExpressions;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Maps;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>The report as a library call.</summary>
public sealed partial class StudyReportTests : IDisposable
{
    private const string Site = """
        units us
        roadway main { path (-900, 0), (900, 0); auto 3000 at 65; heavy_truck 200 at 60 }
        barrier wall { path (-400, 40), (0, 40), (400, 40); height 0; heights 8, 16 }
        receiver near { at (0, 90); measured 72 dB }
        case busy { traffic * 2 }
        """;

    private static readonly ReportOptions Coarse = new()
    {
        MapSpacing = Length.FromMetres(15),
        Prediction = new PredictionOptions { Threads = 1 },
    };

    private readonly TempFolder folder = new();
    private readonly Scenario scenario;

    public StudyReportTests() => scenario = Scenario.Load(folder.Write("site.rnm", Site));

    [Fact]
    public void It_has_a_section_for_each_study_and_opens_with_the_designed_wall()
    {
        string html = StudyReport.Run(scenario, Coarse).Html;

        Assert.Equal(
            [
                "Summary",
                "Plan",
                "Levels and impacts",
                "Noise walls",
                "Traffic",
                "Validation",
                "Pavement options",
                "Method",
                "Input files",
            ],
            Headings(html)
        );
        Assert.Contains("<option selected>Busy with wall</option>", html, StringComparison.Ordinal);
    }

    [Fact]
    public void Options_choose_the_case_and_leave_parts_out()
    {
        string html = StudyReport.Run(scenario, Coarse with { Case = "base", HasDesign = false, HasMap = false }).Html;

        Assert.Contains("<option selected>Existing</option>", html, StringComparison.Ordinal);
        Assert.DoesNotContain("Noise walls", Headings(html));
        Assert.DoesNotContain("Impact level", html, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Progress_rises_through_every_stage_without_a_leap(bool hasMap)
    {
        var progress = new Reported<StudyProgress>();

        StudyReport.Run(scenario, Coarse with { HasMap = hasMap }, progress);

        double[] fractions = [.. progress.All.Select(report => report.Fraction)];
        Assert.All(fractions.Zip(fractions.Skip(1), (before, after) => after - before), rise =>
            Assert.InRange(rise, -1e-12, 0.2)
        );
        Assert.Equal((0, 1), (fractions[0], fractions[^1]));
    }

    [Theory]
    [InlineData("designing the barriers")]
    [InlineData("predicting the cases")]
    [InlineData("mapping the cases")]
    [InlineData("comparing pavements")]
    [InlineData("predicting the measurements")]
    public void It_can_be_cancelled_in_each_stage(string stage)
    {
        using var stop = new CancellationTokenSource();
        var progress = new Reported<StudyProgress>(report =>
        {
            if (report.Stage == stage)
            {
                stop.Cancel();
            }
        });

        Assert.ThrowsAny<OperationCanceledException>(() => StudyReport.Run(scenario, Coarse, progress, stop.Token));
        Assert.Equal(stage, progress.All[^1].Stage);
    }

    [Fact]
    public void Bad_options_are_refused()
    {
        var tooFine = new ReportOptions { MapSpacing = Length.FromMetres(0.01), HasDesign = false };

        Assert.Throws<TooManyCellsException>(() => StudyReport.Run(scenario, tooFine));
        Assert.Throws<InputException>(() => StudyReport.Run(scenario, new ReportOptions { Case = "bussy" }));
        Assert.ThrowsAny<ArgumentException>(() => new ReportOptions { MapSpacing = Length.FromMetres(0) });
    }

    public void Dispose() => folder.Dispose();

    private static string[] Headings(string html) =>
        [.. HeadingPattern().Matches(html).Select(match => match.Groups["text"].Value)];

    [GeneratedRegex("<h2[^>]*>(?<text>[^<]*)</h2>")]
    private static partial Regex HeadingPattern();
}
