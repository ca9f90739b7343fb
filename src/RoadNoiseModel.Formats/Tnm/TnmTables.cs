using System.Globalization;
using RoadNoiseModel.Formats.Tables;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>A table of one kind of object, with a row for each point and the column names of the TNM 3 layout.</summary>
internal sealed record TnmTable(string Kind, InputTable Table, bool IsMetric);

/// <summary>Finds TNM's tables in a workbook or a text, whatever its sheets are called.</summary>
internal static class TnmTables
{
    public static readonly string[] Vehicles = ["Auto", "MediumTruck", "HeavyTruck", "Bus", "Motorcycle"];

    public static readonly string[] Kinds =
    [
        "Roadway",
        "Receiver",
        "Barrier",
        "BuildingRow",
        "TerrainLine",
        "GroundZone",
        "TreeZone",
        "Building",
        "Berm",
        "Settings",
    ];

    /// <summary>For TNM 2.5: our name for a column, and a cell of its heading. The first column that has it counts.</summary>
    private static readonly (string Name, string Cell)[] Headings =
    [
        ("Name", "Name"),
        ("No", "No."),
        ("X", "X"),
        ("Y", "Y"),
        ("Z", "Z"),
        ("Width", "Width"),
        ("ControlDevice", "Device"),
        ("ConstraintSpeed", "Constraint"),
        ("AffectedVehicles", "Affected"),
        ("PavementType", "Pvmt"),
        ("OnStructure", "Struct?"),
        ("DwellingUnits", "#DUs"),
        ("AbsoluteCriterion", "Impact Criteria"),
        ("ExistingLevel", "Existing"),
        ("Active", "Active"),
        ("Coverage", "Percent"),
        ("FlowResistivity", "Resistivity"),
    ];

    private static readonly (string Name, string Cell)[] BarrierHeadings =
    [
        ("Shape", "Type"),
        ("Height", "Point"),
        ("CostPerArea", "Area"),
        ("CostPerLength", "Length"),
        ("TopWidth", "Top"),
        ("Slope", "Run:Rise"),
        ("Increment", "Incre-"),
        ("Up", "#Up"),
        ("Down", "#Dn"),
    ];

    private static readonly string[] VehicleHeadings = ["Autos", "MTrucks", "HTrucks", "Buses", "Motorcycles"];

    public static List<TnmTable> Read(string path, ForeignModel model)
    {
        (bool isWorkbook, List<(string Place, IEnumerable<InputRow> Rows)> readings) = TableReader.Readings(path);
        List<TnmTable> tables = [];
        foreach (
            (string place, IEnumerable<InputRow> lazy) in isWorkbook
                ? readings
                :
                [
                    readings.MaxBy(reading =>
                        reading
                            .Rows.Take(40)
                            .Sum(row => row.Cells.Count(cell => Has(cell, "X", "Y", "Name", "V", "Type")))
                    ),
                ]
        )
        {
            InputRow[] rows = [.. lazy];
            int[] starts =
            [
                .. Enumerable
                    .Range(0, Math.Max(0, rows.Length - 1))
                    .Where(i => KindOf(First(rows[i])) is not null && Has(First(rows[i + 1]), "Name")),
            ];
            model.Title ??= rows.FirstOrDefault(row => Has(First(row), "RUN:"))
                ?.Cells.Where(cell => cell.Length > 0)
                .ElementAtOrDefault(1);
            List<TnmTable> found =
                starts.Length > 0
                    ?
                    [
                        .. starts
                            .Select(
                                (start, i) =>
                                    Printed(
                                        place,
                                        rows[start..(i + 1 < starts.Length ? starts[i + 1] : rows.Length)],
                                        model
                                    )
                            )
                            .OfType<TnmTable>(),
                    ]
                    : Flat(place, rows, path);
            tables.AddRange(found);
            if (starts.Length + found.Count == 0 && rows.Length > 0)
            {
                model.Note($"Not carried over: {Path.GetFileName(place)}, which is not one of TNM's input tables.");
            }
        }

        return tables;
    }

    /// <summary>Whether a column is one that some rows have no use for, or that a note of its own covers.</summary>
    public static bool IsKnown(string column) =>
        Has(
            column,
            [
                .. Headings.Concat(BarrierHeadings).Select(known => known.Name),
                "Type",
                "point",
                "NoiseReductionGoal",
                "RelativeCriterion",
            ]
        )
        || InputTable.Key(column) is var key
            && (key.Contains("SPEED", StringComparison.Ordinal) || key.EndsWith("MPH", StringComparison.Ordinal));

    private static string First(InputRow row) => row.Cells.First(cell => cell.Length > 0);

    private static bool Has(string cell, params string[] words) =>
        words.Any(word => InputTable.Key(word) == InputTable.Key(cell));

    private static string? KindOf(string word) => Kinds.FirstOrDefault(kind => Has(word, kind, kind + "s"));

    private static bool IsNumber(string cell) =>
        double.TryParse(cell.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    /// <summary>One header row, and the kind in a column "Type", in the heading of the names, or in the file's name.</summary>
    private static List<TnmTable> Flat(string place, InputRow[] rows, string path)
    {
        int header = Array.FindIndex(rows, row =>
            row.Cells.Any(cell => Has(cell, "X", "x_ft", "x_m", "DefaultGround"))
        );
        if (header < 0)
        {
            return [];
        }

        var table = new InputTable(
            place,
            rows[header],
            [.. rows[(header + 1)..].Where(row => !row.Cells.SequenceEqual(rows[header].Cells))]
        );
        if (
            table.Rows.FirstOrDefault(row => row.Cells.Skip(table.Columns.Count).Any(cell => cell.Length > 0)) is
            { } wide
        )
        {
            throw table.Error(
                wide,
                "this row has more cells than the header; a decimal comma or a missing quote may have split one"
            );
        }

        string? all = table.Columns.Select(KindOf).FirstOrDefault(kind => kind is not null)
            ?? Kinds.FirstOrDefault(kind =>
                InputTable.Key(Path.GetFileName(path)).StartsWith(InputTable.Key(kind), StringComparison.Ordinal)
            );
        int? type = table.Find("Type");
        string Kind(InputRow row) =>
            type is int column
                ? KindOf(row[column]) ?? throw table.Error(row, Spelling.Unknown("type", row[column], Kinds))
                : all!;
        return type is null && all is null
            ? []
            :
            [
                .. table
                    .Rows.GroupBy(Kind)
                    .Select(kind => new TnmTable(kind.Key, table.WithRows([.. kind]), table.Find("x_m") is not null)),
            ];
    }

    /// <summary>As TNM 2.5 prints a table: its kind, headings over several rows, and perhaps the title of the next page below it.</summary>
    private static TnmTable? Printed(string place, InputRow[] rows, ForeignModel model)
    {
        InputRow[] heading = [.. rows.Skip(1).TakeWhile(row => !row.Cells.Any(IsNumber))];
        int width = rows.Max(row => row.Cells.Length);
        int Column(string cell) =>
            Enumerable.Range(0, width).FirstOrDefault(column => heading.Any(row => Has(row[column], cell)), -1);
        string kind = KindOf(First(rows[0]))!;
        bool isTraffic = kind == "Roadway" && Column("X") < 0;
        if (
            Column("No.") < 0
            || (isTraffic ? Column("V") < 0 || Column("Autos") < 0 || Column("P") >= 0 : Column("X") < 0)
        )
        {
            model.Note(
                $"Not carried over: the table at {Path.GetFileName(place)}({rows[0].Line}); only geometry and hourly volumes are read."
            );
            return null;
        }

        string[] names = [.. Enumerable.Repeat("", width + 1)];
        IEnumerable<(string Name, int Column)> columns = Headings
            .Concat(kind == "Barrier" ? BarrierHeadings : [("Height", "Height"), ("Shape", "Type")])
            .Select(known => (known.Name, Column(known.Cell)))
            .Concat(
                VehicleHeadings
                    .Select(Column)
                    .SelectMany(
                        (column, i) =>
                            column < 0
                                ? []
                                : new[] { (Vehicles[i] + "Volume", column), (Vehicles[i] + "Speed", column + 1) }
                    )
            );
        foreach (
            (string name, int column) in columns.Where(found =>
                found.Column >= 0
                && !(kind == "Roadway" && found.Name is "Shape" or "Coverage")
                && !(kind == "Barrier" && found.Name == "Width")
            )
        )
        {
            names[column] = name;
        }

        InputRow[] data =
        [
            .. rows.Skip(1 + heading.Length)
                .Where(row => row.Cells.Count(IsNumber) > 1 || IsNumber(row[Column("No.")])),
        ];
        return new TnmTable(
            isTraffic ? "Traffic" : kind,
            new InputTable(place, new InputRow(rows[0].Line, names), data),
            Column("m") >= 0 || Column("km/h") >= 0
        );
    }
}
