using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Prediction;

namespace RoadNoiseModel.Studies.Validation;

/// <summary>How predictions are compared with measurements.</summary>
public sealed record ValidationOptions
{
    /// <summary>The largest difference in decibels that passes; 3 by default.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative, or not finite.</exception>
    public double Tolerance
    {
        get;
        init => field = Guard.NotNegative(value);
    } = 3;

    /// <summary>The groupings in which the statistics are also given; none by default.</summary>
    public ImmutableArray<Grouping> Groupings { get; init; } = [];

    /// <summary>
    /// The receiver at which a reference microphone stood, if the models are to be calibrated. A model's error there
    /// is taken off the other readings of the same site and session, and the microphone itself is left out.
    /// </summary>
    public string? ReferenceReceiver { get; init; }

    /// <summary>For a site: the models to compare, of which the first decides whether the validation passes.</summary>
    public ImmutableArray<ValidationModel> Models { get; init; } = [ValidationModel.Of(NoiseModel.Standard)];

    /// <summary>For a site: the classes into which <see cref="Grouping.Distance"/> puts the readings.</summary>
    public DistanceClasses DistanceClasses { get; init; }

    /// <summary>For a site: how each measurement is predicted.</summary>
    public PredictionOptions Prediction { get; init; } = new();
}

/// <summary>Classes of distance that double in width, each around one of the usual microphone distances.</summary>
public enum DistanceClasses
{
    /// <summary>0-22.5 m, 22.5-45 m, 45-90 m and so on, for microphones at 15, 30 and 60 m.</summary>
    Metres,

    /// <summary>0-75 ft, 75-150 ft, 150-300 ft and so on, for microphones at 50, 100 and 200 ft.</summary>
    Feet,
}

/// <summary>One way to predict the measurements on a site.</summary>
public sealed record ValidationModel
{
    private ValidationModel(NoiseModel method, Pavement? pavement)
    {
        Method = method;
        Pavement = pavement;
    }

    /// <summary>The method that predicts.</summary>
    public NoiseModel Method { get; }

    /// <summary>The pavement that is laid on every roadway, or null for the site's own.</summary>
    public Pavement? Pavement { get; }

    /// <summary>Its name in the results: that of the pavement, or else "standard" or "stamina".</summary>
    public string Name => Pavement?.Name ?? Method.ToString().ToLowerInvariant();

    /// <summary>A method, on the site as it is.</summary>
    public static ValidationModel Of(NoiseModel method) => new(method, null);

    /// <summary>The standard method, with one pavement on every roadway.</summary>
    public static ValidationModel Paved(Pavement pavement)
    {
        ArgumentNullException.ThrowIfNull(pavement);
        return new ValidationModel(NoiseModel.Standard, pavement);
    }
}
