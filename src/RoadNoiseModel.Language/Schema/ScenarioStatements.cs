using RoadNoiseModel.Acoustics;
using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The top level of a scenario, and the settings that hold for the whole site.</summary>
internal static class ScenarioStatements
{
    public static readonly BlockSchema TopLevel = new("a scenario", ListTopLevel)
    {
        // So that a definition may stand below its use.
        BoundFirst = ["crs", "propagation", "vehicle", "pavement"],
    };

    public static readonly StatementSchema Let = new(
        "let",
        "Names a value for the lines below it. It may stand in any block."
    )
    {
        Arguments = [NewName, Word("="), new(ArgumentKind.Expression, "VALUE", "a value")],
        MayRepeat = true,
        IsDeclaration = true,
        IsReadOnLoading = true,
        Example = "let growth = 1.02 ^ 20",
    };

    public static readonly ArgumentSchema GroundType = Either(
        OneOf("GROUND", "ground", () => Ground.Named.Select(named => named.Name)),
        Sequence(Word("efr"), Number("EFR", Measure.Efr))
    );

    public static readonly BlockSchema Air = new("'air'", () => [
            new("temperature", "The temperature of the air.")
            {
                Arguments = [Number("TEMPERATURE", Measure.Temperature)],
                Default = "20 C",
                Example = "temperature 86 F",
            },
            new("humidity", "The relative humidity.")
            {
                Arguments = [Number("SHARE", Measure.Share)],
                Default = "50 %",
                Example = "humidity 30 %",
            },
        ]);

    private static readonly BlockSchema Propagation = new("'propagation'", () => [
            new("attenuation_limit", "The most that ground and screening together take from a band of a direct path.")
            {
                Arguments = [Number("DECIBELS", Measure.Reduction)],
                Default = "25 dB",
                Example = "attenuation_limit 20 dB",
            },
            new("reflections", "The most times that walls reflect one path.")
            {
                Arguments = [Number("COUNT", new("a number of reflections", Dimension.None, 0, 50, "from 0 to 50"))],
                Default = "10",
                Example = "reflections 1",
            },
        ]);

    private static readonly BlockSchema Emission = new("'emission'", () => [
            new("split", "How a vehicle's energy is shared between its two heights. `recalled` is that of release 0.1.")
            {
                Arguments = [OneOf("SPLIT", "split", () => ["fitted", "recalled"])],
                Default = "fitted",
                Example = "split recalled",
            },
            new("tire_noise", "Whether OBSI, treads and a rate of aging change the low sub-source alone, or both.")
            {
                OtherSpelling = "tyre_noise",
                Arguments = [OneOf("HEIGHTS", "choice", () => ["low", "both"])],
                Default = "low",
                Example = "tire_noise both",
            },
        ]);

    private static StatementSchema[] ListTopLevel() =>
        [
            .. ObjectStatements.Objects.Statements,
            ImportStatements.Import,
            new("crs", "The coordinate system of the scenario's points, as an EPSG code or a `.prj` file.")
            {
                Arguments = [ImportStatements.CoordinateSystem],
                Example = "crs EPSG:3735",
            },
            new("aerial", "A photograph beneath the report's plans: a GeoTIFF, or an image with a world file.")
            {
                Arguments = [FileName],
                MayRepeat = true,
                IsDeclaration = true,
                Example = "aerial \"photo.tif\"",
            },
            new("scenario", "The title of the results.")
            {
                Arguments = [Name("TITLE", "a title")],
                MayRepeat = true,
                Example = "scenario \"Main Street\"",
            },
            new("ground", "The ground outside zones and roads.")
            {
                Arguments = [GroundType],
                Default = "lawn",
                Example = "ground efr 450",
            },
            new("air", "The air over the site.") { Block = Air, Example = "air { temperature 68 F; humidity 50 % }" },
            WeatherStatements.Statement("The wind and the layering of the air. Without it the air is still."),
            WeatherStatements.North,
            new("propagation", "The limits of the method.")
            {
                Block = Propagation,
                Example = "propagation { attenuation_limit 25 dB; reflections 10 }",
            },
            new("emission", "How vehicles are modeled as sources.")
            {
                Block = Emission,
                Example = "emission { split fitted; tire_noise low }",
            },
            new("pavement", "Defines a pavement, as a base and what differs from it.")
            {
                Arguments = [NewName],
                Block = PavementStatements.Pavement,
                MayRepeat = true,
                IsDeclaration = true,
                Example = "pavement quiet { base ogac; efr 7400 }",
            },
            new("policy", "An agency's rules for impacts and barriers.")
            {
                Block = PolicyStatements.Policy,
                IsDeclaration = true,
                Example = "policy { substantial_increase 10 dB }",
            },
            PolicyStatements.Currency,
            new("future", "The scenario outside its cases is a future design, so it gives no existing levels.")
            {
                Example = "future",
            },
            new("life_cycle", "Pavements and walls to weigh against each other over the years.")
            {
                Block = LifeCycleStatements.LifeCycle,
                IsDeclaration = true,
                Example = "life_cycle { period 20 years; discount 4 %; option quiet { pavement ogac; cost 900000 } }",
            },
            new("vehicle", "Defines a vehicle, or changes a built-in one.")
            {
                Arguments = [NewName],
                Block = VehicleStatements.NewVehicle,
                ChangeBlock = VehicleStatements.BuiltInVehicle,
                MayRepeat = true,
                IsDeclaration = true,
                Example = "vehicle log_truck { base heavy_truck; adjust 1.5 dB }",
            },
            new("case", "Another version of the site. It starts from the base, or from an earlier case.")
            {
                Arguments = [NewName, Optional(Word("extends"), Reference("CASE", "earlier case"))],
                Block = CaseStatements.Case,
                MayRepeat = true,
                IsDeclaration = true,
                Example = "case build extends no_build { remove barrier fence }",
            },
            new("amend", "Changes the base, or a case. Cases that extend it follow.")
            {
                Arguments = [Optional(Reference("CASE", "case"))],
                Block = CaseStatements.Case,
                MayRepeat = true,
                IsDeclaration = true,
                Example = "amend no_build { traffic * 1.1 }",
            },
            new("measurement", "A level that was measured in the field.")
            {
                Arguments = [NewName],
                Block = MeasurementStatements.Measurement,
                MayRepeat = true,
                IsDeclaration = true,
                Example = "measurement evening { receiver R1; leq 66.9 dB }",
            },
            new("measurements", "Reads measured levels from a table.")
            {
                Arguments = [Word("from"), FileName],
                MayRepeat = true,
                IsDeclaration = true,
                Example = "measurements from \"readings.csv\"",
            },
            new("units", "What a bare number means in this file: ft, mph and F, or m, km/h and C.")
            {
                Arguments = [OneOf("SYSTEM", "system of units", () => ["us", "metric"])],
                IsReadOnLoading = true,
                Example = "units us",
            },
            Let,
            new("include", "Reads another file, relative to this one, once. It keeps its own `units`, or takes ours.")
            {
                Arguments = [FileName],
                MayRepeat = true,
                IsDeclaration = true,
                IsReadOnLoading = true,
                Example = "include \"homes.rnm\"",
            },
        ];
}
