using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Studies.Design;

/// <summary>What a design must keep to. A value that makes no sense throws an ArgumentException.</summary>
public sealed record DesignOptions
{
    private const double MostMargin = 100;

    /// <summary>
    /// The site today, whose receivers are matched by name. Without it, only their stated levels are known.
    /// </summary>
    public Site? Existing { get; init; }

    /// <summary>The levels of <see cref="Existing"/>, if the caller has predicted them already.</summary>
    internal ExistingLevels? Today { get; init; }

    /// <summary>A design is made for each of these, laid on every roadway. With none, the site keeps its own.</summary>
    public ImmutableArray<Pavement> Pavements
    {
        get;
        init => field = Guard.NoNulls(value, nameof(Pavements));
    } = [];

    /// <summary>The name of the one barrier to design or check; null for all that have design heights.</summary>
    public string? Barrier { get; init; }

    /// <summary>Whether to judge the walls as they are drawn, and choose nothing.</summary>
    public bool ChecksOnly { get; init; }

    /// <summary>Decibels of insertion loss to design for, beyond what the policy needs.</summary>
    public double Margin
    {
        get;
        init => field = Guard.Between(value, 0, MostMargin, nameof(Margin));
    }

    /// <summary>Whether a wall may be built in several runs, with gaps between.</summary>
    public bool AllowsGaps { get; init; }

    /// <summary>The shortest run of wall at one height; 50 ft by default.</summary>
    public Length MinRun
    {
        get;
        init => field = OptionGuard.NotNegative(value);
    } = Length.FromFeet(50);

    /// <summary>
    /// The largest step in the top between two built segments. By default it is 4 ft, or the widest interval between
    /// the barrier's heights if that is more.
    /// </summary>
    public Length? MaxStep
    {
        get;
        init => field = OptionGuard.NotNegative(value);
    }

    /// <summary>Longer segments are divided into equal parts, each with a height of its own.</summary>
    public Length? MaxSegmentLength
    {
        get;
        init => field = OptionGuard.Positive(value);
    }

    /// <summary>
    /// The most to spend on all walls: money, or square metres of wall where the walls have no price.
    /// </summary>
    public double? Budget
    {
        get;
        init => field = value is double amount ? Guard.NotNegative(amount, nameof(Budget)) : null;
    }

    /// <summary>Whether what is built must hide the trucks' exhaust stacks from the impacted receivers.</summary>
    public bool HidesTruckStacks { get; init; }

    /// <summary>
    /// The weather to judge in. With null, the default, the air is still whatever the sites state, as Federal practice
    /// requires.
    /// </summary>
    public WeatherChoice? Weather { get; init; }

    /// <summary>A moderate breeze of 10 mph, or 4.5 m/s, for <see cref="Downwind"/>.</summary>
    public static Speed UsualDownwind => Speed.FromMilesPerHour(10);

    /// <summary>
    /// The speed of a wind in which to find each <see cref="JudgedWall.Downwind"/>. It changes no design or verdict.
    /// </summary>
    public Speed? Downwind
    {
        get;
        init
        {
            if (value is Speed speed)
            {
                Guard.Positive(speed.MetresPerSecond, nameof(Downwind));
            }

            field = value;
        }
    }

    /// <summary>The weather in which to try every wall, if there is no <see cref="Downwind"/>.</summary>
    internal Weather? TrialWeather { get; init; }

    /// <summary>The precision and threads of the predictions.</summary>
    public PredictionOptions Prediction
    {
        get;
        init => field = Guard.NotNull(value, nameof(Prediction));
    } = new();
}
