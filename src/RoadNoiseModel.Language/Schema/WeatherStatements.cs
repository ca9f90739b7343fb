using RoadNoiseModel.Sites;
using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements of <c>weather</c>, and where north is.</summary>
internal static class WeatherStatements
{
    public static readonly Measure WindSpeed = new(
        "the speed of the wind",
        Dimension.Speed,
        0,
        Weather.StrongestWind,
        "from 0 to 67 mph (58 kt, 30 m/s)"
    );

    public static readonly Measure Direction = new("a direction", Dimension.Angle, 0, 360, "from 0 to 360 degrees");

    public static readonly Measure AnemometerHeight = new(
        "the height of an anemometer",
        Dimension.Length,
        Weather.LowestAnemometer,
        Weather.HighestAnemometer,
        "from 0.5 to 100 m (1.7 to 328 ft)"
    );

    public static readonly Measure Cloud = new(
        "a cover of cloud",
        Dimension.Percent,
        0,
        1,
        "from 0 to 100 %, or 8 oktas"
    );

    /// <summary>The height over which a gradient is stated.</summary>
    public static readonly Measure Rise = Measure.LaneWidth with { What = "a height" };

    /// <summary>Only the gradient that it gives has a range that means anything.</summary>
    public static readonly Measure Warming = new(
        "a difference of temperature",
        Dimension.Celsius,
        Weather.SteepestLapse * Rise.High,
        Weather.SteepestInversion * Rise.High,
        "from -30 to 50 C per 100 m (-16 to 27 F per 100 ft)"
    );

    /// <summary>
    /// The words of a forecast, at the middle of the eighths of the sky that an airport means by each.
    /// </summary>
    public static readonly ImmutableArray<SkyWord> Skies =
    [
        new("clear", Oktas: 0, ["CLR", "SKC"]),
        new("few", Oktas: 1.5, []),
        new("scattered", Oktas: 3.5, ["SCT"]),
        new("broken", Oktas: 6, ["BKN"]),
        new("overcast", Oktas: 8, ["OVC"]),
    ];

    private static readonly BlockSchema Block = new("'weather'", () => [
            new(
                "wind",
                "The mean wind, and where it comes from: degrees from true north, or a point such as `WSW`. "
                    + "It is measured at 10 m unless you say."
            )
            {
                Arguments = WindArguments(WindSpeed, needsDirection: true),
                Example = "wind 8 mph from 270",
            },
            new("day", "The sun warms the ground, which bends sound upward.") { Example = "day" },
            new("night", "The ground cools the air, which bends sound downward.")
            {
                Excludes = ["day"],
                Example = "night",
            },
            new("cloud", "The part of the sky that is covered, in % or oktas. It goes with `day` or `night`.")
            {
                OtherSpelling = "cloud_cover",
                Arguments = [Either(Number("SHARE", Cloud), OneOf("SKY", "sky", () => Skies.Select(sky => sky.Word)))],
                Example = "cloud 25 %",
            },
            new(
                "temperature_gradient",
                "The measured rise of the temperature between 2 and 10 m, in place of the time and the cloud."
            )
            {
                OtherSpelling = "gradient",
                Arguments = [Number("DIFFERENCE", Warming), Word("per"), Number("HEIGHT", Rise)],
                Excludes = ["day", "night", "cloud"],
                Example = "temperature_gradient 3 C per 100 m",
            },
        ]);

    public static StatementSchema North =>
        new("north", "Where true north lies on a local grid, clockwise from the y axis. A `crs` tells that itself.")
        {
            Arguments = [Number("ANGLE", new("an angle", Dimension.Angle, -360, 360, "from -360 to 360 degrees"))],
            Default = "0 deg",
            Example = "north 30 deg",
        };

    /// <summary>The statement <c>weather</c>, with what it means in one kind of block.</summary>
    public static StatementSchema Statement(string help) =>
        new("weather", help)
        {
            Arguments = [Optional(Word("none"))],
            Block = Block,
            Example = "weather { wind 8 mph from 270; night; cloud 25 % }",
        };

    public static ImmutableArray<ArgumentSchema> WindArguments(Measure speed, bool needsDirection)
    {
        ArgumentSchema whence = Either(Sequence(Word("from"), Number("DIRECTION", Direction)), Word("downwind"));
        ArgumentSchema height = Optional(Word("at"), Number("HEIGHT", AnemometerHeight));
        return
        [
            Either(Sequence(Number("SPEED", speed), needsDirection ? whence : Optional(whence), height), Word("calm")),
        ];
    }
}

/// <summary>A word for the sky, with the codes that an airport writes for it.</summary>
internal sealed record SkyWord(string Word, double Oktas, ImmutableArray<string> Codes);
