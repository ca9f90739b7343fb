using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>What a <see cref="StudyReport"/> holds. A value that makes no sense throws an ArgumentException.</summary>
public sealed record ReportOptions
{
    /// <summary>
    /// Names the case to judge, and to design and weigh pavements for; by default <see cref="StudyReport.UsualCase"/>.
    /// </summary>
    public string? Case { get; init; }

    /// <summary>
    /// The name of the case that an increase is measured from; by default that of <see cref="Scenario.ExistingCase"/>.
    /// </summary>
    public string? ExistingCase { get; init; }

    /// <summary>
    /// The pavements to compare; changes are measured from the first. With none, they are those that the case uses,
    /// those that the scenario defines, and average, ogac and pcc. With some, the walls are designed on each too.
    /// </summary>
    public ImmutableArray<Pavement> Pavements
    {
        get;
        init => field = Guard.NoNulls(value, nameof(Pavements));
    } = [];

    /// <summary>Whether the plan has contours, as it does by default.</summary>
    public bool HasMap { get; init; } = true;

    /// <summary>Photographs to lay beneath the plan, over any that the scenario names.</summary>
    public ImmutableArray<AerialPhoto> Aerials
    {
        get;
        init => field = Guard.NoNulls(value, nameof(Aerials));
    } = [];

    /// <summary>The side of the cells behind the contours. By default it is one that takes some seconds.</summary>
    public Length? MapSpacing
    {
        get;
        init => field = OptionGuard.Positive(value);
    }

    /// <summary>Whether the barriers that have heights to choose from are designed, as they are by default.</summary>
    public bool HasDesign { get; init; } = true;

    /// <summary>
    /// The weather to judge in. With null, the default, the air is still, as Federal practice requires; the walls are
    /// then also shown in any weather that their case states.
    /// </summary>
    public WeatherChoice? Weather { get; init; }

    /// <summary>
    /// The limits on the walls, as for <see cref="DesignStudy"/>. The report gives it the existing site, the pavements,
    /// the weather and the precision itself.
    /// </summary>
    public DesignOptions Design
    {
        get;
        init => field = Guard.NotNull(value, nameof(Design));
    } = new();

    /// <summary>The precision and threads of the predictions.</summary>
    public PredictionOptions Prediction
    {
        get;
        init => field = Guard.NotNull(value, nameof(Prediction));
    } = new();
}
