using RoadNoiseModel.Formats;
using RoadNoiseModel.Language;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Maps;

namespace RoadNoiseModel.Reports;

/// <summary>Runs the studies that a scenario has the data for, and lays them out as a noise study report.</summary>
public static class StudyReport
{
    /// <summary>
    /// Writes a summary, a plan with contours, the table of receptors, the walls, the traffic, the agreement with
    /// measurements, pavement options, the method and the inputs. A part that the scenario has no data for is left out.
    /// </summary>
    /// <param name="scenario">The scenario. The files that it was read from must still be there, to be hashed.</param>
    /// <param name="options">The cases, pavements and parts of the report.</param>
    /// <param name="progress">Told how far the work is.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">An option names no case of the scenario, or a file cannot be read.</exception>
    /// <exception cref="ArgumentException">The options name a barrier that the case lacks.</exception>
    /// <exception cref="TooManyCellsException">The spacing gives a map more than four million cells.</exception>
    /// <exception cref="StudyException">The barriers cannot be designed.</exception>
    /// <exception cref="OperationCanceledException">The work was canceled.</exception>
    public static ReportResult Run(
        Scenario scenario,
        ReportOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(scenario);
        cancellation.ThrowIfCancellationRequested();
        var job = new ReportJob(scenario, options ?? new ReportOptions(), progress, cancellation);
        ReportFindings findings = new ReportStudies(job).Run();
        SitePlan plan = SitePlan.Of(job, findings);

        string title = scenario.Title ?? Path.GetFileNameWithoutExtension(scenario.Path);
        var document = new Document(title, "Traffic noise study") { IsLetterSize = scenario.Units == UnitSystem.Us };
        SummarySection.Add(document, job, findings);
        PlanSection.Add(document, job, findings, plan);
        ReceptorSection.Add(document, job, findings);
        WallSection.Add(document, job, findings);
        TrafficSection.Add(document, job, findings);
        ValidationSection.Add(document, job, findings.Validation);
        PavementSection.Add(document, job, findings);
        MethodSection.Add(document, job, findings, plan);
        InputSection.Add(document, job);

        job.Finish();
        return new ReportResult(document)
        {
            Warnings = [.. findings.Warnings, .. plan.Warnings],
            Design = findings.Result,
        };
    }

    /// <summary>
    /// The case that a report judges unless it is told which: the last that has a proposed wall, or else the last.
    /// A no-build case is passed over if there is another.
    /// </summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="barrier">The name of a barrier that the case should have, if only that one is to be judged.</param>
    public static ScenarioCase UsualCase(Scenario scenario, string? barrier = null)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return scenario
            .Cases.OrderBy(one => one.Site.Barriers.Any(wall => wall.Name == barrier))
            .ThenBy(one => DesignStudy.CanDesign(one.Site))
            .ThenBy(one => one.Name != ScenarioCase.Base && CaseTitles.Usual(one.Name) != CaseTitles.Existing)
            .ThenBy(one => CaseTitles.Usual(one.Name) != CaseTitles.NoBuild)
            .Last();
    }
}
