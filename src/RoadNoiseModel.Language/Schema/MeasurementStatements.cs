using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements of a field reading, and of the traffic that was counted during it.</summary>
internal static class MeasurementStatements
{
    public static readonly Measure Duration = new("a duration", Dimension.Time, 1, 86_400, "from a second to 24 h");

    /// <summary>A-weighted bands at the ends of the range may be under 0 dB.</summary>
    public static readonly Measure BandLevel = Measure.Level with { Low = -50, Range = "from -50 to 160 dB" };

    public static readonly BlockSchema Measurement = new("a measurement", ListMeasurement);

    private static readonly BlockSchema LaneCount = new("a lane's count", () => [Counted]);

    private static readonly BlockSchema RoadwayCount = new("a roadway's count", () => [
            Counted,
            new("lane", "The count of one lane.")
            {
                Arguments = [Reference("LANE", "lane")],
                Block = LaneCount,
                MayRepeat = true,
                Example = "lane inner { auto 171 at 57 mph }",
            },
        ]);

    private static StatementSchema Counted =>
        TrafficStatements.Flow("The vehicles that were counted during the reading.", "auto 290 at 64 mph");

    private static StatementSchema[] ListMeasurement() =>
        [
            new("receiver", "Where the microphone stood.")
            {
                Arguments = [Reference("RECEIVER", "receiver")],
                IsRequired = true,
                Example = "receiver R1",
            },
            new("leq", "The A-weighted level that was read.")
            {
                Arguments = [Number("LEVEL", Measure.Level)],
                IsRequired = true,
                Example = "leq 66.4 dB",
            },
            new("duration", "How long the reading took. Counts need it.")
            {
                Arguments = [Number("TIME", Duration)],
                Example = "duration 15 min",
            },
            new("roadway", "The traffic that was counted on a roadway, as a whole or lane by lane.")
            {
                Arguments = [Reference("ROADWAY", "roadway")],
                Block = RoadwayCount,
                MayRepeat = true,
                Example = "roadway main { auto 290 at 64 mph }",
            },
            new("air", "The air during the reading, where it differed from the site's.")
            {
                Block = ScenarioStatements.Air,
                Example = "air { temperature 58 F; humidity 65 % }",
            },
            WeatherStatements.Statement(
                "The weather during the reading. With neither this nor `wind`, it is the scenario's."
            ),
            new("wind", "The wind during the reading. Only with a direction does it change the prediction.")
            {
                Arguments = WeatherStatements.WindArguments(Measure.AnySpeed, needsDirection: false),
                Example = "wind 4 mph",
            },
            new("background", "The level without the traffic. It is subtracted as energy.")
            {
                Arguments = [Number("LEVEL", Measure.Level)],
                Example = "background 48 dB",
            },
            new("spectrum", "The reading, band by band.")
            {
                Block = BandTable("'spectrum'", "The A-weighted level in one band.", BandLevel, "500 Hz 52.5"),
                Example = "spectrum { 500 Hz 52.5; 1000 Hz 58.5 }",
            },
            new("site", "The field site that it belongs to.") { Arguments = [NewName], Example = "site \"Oak Park\"" },
            new("session", "The session that it belongs to.") { Arguments = [NewName], Example = "session A" },
        ];
}
