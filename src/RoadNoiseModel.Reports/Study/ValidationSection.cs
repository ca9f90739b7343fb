using RoadNoiseModel.Studies.Validation;

namespace RoadNoiseModel.Reports;

/// <summary>The section of a report that compares predictions with the scenario's measurements, if any.</summary>
internal static class ValidationSection
{
    public static void Add(Page page, ReportJob job)
    {
        if (!job.HasValidation)
        {
            return;
        }

        ValidationResult result = ValidationStudy.Run(
            job.Scenario.Site,
            job.Scenario.Measurements,
            new ValidationOptions { Prediction = job.Options.Prediction },
            job.Begin(ReportStage.Validation),
            job.Cancellation
        );
        if (result.Models[0].Overall.Count > 0)
        {
            page.Section("Agreement with measurements");
            page.Results(ValidationResults.Of(job.Scenario, result));
        }
    }
}
