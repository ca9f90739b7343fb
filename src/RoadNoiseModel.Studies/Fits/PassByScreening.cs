using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Which pass-bys stood clear enough of other sound to be used, by the rules of Cohn et al. (2000), section V.A.
/// The level must rise and fall by 6 dB, and be 10 dB over the ambient level. An auto under 25 mph needs only
/// 6 dB over the ambient level, which is then taken off.
/// </summary>
public sealed record PassByScreening
{
    private const double LeastRiseAndFallDb = 6;
    private const double LeastMarginDb = 10;
    private const double LeastSlowAutoMarginDb = 6;
    private const double SlowAutoMph = 25;

    /// <summary>Lets a margin such as 70.1 - 60.1 count as 10 dB, though binary rounding puts it just under.</summary>
    private const double RoundingDb = 1e-9;

    private readonly ImmutableArray<string> unusedColumns;

    internal PassByScreening(PassBySurvey survey)
    {
        unusedColumns = survey.UnusedColumns;
        List<PassBy> usable = [];
        foreach (PassBy passBy in survey.PassBys)
        {
            if (!IsUsable(passBy))
            {
                DiscardedCount++;
            }
            else if (passBy.Ambient is double ambient && !ClearsAmbient(passBy, LeastMarginDb))
            {
                double vehicleEnergy = Decibels.ToEnergy(passBy.Lmax) - Decibels.ToEnergy(ambient);
                usable.Add(passBy with { Lmax = Decibels.FromEnergy(vehicleEnergy) });
                CorrectedCount++;
            }
            else
            {
                usable.Add(passBy);
            }
        }

        Usable = [.. usable];
    }

    /// <summary>The pass-bys that were kept, with any correction made, in the order of the survey.</summary>
    public ImmutableArray<PassBy> Usable { get; }

    /// <summary>How many pass-bys were discarded.</summary>
    public int DiscardedCount { get; }

    /// <summary>How many of those kept had the ambient level taken off.</summary>
    public int CorrectedCount { get; }

    /// <summary>Sentences on what was left out of the survey, or changed.</summary>
    internal IEnumerable<string> Notes()
    {
        if (DiscardedCount > 0)
        {
            yield return $"{DiscardedCount} of {Events(DiscardedCount + Usable.Length)} discarded: "
                + "a rise or fall under 6 dB, or too near the ambient level.";
        }

        if (CorrectedCount > 0)
        {
            yield return $"{Events(CorrectedCount)} of slow autos corrected for the ambient level.";
        }

        if (!unusedColumns.IsEmpty)
        {
            yield return $"Columns not used: {string.Join(", ", unusedColumns)}.";
        }
    }

    private static string Events(int count) => count == 1 ? "1 event" : $"{count} events";

    private static bool IsUsable(PassBy passBy)
    {
        // The level of a standing vehicle does not rise and fall.
        if (passBy.SpeedMph > 0 && passBy.RiseAndFall < LeastRiseAndFallDb)
        {
            return false;
        }

        bool isSlowAuto = passBy.Vehicle == VehicleClass.Auto && passBy.SpeedMph < SlowAutoMph;
        return ClearsAmbient(passBy, isSlowAuto ? LeastSlowAutoMarginDb : LeastMarginDb);
    }

    private static bool ClearsAmbient(PassBy passBy, double marginDb) =>
        passBy.Ambient is not double ambient || passBy.Lmax - ambient + RoundingDb >= marginDb;
}
