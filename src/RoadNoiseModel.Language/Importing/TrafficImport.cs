using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Importing;

/// <summary>
/// Binds <c>import traffic</c>. Each row of the table becomes the statement that the user would have written to change
/// the roadway, or the lane, that the row names.
/// </summary>
internal sealed class TrafficImport
{
    public const string Kind = "traffic";

    private readonly Import import;
    private readonly Definitions definitions;
    private readonly InputTable table;
    private readonly int roadwayColumn;
    private readonly int? laneColumn;

    /// <summary>The statements that each row applies, with column names in place of numbers.</summary>
    private readonly ImmutableArray<Statement> changes;

    /// <summary>The line on which each roadway or lane was given its traffic.</summary>
    private readonly Dictionary<Target, int> linesRead = [];

    private TrafficImport(Import import, Definitions definitions)
    {
        this.import = import;
        this.definitions = definitions;
        string? nameColumn = import.Columns.Name;
        IEnumerable<string> vehicles = definitions.Vehicles.Select(vehicle => vehicle.Name);
        var request = new TableRequest([nameColumn ?? "roadway", "name", "lane", .. vehicles])
        {
            Sheet = OnlySheet(import),
            IsName = IsNamedInScenario,
        };
        table = TableReader.Read(import.Path, request);
        roadwayColumn = nameColumn is null ? table.Require("roadway", "name") : table.Require(nameColumn);
        laneColumn = table.Find("lane");
        changes = import.Statements.IsEmpty ? FlowsByColumnNames() : import.Statements;
    }

    /// <summary>Outside a case, the import waits until the site is whole, as an amendment.</summary>
    public static Statement Deferred(Statement statement)
    {
        bool importsTraffic =
            statement.Keyword == "import" && statement.Items is [Word kind, ..] && Names.AreAlike(kind.Text, Kind);
        if (!importsTraffic)
        {
            return statement;
        }

        var amend = new Word(statement.HeadSpan, "amend");
        return new Statement(statement.Span, amend, Items: [], Block: [statement], IsBroken: false);
    }

    /// <summary>Hands <paramref name="bind"/> a <c>roadway</c> statement for each roadway that a row changes.</summary>
    public static void Bind(Import import, Definitions definitions, Action<Statement, Scope, Definitions> bind)
    {
        var traffic = new TrafficImport(import, definitions);
        import.EachRow(traffic.table, (index, _, feature) => traffic.BindRow(traffic.table.Rows[index], feature, bind));
    }

    private static string? OnlySheet(Import import) =>
        import.LayerNames.Count > 1
            ? throw new InputException(import.Path, "traffic is read from one sheet; import each by itself")
            : import.LayerNames.FirstOrDefault();

    /// <summary>
    /// A row labelled "Total" is wanted if a roadway or a lane is called so, or a filter asks for it.
    /// </summary>
    private bool IsNamedInScenario(string label)
    {
        IEnumerable<string> filtered = (import.Arguments.Statement.Block ?? [])
            .Where(statement => statement.Keyword is "where" or "except")
            .SelectMany(statement => statement.Items)
            .Select(item => item is Quoted quoted ? quoted.Text : item.Span.Text);
        IEnumerable<string> named = Roadways()
            .SelectMany(road => road.Lanes.Select(lane => lane.Name).Append(definitions.NameInFile(road)));
        return filtered.Concat(named).Contains(label, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>What a row names, spelt as the scenario spells it where it has such a thing.</summary>
    private Target TargetOf(InputRow row)
    {
        string written = table.Text(row, roadwayColumn);
        string roadway = Names.Known(written, Roadways().Select(definitions.NameInFile)) ?? written;
        string lane = laneColumn is int column ? table.Cell(row, column) : "";
        IEnumerable<Lane> lanes = Roadways().FirstOrDefault(road => definitions.NameInFile(road) == roadway)?.Lanes
            ?? [];
        return new Target(roadway, Names.Known(lane, lanes.Select(known => known.Name)) ?? lane);
    }

    private void BindRow(InputRow row, Scope feature, Action<Statement, Scope, Definitions> bind)
    {
        Target target = TargetOf(row);

        // Imported features that shared a name were numbered, and the row applies to them all.
        Roadway[] roads = [.. Roadways().Where(road => definitions.NameInFile(road) == target.Roadway)];
        string? problem = ProblemOf(target, roads);
        if (roads.Length > 0)
        {
            linesRead.TryAdd(target, row.Line);
        }

        if (problem is not null)
        {
            feature.Bag.Add(StatementErrors.UnusableFile(import.File, table.Error(row, problem)));
            return;
        }

        ImmutableArray<Statement> block = changes;
        if (target.IsLane)
        {
            block = [Named("lane", target.Lane, changes)];
        }

        foreach (Roadway road in roads)
        {
            bind(Named("roadway", road.Name, block), feature, definitions.ForOneChange());
        }
    }

    private IEnumerable<Roadway> Roadways() => definitions.Existing!.Values.OfType<Roadway>();

    /// <summary>Why a row cannot be applied to the roadways that it names, or null if it can.</summary>
    private string? ProblemOf(Target target, Roadway[] roads)
    {
        if (roads.Length == 0)
        {
            return Spelling.Unknown("roadway", target.Roadway, Roadways().Select(road => road.Name));
        }

        if (linesRead.TryGetValue(target, out int earlierLine))
        {
            return $"roadway '{target.Roadway}' has traffic on line {earlierLine} already";
        }

        IEnumerable<string> lanes = roads[0].Lanes.Select(lane => lane.Name);
        if (target.IsLane && !lanes.Contains(target.Lane))
        {
            return Spelling.Unknown("lane", target.Lane, lanes);
        }

        return null;
    }

    /// <summary>What an import without statements means: a flow for each vehicle that has a column.</summary>
    private ImmutableArray<Statement> FlowsByColumnNames()
    {
        List<Statement> flows = [];
        foreach (Vehicle vehicle in definitions.Vehicles)
        {
            if (table.FindOneOrMany(vehicle.Name) is int volumeColumn)
            {
                flows.Add(FlowStatement(vehicle.Name, volumeColumn));
            }
        }

        if (flows.Count == 0)
        {
            throw new InputException(
                import.Path,
                "no column is named after a vehicle; say which to use, as in: { auto [CARS] at [SPEED] mph }"
            );
        }

        if (table.UnreadColumns.Any())
        {
            string doubt = $"these columns are not used: {string.Join(", ", table.UnreadColumns)}";
            const string Help = "a misspelled vehicle would be missing from the traffic";
            import.Arguments.Report(StatementErrors.NoEffect(import.File, doubt, Help));
        }

        return [.. flows];
    }

    /// <summary>The statement <c>VEHICLE [VOLUME] at [SPEED] UNIT</c>.</summary>
    private Statement FlowStatement(string vehicle, int volumeColumn)
    {
        if (table.UnitOfVolumes(volumeColumn) is { Kind: not UnitKind.Count } stated && stated != TableUnit.PerHour)
        {
            throw table.HeaderError(
                $"'{table.Columns[volumeColumn]}' is in {stated.Name}, but must be vehicles an hour; "
                    + $"work it out in a block, as in: {{ {vehicle} [TOTAL] * [SHARE] % at [SPEED] mph }}"
            );
        }

        return import.Statement(vehicle, [Column(volumeColumn), new Word(import.File, "at"), SpeedOf(vehicle)]);
    }

    /// <summary>The vehicle's own column of speeds, or else the common one.</summary>
    private Item SpeedOf(string vehicle)
    {
        string[] ownNames = [$"{vehicle}_mph", $"{vehicle}_speed_mph", $"{vehicle}_kmh", $"{vehicle}_speed_kmh"];
        int column = table.Find(ownNames)
            ?? WithStatedSpeed($"{vehicle}_speed")
            ?? table.Find("speed_mph", "speed_kmh")
            ?? WithStatedSpeed("speed")
            ?? throw table.NoSuchColumn(ownNames[0]);
        if (StatesSpeed(column))
        {
            return Column(column);
        }

        // A heading such as "SPEEDMPH" has no gap to show where its unit starts.
        bool isMph = InputTable.Key(table.Columns[column]).EndsWith("MPH", StringComparison.Ordinal);
        return new WithUnit(import.File, Column(column), new Word(import.File, isMph ? "mph" : "km/h"));
    }

    private int? WithStatedSpeed(string name) =>
        table
            .Columns.Index()
            .Where(column => InputTable.Matches(Heading.Of(column.Item).Stem, name) && StatesSpeed(column.Index))
            .Select(column => (int?)table.Found(column.Index))
            .FirstOrDefault();

    private bool StatesSpeed(int column) =>
        table.UnitOf(column) is { Kind: UnitKind.Speed }
        || table.Rows.All(row => WrittenNumber.Read(row[column]) is null or { Unit.Kind: UnitKind.Speed });

    private ColumnName Column(int index) => new(import.File, table.Columns[index]);

    /// <summary>The statement <c>KEYWORD "NAME" { BLOCK }</c>.</summary>
    private Statement Named(string keyword, string name, ImmutableArray<Statement> block) =>
        import.Statement(keyword, [new Quoted(import.File, name)], block);

    /// <summary>What a row gives traffic to. The lane is empty for the whole roadway.</summary>
    private sealed record Target(string Roadway, string Lane)
    {
        public bool IsLane => Lane.Length > 0;
    }
}
