using static RoadNoiseModel.Language.Schema.Forms;

namespace RoadNoiseModel.Language.Schema;

/// <summary>The statements of zones and terrain lines.</summary>
internal static class GroundStatements
{
    public static readonly BlockSchema Zone = new("a zone", () => [
            Outline("Its corners. They have no elevation."),
            new("ground", "The ground inside it.")
            {
                Arguments = [ScenarioStatements.GroundType],
                IsRequired = true,
                Example = "ground pavement",
            },
        ]);

    public static readonly BlockSchema Terrain = new("a terrain line", () => [
            new("path", "Its points, with their elevations.")
            {
                Arguments = [Points],
                IsRequired = true,
                Example = "path (0, 50, 3), (1000, 50, 4)",
            },
            StationStatements.AlongLine with
            {
                Example = "along main right 30 elevation 3",
            },
        ]);

    public static StatementSchema Outline(string help) =>
        new("outline", help)
        {
            Arguments = [Points],
            IsRequired = true,
            Example = "outline (0, 0), (100, 0), (100, 50)",
        };
}
