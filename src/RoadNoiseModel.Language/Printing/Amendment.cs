using System.Text;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Language.Printing.ScenarioText;

namespace RoadNoiseModel.Language.Printing;

/// <summary>Saves a barrier design as a scenario.</summary>
public static class Amendment
{
    /// <summary>
    /// Gives a scenario's own text, followed by an <c>amend</c> block that sets the heights of its walls. The block
    /// applies to the case that the scenario is in.
    /// </summary>
    /// <param name="scenario">The scenario that the walls were designed for.</param>
    /// <param name="walls">Walls of that scenario, each with its <see cref="NoiseBarrier.SegmentHeights"/>.</param>
    /// <param name="pavement">A pavement for every roadway, or null to leave them as they are.</param>
    /// <param name="path">Where the text will be saved. The names of files in it are made relative to this.</param>
    /// <exception cref="ArgumentException">A wall is not in the scenario, or has no segment heights.</exception>
    public static string Of(Scenario scenario, IEnumerable<NoiseBarrier> walls, Pavement? pavement, string path)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(walls);
        ArgumentException.ThrowIfNullOrEmpty(path);

        List<string> changes = [];
        if (pavement is not null)
        {
            changes.Add($"pavement {Quote(pavement.Name)}");
        }

        Func<SitePoint, string> pointText = WrittenPoints.For(scenario, path);
        foreach (NoiseBarrier wall in walls)
        {
            NoiseBarrier? given = scenario.Site.Barriers.FirstOrDefault(known => known.Name == wall.Name);
            if (given is null)
            {
                throw new ArgumentException($"The scenario has no {wall.Label}.", nameof(walls));
            }

            if (wall.SegmentHeights.IsEmpty)
            {
                throw new ArgumentException($"The {wall.Label} has no segment heights.", nameof(walls));
            }

            changes.AddRange(WallBlock(wall, given, scenario.Units, pointText));
        }

        string original = WithFileNamesRelativeTo(path, scenario.Source).ReplaceLineEndings("\n").TrimEnd();
        string opening = scenario.CaseName == ScenarioCase.Base ? "amend" : $"amend {Quote(scenario.CaseName)}";
        return Lines([original, "", Comment("Chosen by 'roadnoise design'."), .. Block(opening, changes)]);
    }

    private static string WithFileNamesRelativeTo(string path, SourceText source)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var text = new StringBuilder(source.Text);

        // From the end, so that a replacement does not move those still to come.
        foreach ((TextSpan span, string file) in source.FileNames.OrderByDescending(name => name.Key.Start))
        {
            string relative = Path.GetRelativePath(folder, Path.GetFullPath(file)).Replace('\\', '/');
            text.Remove(span.Start, span.End - span.Start);
            text.Insert(span.Start, Quote(relative));
        }

        return text.ToString();
    }

    private static IEnumerable<string> WallBlock(
        NoiseBarrier wall,
        NoiseBarrier given,
        UnitSystem units,
        Func<SitePoint, string> pointText
    )
    {
        List<string> statements = [];
        bool wasCutIntoSegments = wall.Path.Length != given.Path.Length;
        if (wasCutIntoSegments)
        {
            statements.AddRange(List("path", wall.Path.Select(pointText)));
        }

        statements.AddRange(List("segment_heights", wall.SegmentHeights.Select(height => WithUnit(height, units))));
        return Block($"barrier {Quote(wall.Name)}", statements);
    }

    private static string WithUnit(Length length, UnitSystem units) =>
        $"{Size(length.Metres, units)} {units.LengthUnit()}";
}
