using RoadNoiseModel.Formats.Tables;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>What a table holds. The names are those of the column "Type" in the TNM 3 layout.</summary>
internal enum TnmKind
{
    Roadway,
    Receiver,
    Barrier,
    BuildingRow,
    TerrainLine,
    GroundZone,
    TreeZone,
    Building,
    Berm,
    Settings,

    /// <summary>The volumes and speeds of roadways, which TNM 2.5 prints apart from their geometry.</summary>
    Traffic,
}

/// <summary>A table of one kind, with a row for each point and the column names of the TNM 3 layout.</summary>
internal sealed record TnmTable(TnmKind Kind, InputTable Table, bool IsMetric)
{
    /// <summary>The kinds that a file can name. BuildingRow comes before Building, with which it starts.</summary>
    public static ImmutableArray<TnmKind> NamedKinds { get; } =
    [.. Enum.GetValues<TnmKind>().Where(kind => kind != TnmKind.Traffic)];

    /// <summary>The kind that a word names, in the singular or the plural; or null.</summary>
    public static TnmKind? KindNamed(string word)
    {
        string key = InputTable.Key(word);
        foreach (TnmKind kind in NamedKinds)
        {
            string singular = kind.ToString().ToUpperInvariant();
            if (key == singular || key == singular + "S")
            {
                return kind;
            }
        }

        return null;
    }
}
