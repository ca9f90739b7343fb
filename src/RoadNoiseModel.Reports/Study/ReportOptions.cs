using RoadNoiseModel.Emission;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Reports;

/// <summary>What a <see cref="StudyReport"/> holds. A value that makes no sense throws an ArgumentException.</summary>
public sealed record ReportOptions
{
    /// <summary>Names the case to open with, and to design and weigh pavements for; by default the last.</summary>
    public string? Case { get; init; }

    /// <summary>
    /// The name of the case that an increase is measured from; by default that of <see cref="Scenario.ExistingCase"/>.
    /// </summary>
    public string? ExistingCase { get; init; }

    /// <summary>
    /// The pavements to compare; changes are measured from the first. With none, they are those that the case uses,
    /// those that the scenario defines, and average, ogac and pcc, up to eight in all.
    /// </summary>
    public ImmutableArray<Pavement> Pavements
    {
        get;
        init => field = Guard.NoNulls(value, nameof(Pavements));
    } = [];

    /// <summary>Whether the plan has contours, as it does by default.</summary>
    public bool HasMap { get; init; } = true;

    /// <summary>The side of the cells behind the contours. By default it is one that takes some seconds.</summary>
    public Length? MapSpacing
    {
        get;
        init => field = OptionGuard.Positive(value);
    }

    /// <summary>Whether the barriers that have heights to choose from are designed, as they are by default.</summary>
    public bool HasDesign { get; init; } = true;

    /// <summary>The precision and threads of the predictions.</summary>
    public PredictionOptions Prediction
    {
        get;
        init => field = Guard.NotNull(value, nameof(Prediction));
    } = new();
}
