using RoadNoiseModel.FieldData;
using static System.FormattableString;

namespace RoadNoiseModel.Studies.Validation;

/// <summary>Takes a model's error at a reference microphone off the readings that were made along with it.</summary>
internal static class Calibration
{
    /// <summary>The reference's own readings are then left out, since they would agree exactly.</summary>
    /// <exception cref="StudyException">A reading does not have exactly one reference reading.</exception>
    public static ImmutableArray<Reading> Apply(ImmutableArray<Reading> readings, string reference)
    {
        ILookup<Occasion, Reading> references = readings
            .Where(reading => reading.Receiver == reference && reading.IsCompared)
            .ToLookup(Occasion.Of);
        return [.. readings.Select(reading => Calibrate(reading, reference, references))];
    }

    private static Reading Calibrate(Reading reading, string reference, ILookup<Occasion, Reading> references)
    {
        if (!reading.IsCompared)
        {
            return reading;
        }

        if (reading.Receiver == reference)
        {
            return reading.SetAside("the reference microphone");
        }

        Reading[] simultaneous = [.. references[Occasion.Of(reading)]];
        if (simultaneous.Length != 1)
        {
            throw new StudyException(
                $"'{reading.Name}' needs exactly one usable reading at '{reference}' with the same site and session"
            );
        }

        double error = simultaneous[0].Difference!.Value;
        return reading.WithRemark(Invariant($"calibrated by {-error:+0.00;-0.00} dB")) with
        {
            Predicted = reading.Predicted - error,
            Neutral = reading.Neutral - simultaneous[0].NeutralDifference,
            Bands = [.. reading.Bands.Select(band => band with { Predicted = band.Predicted - error })],
        };
    }

    /// <summary>The place and time that readings share when they are made together, in any letter case.</summary>
    private sealed record Occasion(string Site, string Session)
    {
        public static Occasion Of(Reading reading) =>
            new(reading.GroupIn(Grouping.Site).ToUpperInvariant(), reading.Session.ToUpperInvariant());
    }
}
