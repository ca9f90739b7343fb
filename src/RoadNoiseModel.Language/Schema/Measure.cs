using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Schema;

/// <summary>A kind of value that a statement takes, and the range in which it makes sense.</summary>
/// <param name="What">The kind in words, as a message gives it: "a height".</param>
/// <param name="Dimension">What the value measures, which decides the units that it may have.</param>
/// <param name="Low">The least value allowed, in the unit in which its dimension is held.</param>
/// <param name="High">The greatest value allowed, in the same unit.</param>
/// <param name="Range">The range in words, as a message gives it: "from 0 to 1,000 m".</param>
public sealed record Measure(string What, Dimension Dimension, double Low, double High, string Range)
{
    private const double MillimetresPerMetre = 1000;

    /// <summary>An x or a y, in metres.</summary>
    public static Measure Coordinate { get; } =
        new(
            "a coordinate",
            Dimension.Length,
            -SiteCheck.LargestCoordinate,
            SiteCheck.LargestCoordinate,
            "within 100,000 km of zero"
        );

    /// <summary>A longitude or a latitude, in degrees.</summary>
    public static Measure Degrees { get; } =
        new("a longitude or latitude", Dimension.None, -180, 180, "from -180 to 180, as the 'crs' is in degrees");

    /// <summary>A z, in metres.</summary>
    public static Measure Elevation { get; } =
        new(
            "an elevation",
            Dimension.Length,
            -SiteCheck.LargestElevation,
            SiteCheck.LargestElevation,
            "within 10 km of zero"
        );

    /// <summary>A height above the ground, in metres.</summary>
    public static Measure Height { get; } =
        new("a height", Dimension.Length, 0, SiteCheck.LargestSize, "from 0 to 1,000 m");

    /// <summary>A width that may be zero, in metres.</summary>
    public static Measure Width { get; } = Height with { What = "a width" };

    /// <summary>A width that may not be zero, in metres.</summary>
    public static Measure LaneWidth { get; } = Width with { Low = 0.01, Range = "from 0.01 to 1,000 m" };

    /// <summary>The distance between neighbours in a row or a grid, in metres.</summary>
    public static Measure Spacing { get; } =
        Coordinate with
        {
            What = "a spacing",
            Low = 0.01,
            Range = "at least 0.01 m",
        };

    /// <summary>A rise or a fall in level, in decibels.</summary>
    public static Measure Change { get; } = new("a change of level", Dimension.Level, -50, 50, "from -50 to 50 dB");

    /// <summary>A number of vehicles.</summary>
    public static Measure Volume { get; } = new("a number of vehicles", Dimension.None, 0, 1e7, "from 0 to 10,000,000");

    /// <summary>An amount in any currency.</summary>
    public static Measure Money { get; } =
        new("an amount of money", Dimension.None, 0, 1e15, "a plain number from 0 up");

    /// <summary>A number of dwellings, which need not be whole.</summary>
    public static Measure Dwellings { get; } =
        new("a number of dwellings", Dimension.None, 0, 1e5, "from 0 to 100,000");

    /// <summary>An effective flow resistivity (EFR), in cgs rayls.</summary>
    public static Measure Efr { get; } = new("an EFR in cgs rayls", Dimension.None, 1, 1e12, "from 1 to 1e12");

    /// <summary>A percentage of a whole, as a fraction from 0 to 1.</summary>
    public static Measure Share { get; } = new("a percentage", Dimension.Percent, 0, 1, "from 0 to 100 %");

    /// <summary>A sound level, in decibels.</summary>
    public static Measure Level { get; } = new("a level", Dimension.Level, 0, 160, "from 0 to 160 dB");

    /// <summary>A difference of levels that cannot be negative, in decibels.</summary>
    public static Measure Reduction { get; } = new("a number of decibels", Dimension.Level, 0, 100, "from 0 to 100 dB");

    /// <summary>The temperature of the air, in degrees Celsius.</summary>
    public static Measure Temperature { get; } =
        new("a temperature", Dimension.Celsius, Air.Coldest, Air.Hottest, "from -40 to 55 C (-40 to 131 F)");

    /// <summary>The speed of vehicles that are moving, in metres a second.</summary>
    public static Measure MovingSpeed { get; } =
        new(
            "the speed of traffic",
            Dimension.Speed,
            SiteCheck.SlowestMph * Speed.MetresPerSecondPerMph,
            SiteCheck.FastestMph * Speed.MetresPerSecondPerMph,
            "from 0.5 to 160 mph (0.8 to 257 km/h)"
        );

    /// <summary>A speed that may be zero, in metres a second.</summary>
    public static Measure AnySpeed { get; } =
        MovingSpeed with
        {
            What = "a speed",
            Low = 0,
            Range = "from 0 to 160 mph (257 km/h)",
        };

    /// <summary>The mean profile depth of a pavement's texture, in metres.</summary>
    public static Measure Depth { get; } =
        new(
            "a mean profile depth",
            Dimension.Length,
            TextureEffect.Finest / MillimetresPerMetre,
            TextureEffect.Coarsest / MillimetresPerMetre,
            "from 0.2 to 1.3 mm, the range of the measurements; write it with 'mm'"
        );

    /// <summary>The age of a pavement, in years.</summary>
    public static Measure Years { get; } = new("an age in years", Dimension.None, 0, 100, "from 0 to 100");
}
