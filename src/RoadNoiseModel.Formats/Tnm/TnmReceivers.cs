using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>Reads receivers, and converts between TNM's impact criteria and activity categories.</summary>
internal static class TnmReceivers
{
    // The noise abatement criteria of 23 CFR 772, Table 1: hourly Leq in dBA.
    private const double CriterionA = 57;
    private const double CriterionBAndC = 67;
    private const double CriterionE = 72;

    /// <summary>What TNM's tables hold where no criterion is given.</summary>
    private const double NoCriterion = 0;

    /// <summary>Decibels. Many models give the level that approaches a criterion, in place of the criterion.</summary>
    private const double Approach = 1;

    // Only a slip could pass these.
    private const double LoudestLevel = 200;
    private const double MostDwellings = 1e5;

    public static Receiver Read(TnmObject receiver, ModelDraft draft)
    {
        TnmRow row = receiver.FirstRow;
        string name = receiver.Name;
        SitePoint position = row.Point;
        ActivityCategory category = ReadCategory(receiver, draft);
        if (row.Number("ExistingLevel", 0, LoudestLevel) > 0)
        {
            draft.Note(
                "Not carried over: the receivers' existing levels; model today's road as a case named 'existing'."
            );
        }

        if (row.HasColumn("Active") && !row.Flag("Active"))
        {
            draft.Note($"Changed: receiver '{name}' was not active, and is here.");
        }

        return new Receiver
        {
            Name = name,
            Position = position,
            Height = row.RequiredLength("Height"),
            Dwellings = row.Number("DwellingUnits", 0, MostDwellings) ?? 1,
            Category = category,
        };
    }

    /// <summary>The cell "AbsoluteCriterion" for a category, in dBA.</summary>
    public static double CriterionOf(ActivityCategory category) =>
        category switch
        {
            ActivityCategory.A => CriterionA,
            ActivityCategory.B or ActivityCategory.C => CriterionBAndC,
            ActivityCategory.E => CriterionE,
            _ => NoCriterion,
        };

    private static ActivityCategory ReadCategory(TnmObject receiver, ModelDraft draft)
    {
        double criterion = receiver.FirstRow.Number("AbsoluteCriterion", 0, LoudestLevel) ?? NoCriterion;
        if (criterion == NoCriterion)
        {
            return ActivityCategory.B;
        }

        ActivityCategory? category = CategoryOf(criterion);
        if (category is null)
        {
            string lost = Invariant($"the criterion of receiver '{receiver.Name}', {criterion} dBA");
            draft.Note($"Not carried over: {lost}; it is category B.");
        }

        draft.Note(
            "Not carried over: the receivers' increases and goals; give them in a 'policy' block. "
                + "Their criteria became categories."
        );
        return category ?? ActivityCategory.B;
    }

    private static ActivityCategory? CategoryOf(double criterion) =>
        criterion switch
        {
            CriterionA or (CriterionA - Approach) => ActivityCategory.A,
            CriterionBAndC or (CriterionBAndC - Approach) => ActivityCategory.B,
            CriterionE or (CriterionE - Approach) => ActivityCategory.E,
            _ => null,
        };
}
