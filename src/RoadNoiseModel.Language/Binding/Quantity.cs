using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Language.Binding;

/// <summary>How a number without a unit came about, which decides what it means where a percentage is wanted.</summary>
internal enum Origin
{
    /// <summary>From no percentage: 40 is 40 %.</summary>
    Plain,

    /// <summary>From a multiple of one: 2 * 40 % is 0.8, and 80 %.</summary>
    Share,

    /// <summary>From one added to 1 or taken from it: 1 - 40 % is 60 %, but 50 * (1 + 10 %) is a plain 55.</summary>
    Growth,

    /// <summary>From the sum of a share and a plain number, which could mean either.</summary>
    Unclear,
}

/// <summary>A value in metres and seconds. A percentage is held as a fraction.</summary>
internal readonly record struct Quantity(double Value, Dimension Dimension = default, Origin Origin = Origin.Plain)
{
    /// <summary>For a number without a unit that came from a table, the unit that the table gives it.</summary>
    public StatedUnit? Stated { get; init; }

    /// <summary>Whether it is a length that stands for a station, and not for a distance.</summary>
    public bool IsStation { get; init; }

    /// <summary>Whether it is a number without a unit.</summary>
    public bool IsBare => Dimension == Dimension.None;

    /// <summary>So many of this quantity: 12 times a foot is 12 ft.</summary>
    public Quantity Times(double number) => this with { Value = number * Value };
}
