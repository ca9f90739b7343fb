using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Schema;

/// <summary>A kind of value that a statement takes, and the range in which it makes sense, in metres and seconds.</summary>
internal sealed record Measure(string What, Dimension Dimension, double Low, double High, string Range)
{
    /// <summary>Shares that are rounded to whole percent may miss 100 % by this much; they are then scaled to it.</summary>
    public const double RoundedShares = 0.011;

    public static readonly Measure Coordinate = new(
        "a coordinate",
        Dimension.Length,
        -SiteCheck.LargestCoordinate,
        SiteCheck.LargestCoordinate,
        "within 100,000 km of zero"
    );
    public static readonly Measure Degrees = new(
        "a longitude or latitude",
        Dimension.None,
        -180,
        180,
        "from -180 to 180, as the 'crs' is in degrees"
    );
    public static readonly Measure Elevation = new(
        "an elevation",
        Dimension.Length,
        -SiteCheck.LargestElevation,
        SiteCheck.LargestElevation,
        "within 10 km of zero"
    );
    public static readonly Measure Height = new(
        "a height",
        Dimension.Length,
        0,
        SiteCheck.LargestSize,
        "from 0 to 1,000 m"
    );
    public static readonly Measure Width = Height with { What = "a width" };
    public static readonly Measure LaneWidth = Width with { Low = 0.01, Range = "from 0.01 to 1,000 m" };
    public static readonly Measure Spacing = Coordinate with
    {
        What = "a spacing",
        Low = 0.01,
        Range = "at least 0.01 m",
    };
    public static readonly Measure Change = new("a change of level", Dimension.Level, -50, 50, "from -50 to 50 dB");
    public static readonly Measure Volume = new("a number of vehicles", Dimension.None, 0, 1e7, "from 0 to 10,000,000");
    public static readonly Measure Money = new(
        "an amount of money",
        Dimension.None,
        0,
        1e15,
        "a plain number from 0 up"
    );
    public static readonly Measure Dwellings = new(
        "a number of dwellings",
        Dimension.None,
        0,
        1e5,
        "from 0 to 100,000"
    );
    public static readonly Measure Efr = new("an EFR in cgs rayls", Dimension.None, 1, 1e12, "from 1 to 1e12");
    public static readonly Measure Share = new("a percentage", Dimension.Percent, 0, 1, "from 0 to 100 %");
    public static readonly Measure Level = new("a level", Dimension.Level, 0, 160, "from 0 to 160 dB");
    public static readonly Measure Reduction = new("a number of decibels", Dimension.Level, 0, 100, "from 0 to 100 dB");
    public static readonly Measure Temperature = new(
        "a temperature",
        Dimension.Celsius,
        Air.Coldest,
        Air.Hottest,
        "from -40 to 55 C (-40 to 131 F)"
    );

    public static readonly Measure MovingSpeed = new(
        "the speed of traffic",
        Dimension.Speed,
        SiteCheck.SlowestMph * Speed.MetresPerSecondPerMph,
        SiteCheck.FastestMph * Speed.MetresPerSecondPerMph,
        "from 0.5 to 160 mph (0.8 to 257 km/h)"
    );

    public static readonly Measure Depth = new(
        "a mean profile depth",
        Dimension.Length,
        TextureEffect.Finest / 1000,
        TextureEffect.Coarsest / 1000,
        "from 0.2 to 1.3 mm, the range of the measurements; write it with 'mm'"
    );

    public static readonly Measure Years = new("an age in years", Dimension.None, 0, 100, "from 0 to 100");

    public static readonly Measure AnySpeed = MovingSpeed with
    {
        What = "a speed",
        Low = 0,
        Range = "from 0 to 160 mph (257 km/h)",
    };
}
