using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements of <c>case</c> and <c>amend</c>.</summary>
internal static class CaseStatements
{
    public static readonly BlockSchema Case = new("a case", () => [
            .. ObjectStatements.Objects.Statements,
            ImportStatements.Import,
            new("remove", "Removes objects.")
            {
                Arguments =
                [
                    OneOf("KIND", "kind of object", () => ObjectStatements.Kinds),
                    ListOf(Reference("NAME", "object")),
                ],
                MayRepeat = true,
                Example = "remove barrier fence",
            },
            TrafficStatements.Scaling("Scales every volume so far. `VEHICLE * FACTOR` scales those of one vehicle."),
            new("pavement", "Repaves every roadway.")
            {
                Arguments = [Reference("PAVEMENT", "pavement")],
                Example = "pavement ogac",
            },
            new("ground", "Changes the ground outside zones and roads.")
            {
                Arguments = [ScenarioStatements.GroundType],
                Example = "ground field_grass",
            },
            new("air", "Changes the air over the site.")
            {
                Block = ScenarioStatements.Air,
                Example = "air { temperature 0 C }",
            },
            WeatherStatements.Statement("Replaces the whole weather. `weather none` goes back to still air."),
        ]);
}
