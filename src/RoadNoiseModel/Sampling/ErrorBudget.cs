using RoadNoiseModel.Prediction;

namespace RoadNoiseModel.Sampling;

/// <summary>What a precision allows. Every share is a part of the receiver's energy; 1 % is 0.04 dB.</summary>
internal sealed record ErrorBudget
{
    private static readonly ErrorBudget Normal = new()
    {
        Fineness = 1,
        LeftOut = 0.01,
        FirstBeams = 150,
        LaterBeams = 50,
        ThinningError = 0.005,
        Negligible = 0.0001,
        Corner = 0.002,
        Doubt = 0.0018,
        Alone = 0.003,
        FirstGroup = 0.02,
        GroupError = 0.005,
        Surprise = 0.01,
    };

    private static readonly ErrorBudget Fine = new()
    {
        Fineness = 4,
        LeftOut = 0.001,
        FirstBeams = 6 * Normal.FirstBeams,
        LaterBeams = 6 * Normal.LaterBeams,
        ThinningError = Normal.ThinningError / 3,
        Negligible = Normal.Negligible / 6,
        Corner = Normal.Corner / 6,
        Doubt = 0.0003,
        Alone = Normal.Alone / 6,
        FirstGroup = Normal.FirstGroup / 6,
        GroupError = Normal.GroupError / 3,
        Surprise = Normal.Surprise / 3,
    };

    /// <summary>
    /// With no share given, nothing is left out or borrowed. Only a flood of higher orders is thinned.
    /// </summary>
    private static readonly ErrorBudget Exhaustive = new()
    {
        Fineness = 4,
        Corner = 0.0001,
        Doubt = 0.0001,
        FirstBeams = double.PositiveInfinity,
        LaterBeams = 5000,
        ThinningError = 0.0006,
    };

    /// <summary>
    /// For the cells under a report's contours. It takes a sixth of the usual time, and 95 % of its levels are within
    /// about 0.6 dB of the usual ones.
    /// </summary>
    public static ErrorBudget Rough { get; } =
        new()
        {
            Fineness = 0.5,
            LeftOut = 0.05,
            FirstBeams = 30,
            LaterBeams = 12,
            ThinningError = 0.3,
            Negligible = 0.02,
            Corner = 0.02,
            Doubt = 0.05,
            Alone = 0.1,
            FirstGroup = 0.2,
            GroupError = 0.2,
            Surprise = 0.6,
        };

    /// <summary>How many times smaller than usual the first pieces are.</summary>
    public required double Fineness { get; init; }

    /// <summary>The most that the distant lanes that are left out could add together.</summary>
    public double LeftOut { get; init; }

    /// <summary>The size of the first sample of the beams that are reflected once.</summary>
    public required double FirstBeams { get; init; }

    /// <summary>The same for each higher order of reflection.</summary>
    public required double LaterBeams { get; init; }

    /// <summary>The standard error that the thinning of each order may leave.</summary>
    public required double ThinningError { get; init; }

    /// <summary>Reflections that could bring less than this are thinned out even where they are few.</summary>
    public double Negligible { get; init; }

    /// <summary>A piece that could bring this much through a gap is cut behind every corner.</summary>
    public required double Corner { get; init; }

    /// <summary>A piece is halved while it differs by this much from what its neighbours suggest.</summary>
    public required double Doubt { get; init; }

    /// <summary>A piece that brings this much is traced itself. Fainter ones share the path of one like them.</summary>
    public double Alone { get; init; }

    /// <summary>The most that a group of such pieces holds at first.</summary>
    public double FirstGroup { get; init; }

    /// <summary>The standard error that such sharing may leave.</summary>
    public double GroupError { get; init; }

    /// <summary>
    /// A group that differs from its neighbours by this much is looked into, whatever the standard error.
    /// </summary>
    public double Surprise { get; init; }

    /// <summary>
    /// In weather the guesses are further off, so the same error takes smaller groups and larger samples.
    /// </summary>
    /// <param name="strength">From 0 to 1, so that the sampling does not jump as a calm ends.</param>
    public ErrorBudget InWeather(double strength) =>
        this with
        {
            FirstBeams = FirstBeams * (1 + strength),
            ThinningError = ThinningError / (1 + strength),
            Alone = Alone / (1 + strength),
            FirstGroup = FirstGroup / (1 + strength),
            GroupError = GroupError / (1 + (strength / 2)),
        };

    public static ErrorBudget Of(Precision precision) =>
        precision switch
        {
            Precision.Fine => Fine,
            Precision.Exhaustive => Exhaustive,
            _ => Normal,
        };
}
