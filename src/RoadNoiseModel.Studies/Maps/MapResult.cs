using System.Runtime.InteropServices;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>A finished map. Cells on a lane or inside a building have no value.</summary>
public sealed class MapResult
{
    /// <summary>Decibels between contours, unless the caller chooses.</summary>
    private const double LevelInterval = 5;
    private const double DifferenceInterval = 1;

    /// <summary>Decibels. Levels are written to two decimals, so closer contours would show nothing.</summary>
    private const double LeastInterval = 0.01;

    private readonly NoiseMap map;
    private readonly Func<int, float[]> valuesOfTile;

    internal MapResult(NoiseMap map, bool isDifference, Func<int, float[]> valuesOfTile)
    {
        this.map = map;
        this.valuesOfTile = valuesOfTile;
        IsDifference = isDifference;
    }

    /// <summary>Where the cells are.</summary>
    public Lattice Cells => map.Lattice;

    /// <summary>Whether the values are differences in dB, rather than levels in dBA.</summary>
    public bool IsDifference { get; }

    /// <summary>What a reader must know: the receivers whose own elevation is off the ground under the cells.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    /// <summary>All of the values at once. For a map too large for memory, use <see cref="Rows"/>.</summary>
    /// <exception cref="StudyException">A tile is missing from the cache that the map was merged from.</exception>
    public Grid Grid => field ??= map.Whole(valuesOfTile);

    /// <summary>The rows from the north, each from the west, holding few in memory at once. NaN is no value.</summary>
    /// <exception cref="StudyException">A tile is missing from the cache that the map was merged from.</exception>
    public IEnumerable<ImmutableArray<float>> Rows() =>
        RowArrays().Select(ImmutableCollectionsMarshal.AsImmutableArray);

    /// <summary>The lines at every multiple of an interval, lowest first. They stop at cells with no value.</summary>
    /// <param name="interval">In decibels; by default 5, or 1 for differences.</param>
    /// <exception cref="ArgumentOutOfRangeException">The interval is under 0.01 dB, or is not finite.</exception>
    /// <exception cref="StudyException">A tile is missing from the cache that the map was merged from.</exception>
    public ImmutableArray<Contour> Contours(double? interval = null)
    {
        double usual = IsDifference ? DifferenceInterval : LevelInterval;
        double chosen = Guard.Finite(interval ?? usual, nameof(interval));
        ArgumentOutOfRangeException.ThrowIfLessThan(chosen, LeastInterval, nameof(interval));
        return ContourTracer.Every(Grid, chosen);
    }

    internal IEnumerable<float[]> RowArrays() => map.Rows(valuesOfTile);
}

/// <summary>A line along which a map has one value.</summary>
public sealed record Contour
{
    internal Contour(double level, ImmutableArray<SitePoint> points)
    {
        Level = level;
        Points = points;
    }

    /// <summary>The value, in dBA for levels and in dB for differences.</summary>
    public double Level { get; }

    /// <summary>Two or more points, without elevations. If the line closes, the last is the first.</summary>
    public ImmutableArray<SitePoint> Points { get; }
}
