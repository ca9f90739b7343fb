using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Importing;

/// <summary>Binds <c>import traffic</c>: each row of a table changes the roadway, or its lane, that the row names.</summary>
internal static class TrafficImport
{
    public const string Kind = "traffic";

    /// <summary>Outside a case, the import waits until the site is whole, as an amendment.</summary>
    public static Statement Deferred(Statement statement) =>
        statement is { Keyword: "import", Items: [Word { Text: Kind }, ..] }
            ? new Statement(statement.Span, new Word(statement.HeadSpan, "amend"), [], [statement], IsBroken: false)
            : statement;

    public static void Bind(Import import, Definitions definitions, Action<Statement, Scope, Definitions> bind)
    {
        InputTable table = TableReader.Read(
            import.Path,
            [import.Columns.Name ?? "roadway", "name", "lane", .. definitions.Vehicles.Select(vehicle => vehicle.Name)]
        );
        (int key, int? lanes) = (
            import.Columns.Name is { } given ? table.Require(given) : table.Require("roadway", "name"),
            table.Find("lane")
        );
        ImmutableArray<Statement> changes = import.Statements.IsEmpty
            ? ByColumnNames(import, table, definitions)
            : import.Statements;
        Dictionary<(string, string), int> seen = [];
        import.EachRow(table, (index, _, feature) =>
        {
            InputRow row = table.Rows[index];
            (string name, string lane) = (table.Text(row, key), lanes is int column ? row[column] : "");
            Roadway[] all = [.. definitions.Existing!.Values.OfType<Roadway>()],
                roads = [.. all.Where(road => definitions.NameInFile(road) == name)];
            string? problem =
                roads.Length == 0 ? Spelling.Unknown("roadway", name, all.Select(road => road.Name))
                : !seen.TryAdd((name, lane), row.Line)
                    ? $"roadway '{name}' has traffic on line {seen[(name, lane)]} already"
                : lane.Length > 0 && !roads[0].Lanes.Any(known => known.Name == lane)
                    ? Spelling.Unknown("lane", lane, roads[0].Lanes.Select(known => known.Name))
                : null;
            if (problem is not null)
            {
                feature.Bag.Add(StatementErrors.UnusableFile(import.File, table.Error(row, problem)));
                return;
            }

            ImmutableArray<Statement> block =
                lane.Length > 0 ? [import.Statement("lane", [new Quoted(import.File, lane)], changes)] : changes;
            Array.ForEach(roads, road =>
                bind(
                    import.Statement("roadway", [new Quoted(import.File, road.Name)], block),
                    feature,
                    definitions.ForOneChange()
                )
            );
        });
    }

    /// <summary>A column for each vehicle, with its speed in <c>VEHICLE_mph</c> or <c>speed_mph</c>, or likewise in km/h.</summary>
    private static ImmutableArray<Statement> ByColumnNames(Import import, InputTable table, Definitions definitions)
    {
        List<Statement> flows = [];
        Item Column(int index) => new ColumnName(import.File, table.Columns[index]);
        foreach (string vehicle in definitions.Vehicles.Select(vehicle => vehicle.Name))
        {
            if (table.FindOneOrMany(vehicle) is int volume)
            {
                int speed = table.Require(
                    $"{vehicle}_mph",
                    $"{vehicle}_speed_mph",
                    $"{vehicle}_kmh",
                    $"{vehicle}_speed_kmh",
                    "speed_mph",
                    "speed_kmh"
                );
                var unit = new Word(
                    import.File,
                    InputTable.Key(table.Columns[speed]).EndsWith("MPH", StringComparison.Ordinal) ? "mph" : "km/h"
                );
                flows.Add(
                    import.Statement(
                        vehicle,
                        [Column(volume), new Word(import.File, "at"), new WithUnit(import.File, Column(speed), unit)]
                    )
                );
            }
        }

        if (flows.Count > 0 && table.UnreadColumns.Any())
        {
            import.Arguments.Report(
                StatementErrors.NoEffect(
                    import.File,
                    $"these columns are not used: {string.Join(", ", table.UnreadColumns)}",
                    "a misspelt vehicle would be missing from the traffic"
                )
            );
        }

        return flows.Count > 0
            ? [.. flows]
            : throw new InputException(
                import.Path,
                "no column is named after a vehicle; say which to use, as in: { auto [CARS] at [SPEED] mph }"
            );
    }
}
