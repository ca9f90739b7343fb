using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>The choices of a <see cref="TextureStudy"/>. A tone is given for each spacing at each speed.</summary>
public sealed record TextureOptions
{
    /// <summary>Distances from one element of a tread to the next.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A distance is not above zero.</exception>
    public ImmutableArray<Length> TreadSpacings
    {
        get;
        init
        {
            foreach (Length spacing in value)
            {
                Guard.Positive(spacing.Metres, nameof(TreadSpacings));
            }

            field = value;
        }
    } = [];

    /// <summary>Speeds of the vehicle.</summary>
    public ImmutableArray<Speed> Speeds { get; init; } = [];
}
