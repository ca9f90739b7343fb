using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Importing;

/// <summary>One <c>import KIND from "FILE" { ... }</c>: its options, and the statements that apply to each feature.</summary>
internal sealed class Import
{
    /// <summary>After this many faulty features the rest are not tried.</summary>
    private const int MostFaults = 10;

    private static readonly string[] OptionKeywords =
    [
        "layer",
        "crs",
        "where",
        "except",
        "name",
        "x",
        "y",
        "z",
        "z_units",
        "xy_units",
    ];
    private static readonly (string, double)[] LengthUnits = [("m", 1), ("ft", Quantities.Length.MetresPerFoot)];

    private readonly List<Filter> filters = [];
    private readonly HashSet<string> excepted = [];
    private Crs? crs;
    private double? zUnit,
        xyUnit;
    private Statement? elevation;

    public Import(Arguments arguments, Definitions definitions, string name, bool takesStatements)
    {
        (Arguments, File, Path) = (arguments, arguments.Last, FileLoader.Locate(arguments.Last, name));
        ImmutableArray<Statement> block = arguments.Statement.Block ?? [];
        Statements = [.. block.Where(statement => takesStatements && !OptionKeywords.Contains(statement.Keyword))];
        arguments.Block("an import");
        string? Column(Arguments a) =>
            (a.Peek as ColumnName)?.Name is { } column && a.TakeValue("") is not null
                ? column
                : a.Name("a column in square brackets");
        new Block("this import", arguments.Statement with { Block = [.. block.Except(Statements)] }, arguments.Scope)
            .Once("layer", a => LayerName = a.Name("the name of a layer"))
            .Once("crs", a => crs = SiteFrame.ReadCrs(a, definitions))
            .Many("where", a => filters.Add(new Filter(a)))
            .Many("except", a =>
                a.List<bool>(() => a.Name("the name of a feature") is { } feature && excepted.Add(feature))
            )
            .Once("name", a => Columns = Columns with { Name = Column(a) })
            .Once("x", a => Columns = Columns with { X = Column(a) })
            .Once("y", a => Columns = Columns with { Y = Column(a) })
            .Once("z", a => elevation = a.TakeValue("an elevation, or 'ground'") is null ? null : a.Statement)
            .Once("z_units", a => zUnit = a.Choose("unit", LengthUnits, out double unit) ? unit : null)
            .Once("xy_units", a => xyUnit = a.Choose("unit", LengthUnits, out double unit) ? unit : null)
            .Read();
    }

    public Arguments Arguments { get; }

    /// <summary>Where the file is named.</summary>
    public TextSpan File { get; }

    public string Path { get; }

    public string? LayerName { get; private set; }

    public ShapeColumns Columns { get; private set; } = new(JoinsPoints: false);

    public ImmutableArray<Statement> Statements { get; }

    public Placing Placing(Func<Crs?> stated, Vec2 sample, double? unit, bool shouldHaveCrs)
    {
        Placing placing = Arguments.Scope.Frame.For(
            Arguments,
            File,
            Path,
            crs ?? stated(),
            sample,
            xyUnit ?? unit,
            shouldHaveCrs
        );
        return placing with { ZUnit = zUnit ?? placing.ZUnit };
    }

    /// <summary>How a feature's points become the site's, with NaN for no elevation.</summary>
    public Func<NetTopologySuite.Geometries.Coordinate, Vec3> Points(Placing placing, Scope feature)
    {
        double? given =
            elevation is null ? null
            : elevation.Items is [Word { Text: "ground" }] ? double.NaN
            : new Arguments(elevation, feature).Value(Measure.Elevation) ?? 0;
        return point => new Vec3(placing.ToSite(new Vec2(point.X, point.Y)), given ?? (point.Z * placing.ZUnit));
    }

    /// <summary>Calls <paramref name="bind"/> with the index, name and scope of each row that the filter accepts. What it reports names the row.</summary>
    public void EachRow(InputTable table, Action<int, string, Scope> bind)
    {
        int? names = Columns.Name is null ? table.Find(ShapeColumns.Names) : table.Require(Columns.Name);
        HashSet<(TextSpan, string)> warned = [];
        (int faults, int accepted) = (0, 0);
        foreach ((int index, InputRow row) in table.Rows.Index().TakeWhile(_ => faults < MostFaults))
        {
            string name =
                names is int column && row[column].Length > 0
                    ? row[column]
                    : $"{System.IO.Path.GetFileNameWithoutExtension(Path)} {index + 1}";
            Scope feature = Arguments.Scope with { Bag = new DiagnosticBag(), Row = (table, row) };
            if (!excepted.Contains(name) && filters.TrueForAll(filter => filter.Accepts(feature)))
            {
                accepted++;
                bind(index, name, feature);
            }

            faults += feature.Bag.Failures > 0 ? 1 : 0;
            foreach (
                Diagnostic found in feature
                    .Bag.Sorted()
                    .Where(found => found.Span == File || warned.Add((found.Span, found.Code)))
            )
            {
                Arguments.Report(
                    found.Message.Contains(Path, StringComparison.Ordinal) ? found : found.At($"{table.Place(row)}: ")
                );
            }
        }

        if (accepted == 0 && faults == 0)
        {
            Arguments.Report(
                StatementErrors.NoEffect(
                    File,
                    table.Rows.Count == 0 ? $"{Path} has no features" : $"no feature of {Path} passes the filter"
                )
            );
        }
    }

    /// <summary>A statement that stands where the file is named.</summary>
    public Statement Statement(string keyword, ImmutableArray<Item> items, ImmutableArray<Statement>? block = null) =>
        new(File, new Word(File, keyword), items, block, IsBroken: false);
}
