using NetTopologySuite.Geometries;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Language.Importing;

/// <summary>Binds <c>import</c>. Each feature becomes the statement that a user would have typed for it.</summary>
/// <param name="definitions">What is known so far.</param>
/// <param name="bind">Binds such a statement.</param>
/// <param name="addGround">Takes a grid of elevations.</param>
internal sealed class ImportBinder(
    Definitions definitions,
    Action<Statement, Scope, Definitions> bind,
    Action<Grid> addGround
)
{
    private const int MostPoints = 10_000_000;

    /// <summary>What can be imported: the statement that each feature becomes, and the one that takes its shape.</summary>
    private static readonly (string, (string Keyword, string Shape))[] Kinds =
    [
        ("roadways", ("roadway", "path")),
        ("barriers", ("barrier", "path")),
        ("berms", ("berm", "path")),
        ("building_rows", ("building_row", "path")),
        ("terrain", ("terrain", "path")),
        ("buildings", ("building", "outline")),
        ("zones", ("zone", "outline")),
        ("trees", ("trees", "outline")),
        ("receivers", ("receiver", "at")),
        ("elevation", ("elevation", "")),
        (TrafficImport.Kind, (TrafficImport.Kind, "")),
    ];

    private static readonly string[] Sidecars = [".dbf", ".shx", ".prj", ".cpg"];

    public void Bind(Arguments arguments)
    {
        int failures = arguments.Scope.Bag.Failures;
        if (
            !arguments.Choose("kind of import", Kinds, out (string Keyword, string Shape) kind)
            || !arguments.ExpectWord("from", "write: import roadways from \"roads.shp\" { ... }")
            || arguments.Name("a file name in double quotes") is not { } name
        )
        {
            arguments.Abandon();
            return;
        }

        var import = new Import(arguments, definitions, name, takesStatements: kind.Keyword != "elevation");
        definitions.Files.AddRange(
            Sidecars
                .Select(extension => InputFile.Sibling(import.Path, extension))
                .Prepend(import.Path)
                .Where(File.Exists)
                .Select(path => Path.GetFullPath(path!))
        );
        if (arguments.Scope.Bag.Failures > failures)
        {
            return;
        }

        Action read = kind.Keyword switch
        {
            "elevation" => () => Elevation(import),
            TrafficImport.Kind => () => TrafficImport.Bind(import, definitions, bind),
            _ => () => Objects(import, kind.Keyword, kind.Shape),
        };
        arguments.Scope.Try(import.File, () =>
        {
            read();
            return import;
        });
    }

    /// <summary>Calls back with each part of each feature, and the way to place its points.</summary>
    private static void EachShape(
        Import import,
        Layer layer,
        Action<string, Scope, Shape, Func<Coordinate[], Vec3[]>> use
    )
    {
        if (layer.Shapes.Sum(shape => (long)(shape?.NumPoints ?? 0)) > MostPoints)
        {
            throw new InputException(
                import.Path,
                FormattableString.Invariant($"it is past the limit of {MostPoints:N0} points; clip it to the site")
            );
        }

        Placing? placing = layer.Shapes.SelectMany(ShapeParts.Of).FirstOrDefault()?.Coordinate is { } sample
            ? import.Placing(layer.Crs, new Vec2(sample.X, sample.Y), layer.Unit, layer.ShouldHaveCrs)
            : null;
        import.EachRow(layer.Table, (index, name, feature) =>
        {
            Shape[] parts = [.. ShapeParts.Of(layer.Shapes[index])];
            if (parts.Length == 0)
            {
                string what = layer.Table.Find("entity") is int entity
                    ? $"is a {layer.Table.Rows[index][entity]}, which cannot be read as a polyline,"
                    : "has no shape,";
                feature.Bag.Add(StatementErrors.NoEffect(import.File, $"'{name}' {what} and is left out"));
            }

            Array.ForEach(parts, part =>
                use(name, feature, part, points => [.. points.Select(import.Points(placing!, feature))])
            );
        });
    }

    private void Objects(Import import, string keyword, string shape)
    {
        Layer layer = Layer.Read(import.Path, import.LayerName, import.Columns with { JoinsPoints = shape != "at" });
        EachShape(import, layer, (name, feature, part, place) =>
        {
            if (part is Point != (shape == "at"))
            {
                feature.Bag.Add(
                    StatementErrors.Conflict(
                        import.File,
                        $"'{name}' is a {part.GeometryType}, which cannot be a {keyword}",
                        "choose the features with 'where' or 'except'"
                    )
                );
                return;
            }

            foreach (
                Vec3[] line in (shape == "outline" ? ShapeParts.Outlines(part) : ShapeParts.Lines(part)).Select(place)
            )
            {
                Vec2[] plan = Array.ConvertAll(line, point => point.Plan);
                if (
                    shape == "outline"
                        ? new Ring(plan).Corners.Length < 3
                        : shape == "path" && Polyline.Distinct(plan).Count < 2
                )
                {
                    feature.Bag.Add(
                        StatementErrors.NoEffect(
                            import.File,
                            $"'{name}' has a part with no {(shape == "path" ? "length" : "area")}, which is left out"
                        )
                    );
                    continue;
                }

                // Zones and woods lie on whatever ground there is.
                ImmutableArray<SitePoint> points =
                [
                    .. line.Select(point =>
                        SitePoint.Of(keyword is "zone" or "trees" ? point with { Z = double.NaN } : point)
                    ),
                ];
                Statement geometry = import.Statement(shape, [new ImportedShape(import.File, points)]);
                bind(
                    import.Statement(
                        keyword,
                        [new Quoted(import.File, definitions.FreeName(keyword, name))],
                        [geometry, .. import.Statements]
                    ),
                    feature,
                    definitions
                );
            }
        });
    }

    private void Elevation(Import import)
    {
        Grid? grid = null;
        if (Raster.IsRaster(import.Path))
        {
            Raster raster = Raster.Read(import.Path);
            Placing placing = import.Placing(raster.Crs, raster.Grid.First, null, shouldHaveCrs: false);
            grid = raster.InSite(placing.ToSite, placing.FromSite, placing.ZUnit, import.Path);
        }
        else
        {
            List<Vec3[]> lines = [];
            EachShape(import, Layer.Read(import.Path, import.LayerName, import.Columns), (name, _, part, place) =>
                lines.AddRange(
                    ShapeParts
                        .Lines(part)
                        .Select(place)
                        .Select(line =>
                            line.Any(point => double.IsNaN(point.Z))
                                ? throw new InputException(
                                    import.Path,
                                    $"'{name}' has no elevation; name its column, as in: z [ELEV] ft"
                                )
                                : line
                        )
                )
            );
            grid = lines.Count > 0 ? Tin.Of(lines, import.Path) : null;
        }

        if (grid is not null)
        {
            addGround(
                grid.Values.All(float.IsNaN) ? throw new InputException(import.Path, "it holds no elevations")
                : !(
                    grid.First.Length + grid.Centre(grid.Columns, grid.Rows).Length < SiteCheck.LargestCoordinate
                    && grid.Step.X >= 0.001
                )
                    ? throw new InputException(import.Path, "its place or its cell size is impossible")
                : grid.Values.Any(z => Math.Abs(z) > SiteCheck.LargestElevation || z < -1000)
                    ? throw new InputException(
                        import.Path,
                        "it holds impossible elevations; is its no-data value or its unit not stated?"
                    )
                : grid
            );
        }
    }
}
