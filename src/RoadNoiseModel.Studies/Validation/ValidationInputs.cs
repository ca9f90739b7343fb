using RoadNoiseModel.FieldData;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Validation;

/// <summary>Refuses, before the work starts, inputs that would give a wrong statistic or none.</summary>
internal static class ValidationInputs
{
    public static void Check(Site site, IReadOnlyList<Measurement> measurements, ValidationOptions options)
    {
        if (options.Models.IsDefaultOrEmpty)
        {
            throw new ArgumentException("There is no model to validate.", nameof(options));
        }

        SiteCheck.ThrowIfInvalid(site);
        ReceiverNames.ThrowIfRepeated(site);
        HashSet<string> receivers = [.. site.Receivers.Select(receiver => receiver.Name)];
        foreach (Measurement measurement in measurements)
        {
            if (!receivers.Contains(measurement.Receiver))
            {
                throw Fault(measurement.Name, $"is at the receiver '{measurement.Receiver}', which the site lacks");
            }

            CheckCounts(site, measurement);
        }

        CheckReference(options, measurements.Select(measurement => measurement.Receiver));
    }

    public static void Check(IReadOnlyList<ModelPairs> models, ValidationOptions options)
    {
        if (models.Count == 0)
        {
            throw new ArgumentException("There is no model to validate.", nameof(models));
        }

        if (models.Any(model => model.Pairs.Length != models[0].Pairs.Length))
        {
            throw new ArgumentException("Every model must have a pair for each measurement.", nameof(models));
        }

        foreach (LevelPair pair in models.SelectMany(model => model.Pairs))
        {
            if (!double.IsFinite(pair.Measured) || !double.IsFinite(pair.Predicted ?? 0))
            {
                throw Fault(pair.Name, "has a level that is not a finite number");
            }
        }

        CheckReference(options, models[0].Pairs.Select(pair => pair.Receiver));
    }

    private static void CheckCounts(Site site, Measurement measurement)
    {
        foreach (TrafficCount count in measurement.Counts)
        {
            Roadway? road = site.Roadways.FirstOrDefault(known => known.Name == count.Roadway);
            if (road is null)
            {
                throw Fault(measurement.Name, $"counts the roadway '{count.Roadway}', which the site lacks");
            }

            if (count.Lane is not null && !road.Lanes.Any(lane => lane.Name == count.Lane))
            {
                throw Fault(measurement.Name, $"counts the lane '{count.Lane}', which '{road.Name}' lacks");
            }
        }
    }

    private static void CheckReference(ValidationOptions options, IEnumerable<string> measuredReceivers)
    {
        if (options.ReferenceReceiver is { } reference && !measuredReceivers.Contains(reference))
        {
            throw new ArgumentException($"Nothing was measured at the reference '{reference}'.", nameof(options));
        }
    }

    private static ArgumentException Fault(string measurement, string problem) =>
        new($"The measurement '{measurement}' {problem}.");
}
