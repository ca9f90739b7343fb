using System.Text;

namespace RoadNoiseModel.Testing;

/// <summary>Writes a consultant's TNM 2.5 model of the I-16 interchange as a scenario.</summary>
internal static class I16Model
{
    public const string Folder = "tnm25-i16";

    public static List<Row> Table(string name) => Row.Parse(File.ReadAllText(Repository.OutsideInput(Folder, name)));

    public static string Scenario(double wallFeet, string? onlyReceiver = null)
    {
        var text = new StringBuilder("units us\nground lawn\nair { temperature 68 F; humidity 50 % }\n");
        foreach (IGrouping<string, Row> road in Table("roadways.csv").GroupBy(row => row.Text("roadway")))
        {
            // A row describes the segment that starts at it; each run of like segments is one roadway.
            Row[] rows = [.. road];
            for (int first = 0, last; first < rows.Length - 1; first = last)
            {
                last = first + rows[first..^1].TakeWhile(row => Segment(row) == Segment(rows[first])).Count();
                text.AppendLine(
                    Invariant(
                        $"roadway \"{road.Key} {first + 1}\" {{ {Path(rows[first..(last + 1)], "z_ft")}; {Segment(rows[first])} }}"
                    )
                );
            }
        }

        foreach (IGrouping<string, Row> line in Table("terrain-lines.csv").GroupBy(row => row.Text("line")))
        {
            text.AppendLine(Invariant($"terrain \"{line.Key}\" {{ {Path(line, "z_ft")} }}"));
        }

        text.AppendLine(
            Invariant($"barrier wall {{ {Path(Table("barrier.csv"), "z_bottom_ft")}; height {wallFeet} }}")
        );
        foreach (
            Row row in Table("receivers.csv").Where(row => onlyReceiver is null || row.Text("receiver") == onlyReceiver)
        )
        {
            text.AppendLine(
                Invariant(
                    $"receiver \"{row.Text("receiver")}\" {{ at {Point(row, "z_ground_ft")}; height {row["height_ft"]} }}"
                )
            );
        }

        return text.ToString();
    }

    /// <summary>Receiver 111 for each height of the wall, from 0 ft up.</summary>
    public static (double Feet, double Ours, double Tnm)[] Compare(Func<string, double> predict) =>
        [
            .. Table("tnm25-results.csv")
                .Where(row => row.Text("vehicles") == "all")
                .Select(row =>
                    (row["wall_height_ft"], predict(Scenario(row["wall_height_ft"], "111")), row["leq_dba"])
                ),
        ];

    private static string Segment(Row row) =>
        Invariant(
            $"width {row["width_ft"]}; auto {row["autos_vph"]} at {row["autos_mph"]}; medium_truck {row["mt_vph"]} at {row["mt_mph"]}; "
        )
        + Invariant(
            $"heavy_truck {row["ht_vph"]} at {row["ht_mph"]}{(row.Text("on_structure").Length > 0 ? "; on_structure" : "")}"
        );

    private static string Path(IEnumerable<Row> rows, string z) =>
        "path " + string.Join(", ", rows.Select(row => Point(row, z)));

    private static string Point(Row row, string z) => Invariant($"({row["x_ft"]}, {row["y_ft"]}, {row[z]})");
}
