using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements of a vehicle, and of its reference energy mean emission level (REMEL).</summary>
internal static class VehicleStatements
{
    public static readonly BlockSchema NewVehicle = new("a vehicle", ListNewVehicle) { BoundFirst = ["base"] };

    public static readonly BlockSchema BuiltInVehicle = new("a built-in vehicle", ListChanges);

    private static readonly BlockSchema Remel = new("a vehicle's 'remel'", ListRemel);

    public static StatementSchema[] ListRemel()
    {
        ArgumentSchema correction = Number("DECIBELS", Measure.Change);
        return
        [
            new("A", "The rise of tire noise for ten times the speed.")
            {
                Arguments = [Number("SLOPE", new("the slope A", Dimension.None, 0, 100, "from 0 to 100"))],
                IsRequired = true,
                Example = "A 41.7",
            },
            new("B", "The level of tire noise at 1 mph.")
            {
                Arguments = [Number("LEVEL", new("the level B", Dimension.Level, -120, 120, "from -120 to 120 dB"))],
                IsRequired = true,
                Example = "B 1.15",
            },
            new("C", "The level of the engine and exhaust.")
            {
                Arguments = [Number("LEVEL", Measure.Level)],
                IsRequired = true,
                Example = "C 50.1",
            },
            new("dEb", "The energy-mean correction that is added to B.")
            {
                Arguments = [correction],
                Default = "0 dB",
                Example = "dEb 1.25",
            },
            new("dEc", "The energy-mean correction that is added to C.")
            {
                Arguments = [correction],
                Default = "0 dB",
                Example = "dEc 1.75",
            },
        ];
    }

    private static StatementSchema[] ListNewVehicle() =>
        [
            new("base", "The vehicle that it starts from, and whose spectrum and acceleration it keeps.")
            {
                Arguments = [Reference("VEHICLE", "vehicle")],
                IsRequired = true,
                Example = "base heavy_truck",
            },
            .. ListChanges(),
        ];

    private static StatementSchema[] ListChanges()
    {
        ArgumentSchema height = Number("HEIGHT", Measure.Height with { High = 20, Range = "from 0 to 20 m" });
        return
        [
            new("tire_height", "The height of the tire sub-source.")
            {
                OtherSpelling = "tyre_height",
                Arguments = [height],
                Example = "tire_height 0.05 m",
            },
            new("upper_height", "The height of the upper sub-source.")
            {
                Arguments = [height],
                Example = "upper_height 3 m",
            },
            new("upper_share", "The upper sub-source's share of the emitted energy.")
            {
                Arguments = [Number("SHARE", Measure.Share)],
                Example = "upper_share 5 %",
            },
            new("adjust", "Added to its level.")
            {
                Arguments = [Number("DECIBELS", Measure.Change)],
                Example = "adjust 1.5 dB",
            },
            new("remel", "Its own level on average pavement, for speed in mph.")
            {
                Block = Remel,
                Example = "remel { A 41.7; B 1.1; C 35 }",
            },
        ];
    }
}
