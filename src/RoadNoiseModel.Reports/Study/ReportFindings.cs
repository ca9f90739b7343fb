using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Reports;

/// <summary>One case of a report, with a view of each of its receivers and their levels.</summary>
internal sealed record ReportCase(CaseOutcomes Levels, ReceiverView[] Views)
{
    public string Name => Levels.Name;

    public Site Site => Levels.Site;
}

/// <summary>The design and the levels that several sections of a report draw on.</summary>
/// <param name="Design">Null if none was asked for, or there is nothing to design.</param>
/// <param name="Cases">The scenario's, and then the chosen one with its designed wall, if a wall was chosen.</param>
/// <param name="Impacts">Of those cases, in the same order.</param>
/// <param name="ChosenCase">The chosen case as the scenario has it.</param>
/// <param name="OpeningIndex">Of the case that the plan opens with.</param>
internal sealed record ReportFindings(
    DesignResult? Design,
    ImmutableArray<ReportCase> Cases,
    ImpactResult Impacts,
    ReportCase ChosenCase,
    int OpeningIndex
)
{
    public static ReportFindings Of(ReportJob job)
    {
        DesignResult? design = job.HasDesign ? DesignWalls(job) : null;
        List<ISiteCase> siteCases = [.. job.Scenario.Cases];
        int chosenIndex = siteCases.IndexOf(job.Chosen);
        int openingIndex = chosenIndex;
        if (design?.Designs[0] is { Area: > 0 } wall)
        {
            openingIndex = siteCases.Count;
            siteCases.Add(new SiteCase($"{job.Chosen.Name} with wall", wall.Site));
        }

        ImmutableArray<ReportCase> cases = Predict(siteCases, job);
        CaseOutcomes existing = cases[siteCases.IndexOf(job.Existing)].Levels;
        ImpactResult impacts = ImpactStudy.Judge(cases.Select(one => one.Levels), existing, job.Scenario.Policy);
        return new ReportFindings(design, cases, impacts, cases[chosenIndex], openingIndex);
    }

    private static DesignResult DesignWalls(ReportJob job)
    {
        var options = new DesignOptions
        {
            Existing = job.Existing.Name == job.Chosen.Name ? null : job.Existing.Site,
            Prediction = job.Options.Prediction,
        };
        IProgress<StudyProgress> stage = job.Begin(ReportStage.Design);
        return DesignStudy.Run(job.Chosen.Site, job.Scenario.Policy, options, stage, job.Cancellation);
    }

    private static ImmutableArray<ReportCase> Predict(List<ISiteCase> siteCases, ReportJob job)
    {
        IProgress<double> stage = job.Begin(ReportStage.Receivers);
        List<ReportCase> cases = [];
        foreach ((int done, ISiteCase siteCase) in siteCases.Index())
        {
            PredictionOptions prediction = job.Prediction(new PartProgress(stage, done, siteCases.Count));
            ReceiverView[] views = ReceiverView.Of(siteCase.Site, prediction, job.Cancellation);
            cases.Add(new ReportCase(new CaseOutcomes(siteCase, views.Select(view => view.Outcome)), views));
        }

        return [.. cases];
    }
}
