using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Reports;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>A made-up study that uses every feature of a <see cref="Document"/>.</summary>
internal static class SampleDocument
{
    /// <summary>Text that looks like a formula, markup, a field and a link, and holds what XML cannot.</summary>
    public const string Odd = "=1+1 <b>&\"' { PAGE } www.example.org _x0041_ \u0001\ud800\uffff 道🚚";

    /// <summary>How a reader should find it.</summary>
    public const string OddAsRead = "=1+1 <b>&\"' { PAGE } www.example.org _x0041_ \ufffd\ufffd\ufffd 道🚚";

    private static readonly NumberStyle Dollars = NumberStyle.Money("$");
    private static readonly NumberStyle Change = NumberStyle.Tenths with { IsSigned = true };

    public static Document Study(bool isLetterSize = true)
    {
        var study = new Document("Route 9 Widening", "Traffic noise study") { IsLetterSize = isLetterSize };
        study.Section("Summary");
        study.Paragraphs(
            "The project widens Route 9 from four lanes to six. In the design year it has an impact on 36 of the 90 "
                + "receptors studied. One wall is both feasible and reasonable."
        );
        study.Add(Walls(), new Facts([new("Policy", "Approach within 1 dB"), new("Design year", "2045")]));
        study.Warnings(["Two receivers lie outside the terrain, and so their ground is a guess."]);
        study.Add(new ScreenPart(() => "<p>On a screen alone</p>"));
        study.Section("Plan");
        study.Add(new Figure("The project and its receivers", SampleDrawings.Plan()));
        study.Notes("The band is where the level is 66 dBA or more.");
        study.Section("Receptors");
        study.Paragraphs("Levels are for the loudest hour.");
        study.Add(Receptors(rowsInGroup: 30));
        study.Subsection("Nearest receptors");
        study.Add(Receptors(rowsInGroup: 1));
        study.Section("Walls");
        study.Subsection("North wall");
        study.Add(new Figure("Level by distance", SampleDrawings.Chart("Behind the north wall")));
        study.Add(new Figure("The plan again", SampleDrawings.Plan()), Walls());
        return study;
    }

    /// <summary>A document with one text in every place that takes text.</summary>
    public static Document AllSaying(string text)
    {
        var document = new Document(text, text);
        var row = new TableRow([new TableCell(text), TableCell.Of(5, NumberStyle.Money(text))]);
        document.Section(text);
        document.Paragraphs(text);
        document.Warnings([text]);
        document.Section(text);
        document.Add(new Facts([new(text, text)]), new Figure(text, SampleDrawings.Chart(text)));
        document.Add(new DocumentTable(text, text, [new(text), new(text)], [new(text, [row], row)]) { Notes = [text] });
        return document;
    }

    public static DocumentTable Walls()
    {
        static TableRow Row(string name, double length, double cost, double benefited, bool passes) =>
            new([
                new TableCell(name),
                TableCell.Of(length, NumberStyle.Whole),
                TableCell.Of(cost, Dollars),
                TableCell.Of(benefited, NumberStyle.Count),
                new TableCell(passes ? "Reasonable" : "Too costly").Marked(
                    passes ? CellMark.Favorable : CellMark.Adverse
                ),
            ]);

        TableColumn[] columns =
        [
            new("Wall"),
            new("Length (ft)", NumberStyle.Whole),
            new("Cost", Dollars),
            new("Benefited dwellings", NumberStyle.Count),
            new("Verdict"),
        ];
        TableRow[] rows =
        [
            Row("North", 1850, 1_234_567, 31, passes: true),
            Row("007", 600, 402_000, 2.5, passes: false),
        ];
        return new DocumentTable("Walls", "Walls studied", columns, [new RowGroup(null, rows)]);
    }

    public static DocumentTable Receptors(int rowsInGroup)
    {
        string[] levels = ["Criterion", "Existing", "No-build", "Build"];
        TableColumn[] columns =
        [
            new("Receptor"),
            new("Address"),
            new("Land use"),
            new("Activity category"),
            new("Dwellings", NumberStyle.Count),
            .. levels.Select(name => new TableColumn($"{name} (dBA)", NumberStyle.Whole)),
            new("Increase over existing (dB)", Change),
            new("Impact"),
            new("Wall"),
            new("With wall (dBA)", NumberStyle.Whole),
            new("Insertion loss (dB)", NumberStyle.Tenths),
            new("Benefited"),
        ];
        RowGroup Group(int area) =>
            new(
                $"Study area {area + 1}",
                [.. Enumerable.Range((area * rowsInGroup) + 1, rowsInGroup).Select(Receptor)],
                Sum("Subtotal", rowsInGroup)
            );

        return new DocumentTable("Receptors", "Levels at receptors", columns, [Group(0), Group(1), Group(2)])
        {
            Total = Sum("All study areas together", 3 * rowsInGroup),
            Notes = ["Bold levels approach or exceed the criterion."],
            IsWide = true,
        };
    }

    private static TableRow Receptor(int number)
    {
        int build = 60 + (number % 10);
        bool isImpacted = build >= 66;
        return new([
            new TableCell($"R-{number}"),
            new TableCell($"{1200 + number} Meadowbrook Lane"),
            new TableCell("Single-family"),
            new TableCell("B"),
            TableCell.Of(1, NumberStyle.Count),
            .. new[] { 67, 62, 63 }.Select(level => TableCell.Of(level, NumberStyle.Whole)),
            TableCell.Of(build, NumberStyle.Whole).Marked(CellMark.Adverse, isImpacted),
            TableCell.Of(build - 62, Change),
            new TableCell(isImpacted ? "Yes" : "No").Marked(CellMark.Adverse, isImpacted),
            new TableCell("North"),
            number == 2 ? new TableCell("no level") : TableCell.Of(60, NumberStyle.Whole),
            TableCell.Of(build - 60, NumberStyle.Tenths),
            new TableCell(build >= 65 ? "Yes" : "No").Marked(CellMark.Favorable, build >= 65),
        ]);
    }

    private static TableRow Sum(string name, int dwellings) =>
        new([
            new TableCell(name),
            .. Enumerable.Repeat(TableCell.Empty, 3),
            TableCell.Of(dwellings, NumberStyle.Count),
            .. Enumerable.Repeat(TableCell.Empty, 10),
        ]);
}
