using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Formats.Tables;

/// <summary>Reads a cross-section from a table with the columns <c>x_m,z_m,efr,wall_m</c>.</summary>
internal static class CrossSectionFile
{
    /// <summary>Reads the file. An EFR of <c>inf</c> is rigid ground.</summary>
    /// <exception cref="InputException">The file is missing or faulty.</exception>
    public static CrossSection Read(string path)
    {
        InputTable table = TableReader.Read(path, "x_m", "z_m", "efr", "wall_m");
        int x = table.Require("x_m"),
            z = table.Require("z_m"),
            efr = table.Require("efr");
        int? wall = table.Columns.Count(name => name.Length > 0) > 3 ? table.Require("wall_m") : null;
        List<SectionPoint> points = [];
        foreach (InputRow row in table.Rows)
        {
            // The last point's EFR applies to nothing, so it may be blank.
            bool isRigid =
                row[efr].ToUpperInvariant() is "INF" or "INFINITY" || (row == table.Rows[^1] && row[efr] is "" or "0");
            var point = new SectionPoint(
                table.Number(row, x, -1e5, 1e5),
                table.Number(row, z, -1e4, 1e4),
                isRigid ? double.PositiveInfinity : table.Number(row, efr, 1, 1e30),
                table.OptionalNumber(row, wall, 0, 1e3) ?? 0
            );
            points.Add(
                points.Count == 0 || point.X >= points[^1].X
                    ? point
                    : throw table.Error(row, "'x_m' is less than in the row before; the points must be in order")
            );
        }

        return points.Count >= 2 && points[0].X <= 0 && points[^1].X > 0
            ? new CrossSection(points)
            : throw new InputException(
                path,
                "the profile needs a point at or before the source, which is at x_m = 0, and one beyond it"
            );
    }
}
