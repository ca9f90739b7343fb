using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Design;

/// <summary>One barrier, or all those that serve one area, with its verdict.</summary>
public sealed record JudgedWall
{
    internal JudgedWall(string name, ImmutableArray<NoiseBarrier> barriers, WallVerdict verdict)
    {
        Name = name;
        Barriers = barriers;
        Verdict = verdict;
    }

    /// <summary>The names of its barriers, joined by " + ".</summary>
    public string Name { get; }

    /// <summary>Its barriers, at the heights that were judged.</summary>
    public ImmutableArray<NoiseBarrier> Barriers { get; }

    /// <summary>The study areas that they serve.</summary>
    public ImmutableArray<string> Areas { get; internal init; } = [];

    /// <summary>The verdict by the policy, with no other proposed wall built.</summary>
    public WallVerdict Verdict { get; }

    /// <summary>The verdict if every insertion loss proves less by the margin; null if there is no margin.</summary>
    public WallVerdict? WithoutMargin { get; internal init; }

    /// <summary>The verdict with all the other walls built too.</summary>
    public WallVerdict Together
    {
        get => field ?? Verdict;
        internal init;
    }

    /// <summary>The verdict at each of its heights, over its whole length.</summary>
    public ImmutableArray<UniformWall> UniformHeights { get; internal init; } = [];

    /// <summary>The impacts that it makes or worsens by reflection; null if there are none.</summary>
    public HarmfulReflection? Reflection { get; internal init; }

    /// <summary>
    /// What it still gives in a wind; null unless that was asked for, and it has a height and receivers.
    /// </summary>
    public WallInWeather? Downwind { get; internal init; }

    /// <summary>The cheapest wall found for each benefit, by rising cost.</summary>
    internal ImmutableArray<Merit> Curve { get; init; } = [];

    /// <summary>Whether it has one height over uneven ground, because no wall with a smooth top does as well.</summary>
    internal bool FollowsGround { get; init; }

    /// <summary>How many segments cannot hide the stacks even at their tallest.</summary>
    internal int SegmentsTooLow { get; init; }
}

/// <summary>A wall at one height over its whole length.</summary>
/// <param name="Height">The height.</param>
/// <param name="Verdict">What it does.</param>
public sealed record UniformWall(Length Height, WallVerdict Verdict);
