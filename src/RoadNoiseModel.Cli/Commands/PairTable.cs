using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Studies.Validation;

namespace RoadNoiseModel.Cli.Commands;

/// <summary>Reads a table of measured levels and other models' predictions.</summary>
internal static class PairTable
{
    private static readonly string[] Measured = ["measured", "measured_dba", "measured_db", "measured_leq"],
        Predicted = ["predicted", "predicted_dba", "predicted_db", "predicted_leq", "leq_dba"];

    public static Comparison[] Read(string path, string[]? predictedColumns, Grouping[] groupings)
    {
        InputTable table = TableReader.Read(path, [.. Measured, .. Predicted, .. predictedColumns ?? []]);
        int measured = table.Require(Measured);
        int[] models = predictedColumns is null
            ? [table.Require(Predicted)]
            : [.. predictedColumns.Select(name => table.Require(name))];
        int? name = table.Find("measurement", "name"),
            receiver = table.Find("receiver"),
            session = table.Find("session");
        static string[] Names(Grouping grouping) =>
            grouping == Grouping.Distance
                ? ["distance", "distance_ft", "distance_m"]
                : [grouping.ToString().ToLowerInvariant()];
        Dictionary<Grouping, int?> groups = Enum.GetValues<Grouping>()
            .ToDictionary(g => g, g => groupings.Contains(g) ? table.Require(Names(g)) : table.Find(Names(g)));
        Reading Pair(InputRow row, int model)
        {
            string Cell(int? column) => column is int index ? row[index] : "";
            double? predicted = table.OptionalNumber(row, model, 0, 160);
            return new Reading(
                Cell(name ?? groups[Grouping.Site]) is { Length: > 0 } given ? given : $"line {row.Line}",
                Cell(receiver),
                table.Number(row, measured, 0, 160),
                predicted
            )
            {
                Remark = predicted is null ? "no prediction" : null,
                Session = Cell(session),
                Groups = groups.ToImmutableDictionary(group => group.Key, group => Cell(group.Value)),
                Distance = double.TryParse(Cell(groups[Grouping.Distance]), out double distance) ? distance : 0,
            };
        }

        return
        [
            .. models.Select(model => new Comparison(
                table.Columns[model],
                [.. table.Rows.Select(row => Pair(row, model))]
            )),
        ];
    }
}
