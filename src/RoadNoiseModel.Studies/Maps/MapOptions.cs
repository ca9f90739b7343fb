using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>Where and how finely a map is made. A value that makes no sense throws an ArgumentException.</summary>
public sealed record MapOptions
{
    /// <summary>The highest that <see cref="MostCells"/> can be, for a map that is only ever read row by row.</summary>
    public static long MostStreamedCells => 1_000_000_000;

    /// <summary>What the cells cover. By default it is all of the site's objects, and 100 m round them.</summary>
    public MapArea? Area
    {
        get;
        init
        {
            if (value is { IsEmpty: true })
            {
                throw new ArgumentException("Must enclose an area.", nameof(Area));
            }

            field = value;
        }
    }

    /// <summary>Other sites that the default area covers too, so that the maps of several cases line up.</summary>
    public ImmutableArray<Site> AlignWith
    {
        get;
        init => field = Guard.NoNulls(value, nameof(AlignWith));
    } = [];

    /// <summary>The side of a cell. By default it is a round length that gives about 20,000 cells, or fewer.</summary>
    public Length? Spacing
    {
        get;
        init => field = OptionGuard.Positive(value);
    }

    /// <summary>The default spacing is 1, 2, 5, 10, 20 or so of this length, which is one metre by default.</summary>
    public Length SpacingUnit
    {
        get;
        init => field = OptionGuard.Positive(value);
    } = Length.FromMetres(1);

    /// <summary>The height of every cell above the ground; 1.5 m by default.</summary>
    public Length Height
    {
        get;
        init => field = OptionGuard.NotNegative(value);
    } = Length.FromMetres(1.5);

    /// <summary>Whether to calculate every cell. Otherwise cells are interpolated where the level is smooth.</summary>
    public bool IsExact { get; init; }

    /// <summary>A larger map is refused before any work. The default, 25 million, fits in memory with ease.</summary>
    public long MostCells
    {
        get;
        init => field = (long)Guard.Between(value, 1, MostStreamedCells, nameof(MostCells));
    } = 25_000_000;

    /// <summary>Whether <see cref="MapResult.Warnings"/> give lengths in feet, and not in metres.</summary>
    public bool WarnsInFeet { get; init; }

    /// <summary>The precision and threads of the predictions.</summary>
    public PredictionOptions Prediction
    {
        get;
        init => field = Guard.NotNull(value, nameof(Prediction));
    } = new();
}
