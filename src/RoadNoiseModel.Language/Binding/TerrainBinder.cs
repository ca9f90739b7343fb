using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds the statements that describe the ground.</summary>
internal static class TerrainBinder
{
    /// <summary>The outline of something that lies on whatever ground there is.</summary>
    public static ImmutableArray<SitePoint> FlatOutline(Arguments arguments)
    {
        ImmutableArray<SitePoint> outline = PathReader.Read(arguments).Points;
        if (outline.Any(point => point.Z is not (null or 0)))
        {
            arguments.Report(
                StatementErrors.NoEffect(
                    arguments.Statement.HeadSpan,
                    "the elevations of this outline have no effect",
                    "shape the ground with a terrain line"
                )
            );
        }

        return outline;
    }

    public static GroundZone Zone(Arguments arguments, Definitions definitions)
    {
        GroundZone zone = definitions.Start(arguments, "zone", name => new GroundZone
        {
            Name = name,
            Outline = [],
            Ground = Ground.Lawn,
        });
        arguments
            .Block(zone.Label)
            .On("outline", a =>
                zone = zone with { WholeArea = (a.Peek as ImportedShape)?.WholeArea, Outline = FlatOutline(a) }
            )
            .On("ground", a => zone = zone with { Ground = Definitions.ReadGround(a) ?? zone.Ground })
            .Read();
        return zone;
    }

    public static TerrainLine Line(Arguments arguments, Definitions definitions)
    {
        TerrainLine line = definitions.Start(arguments, "terrain", name => new TerrainLine { Name = name, Path = [] });
        void SetPath(WrittenPath path) => line = line with { Path = path.Points, PlacedAlong = path.Along };

        arguments
            .Block(line.Label)
            .On("path", a => SetPath(PathReader.Read(a)))
            .On("along", a => SetPath(AlongReader.Line(a, definitions)))
            .Read();
        if (!line.Path.IsEmpty && line.Path.All(point => point.Z is null))
        {
            arguments.Report(
                StatementErrors.NoEffect(
                    arguments.Last,
                    $"{line.Label} has no elevations, so it does not shape the ground",
                    line.PlacedAlong is null ? "write its points as (x, y, z)" : "add 'elevation', 'above' or 'below'"
                )
            );
        }

        return line;
    }
}
