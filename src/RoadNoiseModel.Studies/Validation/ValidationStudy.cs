using System.Globalization;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Validation;

/// <summary>Compares predicted with measured levels.</summary>
public static class ValidationStudy
{
    /// <summary>Predicts each measurement on a site, with the traffic, the air and the weather that it had.</summary>
    /// <param name="site">The site, with a receiver for each microphone.</param>
    /// <param name="measurements">The field readings. If none can be compared, the result does not pass.</param>
    /// <param name="options">The models, the tolerance and the groups.</param>
    /// <param name="progress">Told how far the study has come, from any thread.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="ArgumentException">
    /// The site has a fault, there is no model, a measurement names something that the site lacks, or nothing was
    /// measured at the reference receiver.
    /// </exception>
    /// <exception cref="StudyException">A reading to be calibrated lacks its one reference reading.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ValidationResult Run(
        Site site,
        IReadOnlyList<Measurement> measurements,
        ValidationOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(measurements);
        options ??= new ValidationOptions();
        ValidationInputs.Check(site, measurements, options);

        var stages = new StudyStages(progress, options.Models.Length);
        List<ModelValidation> validations = [];
        foreach (ValidationModel model in options.Models)
        {
            cancellation.ThrowIfCancellationRequested();
            PredictionOptions prediction = stages.Begin($"predicting with '{model.Name}'", options.Prediction);
            ImmutableArray<Reading> readings = FieldStudy.Readings(
                model.Pavement is null ? site : site.Paved(model.Pavement),
                measurements,
                model.Method,
                options.DistanceClasses,
                prediction,
                cancellation
            );
            validations.Add(Judge(model.Name, model.Method, readings, options));
        }

        stages.Finish();
        return new ValidationResult([.. validations], options);
    }

    /// <summary>Judges predictions that were made elsewhere, by any model.</summary>
    /// <param name="models">Each model's predictions of the same measurements, in the same order.</param>
    /// <param name="options">The tolerance, the groups and the reference. Options for a site have no effect.</param>
    /// <param name="progress">Told how far the study has come.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="ArgumentException">
    /// There is no model, the models have different numbers of pairs, a level is not finite, or nothing was measured
    /// at the reference receiver.
    /// </exception>
    /// <exception cref="StudyException">A reading to be calibrated lacks its one reference reading.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ValidationResult RunPairs(
        IReadOnlyList<ModelPairs> models,
        ValidationOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(models);
        options ??= new ValidationOptions();
        ValidationInputs.Check(models, options);

        var stages = new StudyStages(progress, models.Count);
        List<ModelValidation> validations = [];
        foreach (ModelPairs model in models)
        {
            cancellation.ThrowIfCancellationRequested();
            stages.Begin($"judging '{model.Model}'");
            validations.Add(Judge(model.Model, method: null, [.. model.Pairs.Select(ReadingOf)], options));
        }

        stages.Finish();
        return new ValidationResult([.. validations], options);
    }

    private static ModelValidation Judge(
        string name,
        NoiseModel? method,
        ImmutableArray<Reading> readings,
        ValidationOptions options
    )
    {
        if (options.ReferenceReceiver is { } reference)
        {
            readings = Calibration.Apply(readings, reference);
        }

        return new ModelValidation(name, method, readings, options);
    }

    private static Reading ReadingOf(LevelPair pair)
    {
        string? distanceGroup = pair.Groups.GetValueOrDefault(Grouping.Distance);
        bool isNumber = double.TryParse(distanceGroup, CultureInfo.InvariantCulture, out double distance);
        return new Reading(pair.Name, pair.Receiver, pair.Measured, pair.Predicted)
        {
            Remark = pair.Predicted is null ? "no prediction" : null,
            Session = pair.Session,
            Groups = pair.Groups,
            DistanceOrder = isNumber ? distance : 0,
        };
    }
}
