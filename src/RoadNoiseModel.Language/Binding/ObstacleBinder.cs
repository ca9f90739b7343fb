using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds what stands between roads and receivers, walls aside.</summary>
internal static class ObstacleBinder
{
    private static readonly Measure Slope = new(
        "a slope, as run over rise,",
        Dimension.None,
        0.1,
        100,
        "from 0.1 to 100"
    );
    private static readonly Measure Coefficient = new(
        "an absorption coefficient",
        Dimension.None,
        0,
        1.3,
        "from 0 to 1.3; a laboratory value above 1 counts as 1"
    );

    public static Berm Berm(Arguments arguments, Definitions definitions)
    {
        Berm berm = definitions.Start(arguments, "berm", name => new Berm
        {
            Name = name,
            Path = [],
            Height = default,
        });
        AddPathAndHeight(arguments.Block(berm.Label), berm, change => berm = (Berm)change(berm))
            .Once("top_width", a => berm = berm with { TopWidth = a.Length(Measure.Width) ?? default })
            .Once("slopes", a =>
                berm = a.Sides(() => ReadSlope(a)) is var (left, right)
                    ? berm with
                    {
                        LeftSlope = left ?? berm.LeftSlope,
                        RightSlope = right ?? berm.RightSlope,
                    }
                    : berm
            )
            .Once("ground", a => berm = berm with { Ground = Definitions.ReadGround(a) })
            .Read("path");
        return berm;
    }

    public static BuildingRow Row(Arguments arguments, Definitions definitions)
    {
        BuildingRow row = definitions.Start(arguments, "building_row", name => new BuildingRow
        {
            Name = name,
            Path = [],
            Height = default,
            Coverage = 0,
        });
        AddPathAndHeight(arguments.Block(row.Label), row, change => row = (BuildingRow)change(row))
            .Required("coverage", "coverage 60 %", a => row = row with { Coverage = a.Value(Measure.Share) ?? 0 })
            .Read("path");
        return row;
    }

    public static Building Building(Arguments arguments, Definitions definitions)
    {
        Building building = definitions.Start(arguments, "building", name => new Building
        {
            Name = name,
            Outline = [],
            Height = default,
        });
        arguments
            .Block(building.Label)
            .Required("outline", TerrainBinder.OutlineExample, a =>
                building = building with { Outline = PathReader.Read(a).Points }
            )
            .Required("height", "height 6 m", a =>
                building = building with { Height = a.Length(Measure.Height) ?? default }
            )
            .Once("absorption", a => building = building with { Facade = ReadAbsorption(a) })
            .Read();
        return building;
    }

    public static TreeZone Trees(Arguments arguments, Definitions definitions)
    {
        TreeZone trees = definitions.Start(arguments, "trees", name => new TreeZone
        {
            Name = name,
            Outline = [],
            Height = default,
        });
        arguments
            .Block(trees.Label)
            .Required("outline", TerrainBinder.OutlineExample, a =>
                trees = trees with { Outline = TerrainBinder.FlatOutline(a) }
            )
            .Required("height", "height 15 m", a => trees = trees with { Height = a.Length(Measure.Height) ?? default })
            .Read();
        return trees;
    }

    /// <summary>One height, or one for each point as written. The path must be read first.</summary>
    public static Block AddPathAndHeight(Block block, RaisedLine start, Action<Func<RaisedLine, RaisedLine>> change)
    {
        WrittenPath path = WrittenPath.Of(start.Path);
        return block
            .Required("path", "path (0, 50), (1000, 50)", a =>
                change(line => line with { Path = (path = PathReader.Read(a)).Points })
            )
            .Required("height", "height 4 m", a =>
            {
                int failures = a.Scope.Bag.Failures;
                ImmutableArray<double> heights = a.List(() => a.Value(Measure.Height));
                change(line => line.Level(Length.FromMetres(heights.DefaultIfEmpty().Max())));
                if (heights.Length > 1 && heights.Length == path.Written.Length)
                {
                    change(line => line with { PointHeights = [.. path.Spread(heights).Select(Length.FromMetres)] });
                }
                else if (heights.Length > 1 && a.Scope.Bag.Failures == failures && !path.Points.IsEmpty)
                {
                    a.Report(
                        StatementErrors.Conflict(
                            a.Statement.Span,
                            $"there are {heights.Length} heights for {path.Written.Length} points",
                            "give one height, or one for each point; decimals take a point, not a comma"
                        )
                    );
                }
            });
    }

    /// <summary>One coefficient, or a block of frequencies and coefficients.</summary>
    public static Absorption ReadAbsorption(Arguments arguments)
    {
        if (arguments.Statement.Block is null)
        {
            arguments.TakeWord("nrc");
            return Absorption.FromNrc(Math.Min(1, arguments.Value(Coefficient) ?? 0));
        }

        Dictionary<int, double> bands = BandTable.Read(arguments, "'absorption'", Coefficient);
        return bands.Count == 0
            ? Absorption.None
            : Absorption.FromBands(bands.Select(band => ((double)band.Key, Math.Min(1, band.Value))));
    }

    /// <summary><c>2</c> or <c>2:1</c>.</summary>
    private static double? ReadSlope(Arguments arguments) =>
        arguments.Value(Slope) / (arguments.TakeSymbol(":") ? arguments.Value(Slope) : 1);
}
