using System.Text;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Language.Printing.ScenarioText;

namespace RoadNoiseModel.Language.Printing;

/// <summary>Writes a scenario's own text again, with an <c>amend</c> block that gives its walls new heights.</summary>
internal static class Amendment
{
    /// <summary>The text for a file at <paramref name="path"/>. A pavement, if given, goes on every roadway.</summary>
    public static string Of(Scenario scenario, IEnumerable<NoiseBarrier> walls, Pavement? pavement, string path)
    {
        var text = new StringBuilder(scenario.Source.Text);
        foreach ((TextSpan span, string file) in scenario.Source.FileNames.OrderByDescending(name => name.Key.Start))
        {
            string relative = Path.GetRelativePath(
                Path.GetDirectoryName(Path.GetFullPath(path))!,
                Path.GetFullPath(file)
            );
            text.Remove(span.Start, span.End - span.Start).Insert(span.Start, Quote(relative.Replace('\\', '/')));
        }

        UnitSystem units = scenario.Units;
        Func<Geometry.Vec2, Geometry.Vec2>? back =
            scenario.Declared is { } crs && crs != scenario.Where.Frame?.Crs
                ? scenario.Where.Frame?.To(crs, path)
                : null;
        string Written(SitePoint point) =>
            back?.Invoke(point.Plan) is not var (x, y)
                ? $"{Point(point, units)} {units.LengthUnit()}"
                : FormattableString.Invariant(
                    $"({x:0.###########}, {y:0.###########}{(point.Z is double z ? $", {Number(z)} m" : "")})"
                );
        IEnumerable<string> Wall(NoiseBarrier wall) =>
            Block(
                $"barrier {Quote(wall.Name)}",
                [
                    .. scenario.Site.Barriers.First(given => given.Name == wall.Name).Path.Length == wall.Path.Length
                        ? []
                        : List("path", wall.Path.Select(Written)),
                    .. List(
                        "segment_heights",
                        wall.SegmentHeights.Select(height =>
                            $"{Number(units.FromMetres(height.Metres))} {units.LengthUnit()}"
                        )
                    ),
                ]
            );
        IEnumerable<string> lines = Block(
            scenario.CaseName == ScenarioCase.Base ? "amend" : $"amend {Quote(scenario.CaseName)}",
            [.. pavement is null ? [] : new[] { $"pavement {Quote(pavement.Name)}" }, .. walls.SelectMany(Wall)]
        );
        return $"{text.ToString().ReplaceLineEndings("\n").TrimEnd()}\n\n# Chosen by 'roadnoise design'.\n{string.Join('\n', lines)}\n";
    }
}
