using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>
/// The section of a report on each wall that was designed or checked, and on the noise walls that stand.
/// </summary>
internal static class WallSection
{
    /// <summary>A corridor may have hundreds of walls, whose charts would bury the rest of the report.</summary>
    private const int MostStandingWalls = 12;

    public static void Add(Document document, ReportJob job, ReportFindings findings)
    {
        Site site = (findings.WithWalls ?? findings.Chosen).Placed;
        var kinds = new BarrierKinds(site);
        NoiseBarrier[] standing = [.. site.Barriers.Where(wall => kinds.Of(wall) == BarrierKind.Standing)];
        if (findings.Design is null && standing.Length == 0)
        {
            return;
        }

        document.Section("Noise walls");
        if (findings is { Result: { } result, Design: { } design })
        {
            document.Paragraphs(Opening(result.Options, findings));
            foreach (JudgedWall wall in design.Judged)
            {
                AddJudged(document, job, findings, wall, site);
            }
        }

        if (standing.Length > 0)
        {
            AddStanding(document, job, findings, standing, site);
        }
    }

    private static string Opening(DesignOptions options, ReportFindings findings)
    {
        string inCase = findings.Cases.Length > 1 ? $" in the {findings.Chosen.Title} case" : "";
        string margin = options.Margin > 0 ? " with the margin to spare" : "";
        string how = options.ChecksOnly
            ? $"Each wall{inCase} is judged as it is drawn."
            : $"Each wall{inCase} was designed within the limits that the method gives. "
                + $"Of the designs that pass the policy{margin}, the cheapest that benefits the most impacted "
                + "dwellings is shown. If none passes, the nearest is shown.";
        return $"{how} A wall is judged by its own receptors, against no wall at all, with no other proposed "
            + "wall built. "
            + "23 CFR 772.13(d) also asks that it can be built safely, and for the views of those that it benefits. "
            + "Neither is judged here.";
    }

    private static void AddJudged(Document document, ReportJob job, ReportFindings findings, JudgedWall wall, Site site)
    {
        document.Subsection(wall.Name);
        if (wall.Verdict is { Impacted: 0, Area: 0 })
        {
            document.Paragraphs($"{WallWords.Sentence(wall)}, since no dwelling behind it is impacted.");
            return;
        }

        document.Paragraphs(string.Join(' ', Description(wall, job).Concat(DesignNotes.Of(wall))));
        document.Add(WallTables.Tests(wall, job));

        Abatement[] own =
        [
            .. findings.Design!.Receivers.Where(one =>
                one.Wall == wall.Name && one.InsertionLoss is not null && !findings.IsMicrophone(one.Without.Receiver)
            ),
        ];
        NoiseBarrier[] barriers =
        [
            .. wall.Barriers.Select(one => site.Barriers.First(placed => placed.Name == one.Name)),
        ];
        document.Add(WallElevation.Figures(barriers, site, own.Select(ReceptorMark.Of), job.Unit));
        if (
            wall.Verdict.Area > 0
            && own.Where(one => one.Without.Receiver.Dwellings > 0).MaxBy(one => one.Without.Judged)
                is { With.View: { } view } loudest
        )
        {
            string title =
                $"Section from {view.Section.Roadway} to {loudest.Without.Receiver.Name}, the loudest receptor "
                + $"behind {wall.Name}";
            Chart section = Charts.LinesOfSight(view.Section, job.Unit) with { Title = title };
            document.Add(ChartDrawing.Figures([section], Drawing.FullWidth));
        }

        document.Add(WallTables.Uniform(wall, job));
        if (wall.Verdict.Area > 0)
        {
            document.Add(WallTables.Runs(wall.Name, barriers, job));
        }

        if (wall.Downwind is { } tried)
        {
            document.Paragraphs(
                DownwindResults.Sentence(wall.Name, tried, job.Scenario.Units)
                    + " This is for information, and no verdict rests on it."
            );
            AbatementInWeather[] rows = [.. tried.Receivers.Where(one => !findings.IsMicrophone(one.Receiver))];
            document.Add(
                WallTables.InWeather(
                    wall.Name,
                    rows,
                    findings.Policy,
                    isDownwind: job.Options.Design.Downwind is not null
                )
            );
        }
    }

    private static IEnumerable<string> Description(JudgedWall wall, ReportJob job)
    {
        WallVerdict verdict = wall.Verdict;
        LengthUnit unit = job.Unit;
        yield return WallWords.Sentence(wall) + (verdict.WhyNot is { } why ? $": {why}." : ".");
        if (verdict.Area == 0)
        {
            yield return "No part of it is given a height.";
            yield break;
        }

        string cost = verdict.Cost is double amount ? $", and costs {job.Money.Text(amount)}" : "";
        yield return $"It is {NumberStyle.Whole.Text(unit.FromMetres(verdict.Length.Metres))} {unit.Name} long "
            + $"and {WallWords.Heights(wall.Barriers, unit)} {unit.Name} high, "
            + $"with a face of {NumberStyle.Whole.Text(unit.FromSquareMetres(verdict.Area))} {unit.Name}²{cost}.";
        string lessMargin = wall.WithoutMargin is { } less
            ? $", or {NumberStyle.Count.Text(less.Benefited)} if each loss proves less by the margin"
            : "";
        yield return $"It benefits {WallWords.Dwellings(verdict.Benefited)}{lessMargin}.";
        if (verdict.Impacted > 0)
        {
            string helped = NumberStyle.Count.Text(verdict.BenefitedImpacted);
            yield return $"Of the {WallWords.Dwellings(verdict.Impacted)} impacted behind it, it benefits {helped}.";
        }
    }

    private static void AddStanding(
        Document document,
        ReportJob job,
        ReportFindings findings,
        NoiseBarrier[] walls,
        Site site
    )
    {
        document.Subsection("Walls that stand in the model");
        string shown =
            walls.Length > MostStandingWalls ? $" The {MostStandingWalls} largest of {walls.Length} are shown." : "";
        document.Paragraphs($"These are part of the site, so every level counts them, and they are not judged.{shown}");
        ReceptorMark[] marks =
        [
            .. findings
                .Chosen.Impacts.Where(one => one.Judged is not null && !findings.IsMicrophone(one.Receiver))
                .Select(ReceptorMark.Of),
        ];
        foreach (NoiseBarrier wall in walls.OrderByDescending(wall => wall.FaceArea).Take(MostStandingWalls))
        {
            document.Add(WallElevation.OfStanding(wall, site, marks, job.Unit));
        }
    }
}
