using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Validation;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>Says in words what the first model's statistics show, and why any of them is missing.</summary>
internal static class ValidationNotes
{
    /// <summary>Under this many readings, an interval is too wide to mean much.</summary>
    public const int FewReadings = 6;

    /// <summary>A bias is significant if chance alone would give one as large less often than this.</summary>
    private const double SignificanceLevel = 0.05;

    public static List<string> Of(ValidationResult result)
    {
        Agreement overall = result.Models[0].Overall;
        if (overall.Count == 0)
        {
            return ["No reading can be compared."];
        }

        List<string> notes = [PassOrFail(result.Models[0], result.Tolerance), Significance(overall)];
        if (result.Models[0].Neutral is not null)
        {
            notes.Add(
                "Each reading is judged in its own weather. Neutral is the prediction in still air, as TNM makes it."
            );
        }

        if (overall.Line is null)
        {
            notes.Add(
                "There are too few readings for a regression line; it needs three, at different measured levels."
            );
        }

        if (overall.Count is > 1 and < FewReadings)
        {
            notes.Add(
                $"{overall.Count} readings are few: the interval is wide, and the test will miss all but a large bias."
            );
        }

        if (result.Models.SelectMany(model => model.Groups).Any(group => group.Agreement.Count == 1))
        {
            notes.Add("A group with one reading is too small for an interval or a t-test.");
        }

        if (result.Models.Any(model => model.Method == NoiseModel.Stamina))
        {
            notes.Add(LevelResults.StaminaLimits);
        }

        return notes;
    }

    private static string PassOrFail(ModelValidation model, double tolerance) =>
        model.Passes
            ? Invariant($"Pass: every reading is within {tolerance} dB.")
            : Invariant(
                $"Fail: {model.Failed} of {Words.Count(model.Overall.Count, "reading")} outside {tolerance} dB."
            );

    public static string Significance(Agreement agreement)
    {
        if (agreement.Count == 1)
        {
            return "One reading is too few for a standard deviation, an interval or a t-test; they need two.";
        }

        if (agreement.Test is not { } test)
        {
            return "The differences are all the same, so there is no t-test.";
        }

        return test.P < SignificanceLevel
            ? "The bias is significant at the 5 % level."
            : "The bias is not significant at the 5 % level.";
    }
}
