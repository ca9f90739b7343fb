using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements that give traffic: for the design hour, by time of day, or as a day's total.</summary>
internal static class TrafficStatements
{
    /// <summary>All that a lane of a stretch holds. Lanes, roadways and stretches hold these too.</summary>
    public static readonly BlockSchema Traffic = new("a lane of a stretch", ListTraffic);

    public static readonly BlockSchema Aadt = new("'aadt'", ListAadt);

    private static readonly BlockSchema Period = new("a period or an hour", () =>
        [Flow("Vehicles an hour at that time.", "auto 300 at 60 mph")]
    );

    private static StatementSchema[] ListTraffic()
    {
        var hour = new Measure("an hour of the day", Dimension.None, 0, 24, "from 0 to 24");
        return
        [
            Flow("Vehicles an hour in the design hour.", "auto 1200 at 60 mph"),
            new("day", "Traffic from 07:00 to 19:00, or to 22:00 without an `evening`.")
            {
                Block = Period,
                Example = "day { auto 600 at 45 mph }",
            },
            new("evening", "Traffic from 19:00 to 22:00.")
            {
                Block = Period,
                Example = "evening { auto 350 at 45 mph }",
            },
            new("night", "Traffic from 22:00 to 07:00.") { Block = Period, Example = "night { auto 80 at 45 mph }" },
            new("hour", "Traffic in one whole hour, or up to another. It overrides its period.")
            {
                Arguments = [Number("HOUR", hour), Optional(Word("to"), Number("HOUR", hour))],
                Block = Period,
                MayRepeat = true,
                Example = "hour 7 to 9 { auto 1100 at 40 mph }",
            },
            new("aadt", "The annual average daily traffic. It needs `peak_hour`, the periods or `hourly`.")
            {
                Arguments = VolumeAtSpeed,
                Block = Aadt,
                Example = "aadt 20000 at 55 mph { heavy_truck 8 %; peak_hour 10 % }",
            },
        ];
    }

    /// <summary>A number of one vehicle, and their speed.</summary>
    public static StatementSchema Flow(string help, string example) =>
        new(StatementStart.Vehicle, help) { Arguments = VolumeAtSpeed, Example = example };

    public static StatementSchema Scaling(string help) =>
        new("traffic", help)
        {
            Arguments = [Word("*"), Number("FACTOR", new("a factor", Dimension.None, 0, 1000, "from 0 to 1,000"))],
            MayRepeat = true,
            Example = "traffic * 1.2",
        };

    private static ImmutableArray<ArgumentSchema> VolumeAtSpeed =>
        [Number("VOLUME", Measure.Volume), Word("at"), Number("SPEED", Measure.MovingSpeed)];

    private static StatementSchema[] ListAadt()
    {
        ArgumentSchema share = Number("SHARE", Measure.Share);
        return
        [
            new(StatementStart.Vehicle, "This vehicle's share, and its own speed. Autos are what the others leave.")
            {
                Arguments = [share, Optional(Word("at"), Number("SPEED", Measure.MovingSpeed))],
                Example = "heavy_truck 8 % at 50 mph",
            },
            new("day", "The share that passes by day.") { Arguments = [share], Example = "day 75 %" },
            new("evening", "The share that passes in the evening.") { Arguments = [share], Example = "evening 13 %" },
            new("night", "The share that passes at night.") { Arguments = [share], Example = "night 12 %" },
            new("peak_hour", "The share that passes in the design hour.")
            {
                Arguments = [share],
                Example = "peak_hour 10 %",
            },
            new("hourly", "The share of each of the 24 hours, from midnight.")
            {
                Arguments = [ListOf(share)],
                Excludes = ["day", "evening", "night"],
                Example = "hourly 1, 1, 1, 1, 1, 2, 5, 8, 7, 5, 5, 5, 5, 5, 6, 7, 8, 8, 6, 4, 3, 3, 2, 1",
            },
        ];
    }
}
