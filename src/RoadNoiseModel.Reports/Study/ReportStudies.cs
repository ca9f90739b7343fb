using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Reports;

/// <summary>
/// Predicts a report's cases and designs its walls. Cases that differ only in traffic share a tracing, the design is
/// told today's levels, and the chosen case takes its levels from the design. So no site is traced twice.
/// </summary>
internal sealed class ReportStudies(ReportJob job)
{
    private readonly Dictionary<Site, SiteOutcomes> known = [];

    /// <summary>By the name of each case, its site without the proposed walls.</summary>
    private readonly Dictionary<string, Site> unabated = job
        .Scenario.Cases.Union([job.Existing])
        .ToDictionary(one => one.Name, one => ProposedWalls.RemovedFrom(one.Site));

    private PredictionOptions WithViews => job.Options.Prediction with { KeepsViews = true };

    public ReportFindings Run()
    {
        Dictionary<string, Site> walled = job
            .Scenario.Cases.Where(one => ProposedWalls.AreDrawnIn(one.Site) && !IsDesigned(one.Name))
            .ToDictionary(one => one.Name, one => ProposedWalls.AsStanding(one.Site));
        Predict([.. unabated.Where(one => !IsDesigned(one.Key)).Select(one => one.Value), .. walled.Values]);
        DesignResult? design = job.HasDesign ? DesignWalls() : null;

        List<Entry> entries = [];
        foreach (ScenarioCase one in job.Scenario.Cases.Where(IsShown).OrderBy(Rank))
        {
            string title = CaseTitles.Of(one, job);
            entries.Add(new Entry(one.Name, unabated[one.Name], title, unabated[one.Name]));
            if (walled.TryGetValue(one.Name, out Site? standing))
            {
                entries.Add(new Entry($"{one.Name} with wall", standing, $"{title} with wall", one.Site));
            }
        }

        var today = new SiteCase(job.Existing.Name, unabated[job.Existing.Name]);
        ImpactResult impacts = ImpactStudy.Judge(entries, today, job.Scenario.Policy, sites =>
            Array.ConvertAll(sites, site => known[site])
        );
        impacts = impacts with { Warnings = [.. job.Weather.Warnings, .. impacts.Warnings] };
        ImmutableArray<ReportCase> cases =
        [
            .. entries.Zip(impacts.Cases, (entry, judged) => new ReportCase(entry.Title, entry.Drawn, judged.Impacts)),
        ];
        ReportCase? Named(string name) => cases.ElementAtOrDefault(entries.FindIndex(entry => entry.Name == name));

        var findings = new ReportFindings(cases, Named(job.Chosen.Name)!, Named(job.Existing.Name), impacts, design);
        return findings with
        {
            Areas = StudyArea.Of(findings),
            Validation = ValidationSection.Run(job),
            Measured = [.. job.Scenario.Measurements.Select(one => one.Receiver)],
            Doubts = [.. Doubts()],
        };
    }

    private IEnumerable<string> Doubts()
    {
        static string[] Proposed(IEnumerable<NoiseBarrier> walls) =>
            [.. walls.Where(wall => wall.IsProposed).Select(wall => wall.Name)];

        string[] drawnToday = Proposed(job.Existing.Site.Barriers.Where(wall => wall.FaceArea > 0));
        if (drawnToday.Length > 0 && job.Existing != job.Chosen)
        {
            yield return $"The existing levels leave out {ImpactWarnings.Listed(drawnToday)}, as is done with "
                + "any wall that has 'heights'. "
                + "If it stands today, give it 'heights' only in the case that raises it.";
        }

        foreach (ScenarioCase other in job.Scenario.Cases)
        {
            string[] unjudged = [.. Proposed(other.Site.Barriers).Except(Proposed(job.Chosen.Site.Barriers))];
            if (unjudged.Length > 0)
            {
                yield return $"This report does not evaluate {ImpactWarnings.Listed(unjudged)} of the "
                    + $"{CaseTitles.Of(other, job)} case. "
                    + "That takes a report on that case.";
            }
        }
    }

    private bool IsDesigned(string caseName) => job.HasDesign && caseName == job.Chosen.Name;

    private int Rank(ScenarioCase one)
    {
        if (one == job.Chosen)
        {
            return 1;
        }

        return one == job.Existing ? -1 : 0;
    }

    /// <summary>
    /// The base is often only what the cases share, and then it would repeat one of them or be silent.
    /// </summary>
    private bool IsShown(ScenarioCase one)
    {
        if (one.Name != ScenarioCase.Base || one == job.Chosen || one == job.Existing)
        {
            return true;
        }

        IEnumerable<double?> LevelsOf(ScenarioCase some) => known[unabated[some.Name]].AtReceivers.Select(at => at.Leq);

        return LevelsOf(one).Any(level => level is not null)
            && !job.Scenario.Cases.Any(other => other != one && LevelsOf(other).SequenceEqual(LevelsOf(one)));
    }

    private void Predict(Site[] sites)
    {
        PredictionOptions options = WithViews with { Progress = job.Begin(ReportStage.Receivers) };
        foreach (SiteOutcomes outcomes in LoudestHours.Outcomes([.. sites.Distinct()], options, job.Cancellation))
        {
            known[outcomes.Site] = outcomes;
        }
    }

    private DesignResult DesignWalls()
    {
        Site today = unabated[job.Existing.Name];
        DesignOptions options = job.DesignOptions with
        {
            Today = IsDesigned(job.Existing.Name) ? null : new ExistingLevels(today, known[today].AtReceivers),
            Prediction = WithViews,
        };
        IProgress<StudyProgress> stage = job.Begin(ReportStage.Design);
        DesignResult result = DesignStudy.Run(job.Chosen.Site, job.Scenario.Policy, options, stage, job.Cancellation);

        WallDesign design = result.Designs[0];
        Site bare = design.Bare;
        unabated[job.Chosen.Name] = bare;
        known[bare] = new SiteOutcomes(bare, [.. design.Receivers.Select(one => one.Without.Outcome)]);
        return result;
    }

    /// <summary>A case to judge, with its title and the site that the plan draws for it.</summary>
    private sealed record Entry(string Name, Site Site, string Title, Site Drawn) : ISiteCase;
}
