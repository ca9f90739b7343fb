namespace RoadNoiseModel.FieldData;

/// <summary>What field readings can be grouped by.</summary>
public enum Grouping
{
    /// <summary>The field site at which a reading was taken.</summary>
    Site,

    /// <summary>The distance from the microphone to the nearest lane.</summary>
    Distance,

    /// <summary>The ground under the microphone.</summary>
    Ground,

    /// <summary>The pavement of the nearest lane.</summary>
    Pavement,
}

/// <summary>A measured level, and what some model predicted for it.</summary>
/// <param name="Name">The name of the measurement.</param>
/// <param name="Measured">The measured Leq in dBA.</param>
/// <param name="Predicted">The predicted Leq in dBA, or null if the model gave none.</param>
public sealed record LevelPair(string Name, double Measured, double? Predicted)
{
    /// <summary>The name of the microphone's position; empty if it is not known.</summary>
    public string Receiver { get; init; } = "";

    /// <summary>Readings that were taken at the same time share a session.</summary>
    public string Session { get; init; } = "";

    /// <summary>The name of its group in each grouping that is known. Distances that are numbers are sorted.</summary>
    public ImmutableDictionary<Grouping, string> Groups { get; init; } = [];
}

/// <summary>One model's predictions of some measurements.</summary>
/// <param name="Model">The name of the model.</param>
/// <param name="Pairs">Each measurement, with this model's prediction.</param>
public sealed record ModelPairs(string Model, ImmutableArray<LevelPair> Pairs);
