using RoadNoiseModel.Language.Schema;

namespace RoadNoiseModel.Language.Binding;

/// <summary>A value in metres and seconds. A percentage is held as a fraction.</summary>
internal readonly record struct Quantity(double Value, Dimension Dimension = default)
{
    /// <summary>Whether it is a number without a unit.</summary>
    public bool IsBare => Dimension == Dimension.None;

    /// <summary>So many of this quantity: 12 times a foot is 12 ft.</summary>
    public Quantity Times(double number) => this with { Value = number * Value };
}
