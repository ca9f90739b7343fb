using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Reports;

/// <summary>
/// The section of a report that compares pavements, along the line from the road through the loudest receiver of
/// the commonest height.
/// </summary>
internal static class PavementSection
{
    /// <summary>Metres. A receiver nearer to its lane in plan, such as one above it, gives no direction.</summary>
    private const double LeastOffset = 1;

    /// <summary>The line runs from 50 ft, here in metres, to about 1,000 ft.</summary>
    private const double FirstDistance = 15.24;
    private const double PointsPerDoubling = 3;
    private const int PointCount = 14;

    private static readonly double[] Distances =
    [
        .. Enumerable.Range(0, PointCount).Select(point => FirstDistance * Math.Pow(2, point / PointsPerDoubling)),
    ];

    public static void Add(Document document, ReportJob job, ReportFindings findings)
    {
        PredictionOptions prediction = job.Prediction(job.Begin(ReportStage.Pavements));
        Impact? loudest = findings
            .Chosen.Impacts.Where(one => one.Outcome.View?.Section.Length > LeastOffset)
            .GroupBy(one => one.Receiver.Height)
            .MaxBy(same => same.Count())
            ?.MaxBy(one => one.Outcome.Leq);
        if (loudest?.Outcome.View?.Section is not { } section)
        {
            return;
        }

        Pavement[] pavements = job.Options.Pavements.IsEmpty ? UsualPavements(job) : [.. job.Options.Pavements];
        Site site = LoudestHours.InHour(findings.Chosen.Site, loudest.Outcome.Hour);
        Site line = WithLineOfReceivers(site, section.Start.Plan, loudest.Receiver);
        SiteOutcomes[] outcomes = Variants.Outcomes([.. pavements.Select(line.Paved)], prediction, job.Cancellation);
        Curve[] levels = [.. pavements.Zip(outcomes, Curve.Of)];
        Curve[] changes = [.. levels.Select(curve => curve.Minus(levels[0]))];

        string ofCase = findings.Cases.Length > 1 ? $" of the {findings.Chosen.Title} case" : "";
        document.Section("Pavement options");
        document.Paragraphs(
            $"Each pavement is laid on every roadway{ofCase}, with no proposed wall. "
                + $"Levels are on the line from {section.Roadway} through receptor {loudest.Receiver.Name}. "
                + "They are for information: a pavement other than average needs FHWA's approval under 23 CFR 772.9(b)."
        );
        document.Paragraphs([.. PavementOrigins.Notes(pavements)]);
        Chart[] charts =
        [
            .. AgainstDistance("Level against distance on each pavement", Charts.Leq, levels, job.Unit).InParts(),
            .. AgainstDistance($"Change from {pavements[0].Name} pavement", "Change (dB)", changes, job.Unit).InParts(),
        ];
        document.Add(ChartDrawing.Figures(charts, Drawing.FullWidth));
        if (job.HasPavementDesigns)
        {
            document.Add(WallsOnEach(job));
        }
    }

    /// <summary>What the design command finds for these pavements.</summary>
    private static DocumentTable WallsOnEach(ReportJob job)
    {
        DesignOptions options = job.DesignOptions with
        {
            Pavements = job.Options.Pavements,
            Downwind = null,
            TrialWeather = null,
        };
        IProgress<StudyProgress> stage = job.Begin(ReportStage.PavementDesigns);
        DesignResult result = DesignStudy.Run(job.Chosen.Site, job.Scenario.Policy, options, stage, job.Cancellation);
        ItemGroup<JudgedWall>[] groups =
        [
            .. result.Designs.Select(design => new ItemGroup<JudgedWall>(design.Pavement!.Name, design.Judged)),
        ];
        return new TableMaker<JudgedWall>(groups)
            .Text("Wall", wall => wall.Name)
            .Number("Impacted", NumberStyle.Count, wall => wall.Verdict.Impacted)
            .Verdict(wall => wall.Verdict, job)
            .Build("Pavements", "The walls on each pavement, in dwellings") with
        {
            GroupName = "Pavement",
        };
    }

    private static Pavement[] UsualPavements(ReportJob job)
    {
        IEnumerable<Pavement> inUse = job.Chosen.Site.Roadways.Select(road => road.Pavement);
        IEnumerable<Pavement> defined = job.Scenario.Pavements.Except(PavementCatalogue.All);
        Pavement[] all = [.. inUse, .. defined, Pavement.Average, Pavement.Ogac, Pavement.Pcc];
        return [.. all.DistinctBy(pavement => pavement.Name)];
    }

    /// <summary>The site with a copy of one receiver at each of the distances, and no others.</summary>
    private static Site WithLineOfReceivers(Site site, Vec2 start, Receiver through)
    {
        Vec2 direction = (through.Position.Plan - start).Unit;
        Func<Vec2, double> groundElevation = Placement.Surface(site);
        List<Receiver> receivers = [];
        foreach (double distance in Distances)
        {
            Vec2 place = start + (direction * distance);
            receivers.Add(through with { Position = new SitePoint(place.X, place.Y, groundElevation(place)) });
        }

        return Placement.Place(site) with
        {
            Receivers = [.. receivers],
        };
    }

    /// <summary>Every other line is dashed, so that two which coincide both show.</summary>
    private static Chart AgainstDistance(string title, string measure, Curve[] curves, LengthUnit unit)
    {
        IEnumerable<Series> lines = curves.Select(
            (curve, index) =>
                Series.Of(
                    curve.Pavement,
                    int.IsEvenInteger(index) ? Mark.Line : Mark.Dashed,
                    Enumerable.Range(0, PointCount),
                    point => unit.FromMetres(Distances[point]),
                    point => curve.Decibels[point]
                )
        );
        return new Chart(title, $"Distance from the lane ({unit.Name})", measure, [.. lines]) { LogX = true };
    }

    /// <summary>A pavement's value at each of the distances; null where there is no level.</summary>
    private sealed record Curve(string Pavement, double?[] Decibels)
    {
        public static Curve Of(Pavement pavement, SiteOutcomes outcomes) =>
            new(pavement.Name, [.. outcomes.AtReceivers.Select(outcome => outcome.Leq)]);

        public Curve Minus(Curve other) => new(Pavement, [.. Decibels.Zip(other.Decibels, (a, b) => a - b)]);
    }
}
