using NetTopologySuite.Geometries;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.LandXml;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Language.Importing;

/// <summary>Imports objects. Each feature becomes the statement that a user would have typed for it.</summary>
/// <param name="import">The statement that reads the file.</param>
/// <param name="makes">The statement that each feature becomes, such as <c>barrier</c>.</param>
/// <param name="definitions">What is known so far.</param>
/// <param name="bind">Binds such a statement.</param>
internal sealed class ObjectImport(
    Import import,
    StatementSchema makes,
    Definitions definitions,
    Action<Statement, Scope, Definitions> bind
)
{
    /// <summary>The keyword of the statement that takes the feature's points: 'at', 'path' or 'outline'.</summary>
    private readonly string shapeKeyword = makes.Block!.Statements.First(TakesPoints).Keyword;

    /// <summary>Each object so far, with the parts of its feature, whose array stands for that feature.</summary>
    private readonly List<(Shape[] Feature, ObjectKey Key)> made = [];

    private bool IsPoint => shapeKeyword == "at";

    private bool IsArea => shapeKeyword == "outline";

    /// <summary>Zones and woods lie on whatever ground there is.</summary>
    private bool DropsElevations => makes.Keyword is "zone" or "trees";

    public void Read()
    {
        ShapeColumns columns = import.Columns with { JoinsPoints = !IsPoint };
        Layer layer = Layer.Read(import.Path, import.LayerNames, columns, symbolsAsPoints: IsPoint);
        FeaturePart.ForEach(import, layer, ReadPart);
        IEnumerable<ObjectKey[]> byFeature = made.GroupBy(one => one.Feature, one => one.Key)
            .Select(keys => keys.ToArray());
        definitions.Pieces.AddRange(byFeature.Where(keys => keys.Length > 1));
    }

    private static bool TakesPoints(StatementSchema statement) =>
        statement.Arguments is [{ Kind: ArgumentKind.Point or ArgumentKind.Points }];

    private static Vec2[] PlanOf(Vec3[] line) => Array.ConvertAll(line, point => point.Plan);

    private static Ring RingOf(Vec3[] outline) => new(PlanOf(outline));

    /// <summary>Stations keep the numbers of the plans, whichever foot those are in.</summary>
    private static ImportedShape WithStations(ImportedShape shape, AlignmentStations stations, double unit)
    {
        double metres = Feet.IsAFoot(unit) ? Quantities.Length.MetresPerFoot : unit;
        return shape with
        {
            StartStation = Quantities.Length.FromMetres(stations.Start * metres),
            Curves = new PathCurves(shape.Points, [.. stations.Turns])
            {
                Distances = [.. stations.Distances.Select(distance => distance * metres)],
                Equations =
                [
                    .. stations.Equations.Select(one => new StationEquation(one.Distance * metres, one.Ahead * metres)),
                ],
            },
        };
    }

    private bool Fits(Shape part) => (part is Point) == IsPoint;

    private void ReadPart(FeaturePart part)
    {
        if (!Fits(part.Shape) && part.AllParts.Any(Fits))
        {
            // As when a map program adds a point to carry the label.
            string problem = $"the {part.Shape.GeometryType} among the parts of '{part.Name}' is left out";
            part.Scope.Bag.Add(StatementErrors.NoEffect(import.File, problem));
            return;
        }

        if (!Fits(part.Shape))
        {
            part.Scope.Bag.Add(
                StatementErrors.Conflict(
                    import.File,
                    $"'{part.Name}' is a {part.Shape.GeometryType}, which cannot be a {makes.Keyword}",
                    "choose the features with 'where' or 'except'"
                )
            );
            return;
        }

        IEnumerable<Coordinate[]> lines = IsArea ? ShapeParts.Outlines(part.Shape) : ShapeParts.Lines(part.Shape);
        Vec3[][] pieces = [.. lines.Select(part.InSite)];
        double? wholeArea = IsArea && pieces.Length > 1 ? pieces.Sum(piece => RingOf(piece).Area) : null;
        foreach (Vec3[] line in pieces)
        {
            if (HasNoSize(line))
            {
                string problem = $"'{part.Name}' has a part with no {(IsArea ? "area" : "length")}, which is left out";
                part.Scope.Bag.Add(StatementErrors.NoEffect(import.File, problem));
            }
            else
            {
                string name = definitions.FreeName(makes.Keyword, part.Name);
                made.Add((part.AllParts, new ObjectKey(makes.Keyword, name)));
                bind(StatementFor(name, line, wholeArea, part), part.Scope, definitions);
            }
        }
    }

    private bool HasNoSize(Vec3[] line)
    {
        if (IsPoint)
        {
            return false;
        }

        return IsArea ? RingOf(line).Corners.Length < 3 : Polyline.Distinct(PlanOf(line)).Count < 2;
    }

    private Statement StatementFor(string name, Vec3[] line, double? wholeArea, FeaturePart part)
    {
        ImmutableArray<SitePoint> points =
        [
            .. line.Select(point => SitePoint.Of(DropsElevations ? point with { Z = Import.NoElevation } : point)),
        ];
        var imported = new ImportedShape(import.File, points) { WholeArea = wholeArea };
        if (part.Shape.UserData is AlignmentStations stations && stations.Distances.Count == points.Length)
        {
            imported = WithStations(imported, stations, part.Placing.XyUnit ?? 1);
        }

        Statement shape = import.Statement(shapeKeyword, [imported]);
        return import.Statement(makes.Keyword, [new Quoted(import.File, name)], [shape, .. import.Statements]);
    }
}
