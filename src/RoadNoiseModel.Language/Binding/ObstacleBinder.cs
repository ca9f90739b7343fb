using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds what stands between roads and receivers, walls aside.</summary>
internal static class ObstacleBinder
{
    public static Berm Berm(Arguments arguments, Definitions definitions)
    {
        Berm berm = definitions.Start(arguments, "berm", name => new Berm
        {
            Name = name,
            Path = [],
            Height = default,
        });
        arguments
            .Block(berm.Label)
            .OnPathAndHeight(definitions, () => berm, changed => berm = changed)
            .On("top_width", a => berm = berm with { TopWidth = a.Length() ?? default })
            .On("slopes", a => berm = ReadSlopes(a, berm))
            .On("ground", a => berm = berm with { Ground = Definitions.ReadGround(a) })
            .Read();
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
        arguments
            .Block(row.Label)
            .OnPathAndHeight(definitions, () => row, changed => row = changed)
            .On("coverage", a => row = row with { Coverage = a.Value() ?? 0 })
            .Read();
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
            .On("outline", a => building = building with { Outline = PathReader.Read(a).Points })
            .On("height", a => building = building with { Height = a.Length() ?? default })
            .On("absorption", a => building = building with { Facade = ReadAbsorption(a) })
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
            .On("outline", a => trees = trees with { Outline = TerrainBinder.FlatOutline(a) })
            .On("height", a => trees = trees with { Height = a.Length() ?? default })
            .Read();
        return trees;
    }

    /// <summary>One coefficient, or a block of them by band. A laboratory value above 1 counts as 1.</summary>
    public static Absorption ReadAbsorption(Arguments arguments)
    {
        if (arguments.Statement.Block is null)
        {
            arguments.TakeWord("nrc");
            return Absorption.FromNrc(Math.Min(1, arguments.Value() ?? 0));
        }

        Dictionary<int, double> bands = BandTable.Read(arguments);
        return bands.Count == 0
            ? Absorption.None
            : Absorption.FromBands(bands.Select(band => ((double)band.Key, Math.Min(1, band.Value))));
    }

    private static Berm ReadSlopes(Arguments arguments, Berm berm)
    {
        Sides slopes = arguments.Sides(() => ReadSlope(arguments));
        return berm with { LeftSlope = slopes.Left ?? berm.LeftSlope, RightSlope = slopes.Right ?? berm.RightSlope };
    }

    /// <summary><c>2</c> or <c>2:1</c>.</summary>
    private static double? ReadSlope(Arguments arguments)
    {
        double? run = arguments.Value();
        double? rise = arguments.TakeSymbol(":") ? arguments.Value() : 1;
        return run / rise;
    }
}
