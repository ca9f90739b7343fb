using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Tables;
using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements that define a pavement.</summary>
internal static class PavementStatements
{
    public static readonly BlockSchema Pavement = new("a pavement", () => [Base, .. ListObsi(), .. ListChanges()])
    {
        // A spectrum is compared with its reference as it is bound, so everything about that comes before it.
        BoundFirst = ["base", "ages", "against", "reference", "test_tire", "applies_to", "obsi"],
    };

    private static BlockSchema ObsiBands =>
        BandTable(
            "'obsi'",
            "The A-weighted intensity level in one band.",
            new("an OBSI band level", Dimension.Level, ObsiFile.Lowest, ObsiFile.Highest, "from 40 to 130 dB"),
            "800 Hz 97.7"
        );

    private static ArgumentSchema PavementName => Reference("PAVEMENT", "pavement");

    private static ArgumentSchema VehicleClassName =>
        OneOf("CLASS", "vehicle class", () => Vehicle.BuiltIn.Select(vehicle => vehicle.Name));

    public static ArgumentSchema YearWord => Either(Word("years"), Word("year"));

    private static StatementSchema Base =>
        new("base", "The pavement that it starts from. With `obsi`, the default is the reference.")
        {
            Arguments = [PavementName],
            Default = "average",
            Example = "base dgac",
        };

    /// <summary>The statements about on-board sound intensity (OBSI).</summary>
    private static StatementSchema[] ListObsi()
    {
        ArgumentSchema tyre = Name("TIRE", "the name of the tire, such as srtt");
        return
        [
            new("obsi", "Its on-board sound intensity, from a file or else as bands in braces.")
            {
                Arguments = [Optional(Word("from"), FileName)],
                Block = ObsiBands,
                Example = "obsi { 800 Hz 97.7; 1000 Hz 96.0 }",
            },
            new("against", "The pavement that the spectrum is compared with.")
            {
                Arguments = [PavementName],
                Needs = "obsi",
                Example = "against obsi_dgac",
            },
            new("reference", "Makes it a pavement for others to be compared with. It needs its `test_tire`.")
            {
                Needs = "obsi",
                Excludes = ["against", "applies_to"],
                Example = "reference",
            },
            new("test_tire", "The tire that the spectrum was measured with. By default it is the reference's.")
            {
                OtherSpelling = "test_tyre",
                Arguments = [tyre],
                Needs = "obsi",
                Example = "test_tire aquatred",
            },
            new("applies_to", "The vehicles that the spectrum changes. By default it changes all.")
            {
                Arguments = [ListOf(VehicleClassName)],
                Needs = "obsi",
                Example = "applies_to auto, medium_truck",
            },
        ];
    }

    private static StatementSchema[] ListChanges()
    {
        ArgumentSchema highSpeed = Number("HIGH", Measure.AnySpeed with { Range = "from the first speed to 160 mph" });
        ArgumentSchema surface = OneOf("SURFACE", "measured surface", () =>
            PavementCatalogue.MeasuredSurfaces.Select(measured => measured.Name)
        );
        return
        [
            new("ages", "The pavement as it was measured at two or more ages.")
            {
                Block = new BlockSchema("'ages'", ListAges),
                Excludes = ["base"],
                Example = "ages { 1 year ohio_ogac; 10 years dgac }",
            },
            new("age", "Its age, between the measured ones.")
            {
                Arguments = [Number("AGE", Measure.Years), Optional(YearWord)],
                Example = "age 4 years",
            },
            new("remel", "The emission level of one class of vehicle, for speed in mph.")
            {
                Arguments = [VehicleClassName],
                Block = new BlockSchema("a pavement's 'remel'", ListRemel),
                MayRepeat = true,
                Example = "remel auto { A 24.53; B 30.00; C 42.09 }",
            },
            new("speeds", "The speeds at which it was measured.")
            {
                Arguments = [Number("LOW", Measure.AnySpeed), Word("to"), highSpeed],
                Example = "speeds 45 mph to 75 mph",
            },
            new("texture", "Its mean profile depth, and that of its base.")
            {
                Arguments = [Number("DEPTH", Measure.Depth), Optional(Word("from"), Number("DEPTH", Measure.Depth))],
                Example = "texture 1.15 mm from 0.5 mm",
            },
            new("treads", "The mix of treads on heavy trucks, and the surface that they were tested on.")
            {
                Arguments = [Optional(Word("on"), OneOf("SURFACE", "test surface", () => TreadEffect.Surfaces))],
                Block = new BlockSchema("'treads'", () => [.. TreadEffect.Treads.Select(Tread)]),
                Example = "treads on concrete { rib 60 %; cross_bar 40 % }",
            },
            new("efr", "The flow resistivity of its surface, as a number or the name of a measured surface.")
            {
                Arguments = [Either(Number("EFR", Measure.Efr), surface)],
                Default = "20000",
                Example = "efr 7400",
            },
        ];
    }

    private static StatementSchema[] ListAges() =>
        [
            new(StatementStart.Number, "The pavement that was measured at one age.")
            {
                Arguments = [Number("AGE", Measure.Years), YearWord, PavementName],
                MayRepeat = true,
                Example = "5 years dgac",
            },
        ];

    private static StatementSchema[] ListRemel() =>
        [.. SpectralShape.Names.Select(SpectralCoefficient), .. VehicleStatements.ListRemel()];

    private static StatementSchema SpectralCoefficient(string name) =>
        new(name, "A coefficient of the spectrum. Give all 14, or none to keep the base's.")
        {
            Arguments = [Number("NUMBER", new("a coefficient", Dimension.None, -1e9, 1e9, "within 1e9 of zero"))],
            Example = name == "D1" ? "D1 -13.8" : $"{name} 0",
        };

    private static StatementSchema Tread(string name) =>
        new(name, "The share with this tread, and its own difference from rib.")
        {
            Arguments = [Number("SHARE", Measure.Share), Optional(Word("adds"), Number("DECIBELS", Measure.Change))],
            Example = $"{name} 100 %",
        };
}
