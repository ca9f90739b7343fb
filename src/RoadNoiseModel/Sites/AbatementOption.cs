using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Sites;

/// <summary>A pavement, walls, or both, with what they cost in any one currency at today's prices.</summary>
public sealed record AbatementOption
{
    /// <summary>The name of the site as it stands, which is the baseline unless an option is.</summary>
    public const string NoChange = "no_change";

    /// <summary>Its name in results.</summary>
    public required string Name { get; init; }

    /// <summary>Whether the benefits of the others are measured from this one. At most one is.</summary>
    public bool IsBaseline { get; init; }

    /// <summary>The pavement that is laid in year 0; null to keep those of the site.</summary>
    public Pavement? Pavement { get; init; }

    /// <summary>What is spent on the pavement in year 0.</summary>
    public double PavingCost
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    /// <summary>How it grows louder past any ages at which it was measured; null if that is not known.</summary>
    public AgeingRate? Ageing { get; init; }

    /// <summary>The American spelling of <see cref="Ageing"/>.</summary>
    [Alias]
    public AgeingRate? Aging
    {
        get => Ageing;
        init => Ageing = value;
    }

    /// <summary>When it is made new again; null for never.</summary>
    public Resurfacing? Resurfacing { get; init; }

    /// <summary>The walls that are built in year 0.</summary>
    public ImmutableArray<BuiltWall> Walls
    {
        get;
        init => field = Guard.NoNulls(value);
    } = [];

    /// <summary>Its own growth of traffic, in place of <see cref="LifeCycle.Growth"/>.</summary>
    public double? Growth
    {
        get;
        init =>
            field = value is double rate ? Guard.Between(rate, -LifeCycle.LargestRate, LifeCycle.LargestRate) : null;
    }

    /// <inheritdoc/>
    public override string ToString() => RecordText.Of(this);
}

/// <summary>A steady rise in level as a pavement ages.</summary>
public sealed record AgeingRate
{
    internal const double Fastest = 3;

    /// <summary>The rise in every band, from -3 to 3.</summary>
    public required double DecibelsPerYear
    {
        get;
        init => field = Guard.Between(value, -Fastest, Fastest);
    }

    /// <summary>Whether it is of whole vehicles, as from pass-bys, or of their tyre noise, as from OBSI.</summary>
    public bool IsOfVehicles { get; init; }
}

/// <summary>Laying the same pavement anew at a steady interval.</summary>
public sealed record Resurfacing
{
    /// <summary>The interval.</summary>
    public required int Years
    {
        get;
        init => field = (int)Guard.Between(value, 1, LifeCycle.LongestPeriod);
    }

    /// <summary>What it costs each time.</summary>
    public required double Cost
    {
        get;
        init => field = Guard.NotNegative(value);
    }
}

/// <summary>One of a site's barriers, as an option builds it.</summary>
public sealed record BuiltWall
{
    /// <summary>The barrier's name.</summary>
    public required string Barrier { get; init; }

    /// <summary>Its height all along; null for its heights as drawn.</summary>
    public Length? Height { get; init; }

    /// <summary>What it costs to build; null for its area at the barrier's own price.</summary>
    public double? Cost
    {
        get;
        init => field = value is double amount ? Guard.NotNegative(amount) : null;
    }

    /// <summary>What is spent on it at the end of each year.</summary>
    public double Upkeep
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    /// <summary>The years after which it is rebuilt; null if it lasts the period and is then worth nothing.</summary>
    public int? Life
    {
        get;
        init => field = value is int years ? (int)Guard.Between(years, 1, LifeCycle.LongestPeriod) : null;
    }
}
