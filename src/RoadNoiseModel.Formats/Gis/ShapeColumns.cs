using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Tables;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Finds shapes in a CSV or Excel table: WKT, or x and y. For lines, a run of rows with one name is one feature.</summary>
/// <param name="JoinsPoints">Whether lines or areas are wanted.</param>
/// <param name="X">The column of x, where the user names it; and likewise the others.</param>
/// <param name="Y">The column of y.</param>
/// <param name="Name">The column of names.</param>
internal sealed record ShapeColumns(bool JoinsPoints, string? X = null, string? Y = null, string? Name = null)
{
    public static readonly string[] Names = ["name", "roadway", "barrier", "receiver", "building", "zone", "line"];

    private static readonly string[] Wkts = ["wkt", "geometry", "geom", "the_geom", "shape"],
        Longitudes = ["longitude", "lon", "long", "lng"];
    private static readonly string[] Xs = ["x", "x_ft", "x_m", "easting", "point_x", .. Longitudes],
        Ys = ["y", "y_ft", "y_m", "northing", "point_y", "latitude", "lat"];
    private static readonly string[] Zs = ["z", "z_ft", "z_m", "elevation", "elevation_ft", "elevation_m", "point_z"];

    public Layer Read(string path)
    {
        InputTable table = TableReader.Read(
            path,
            [.. Wkts, .. Xs, .. Ys, .. Zs, .. Names, .. new[] { X, Y, Name }.OfType<string>()]
        );
        if (X is null && table.Find(Wkts) is int wkt)
        {
            var reader = new WKTReader { FixStructure = true };
            return new Layer(
                table,
                [
                    .. table.Rows.Select(row =>
                        row[wkt].Length == 0
                            ? null
                            : Library.Call(table.Place(row), "shape in WKT", () => reader.Read(row[wkt]))
                    ),
                ],
                () => Crs.Beside(path)
            );
        }

        int x = table.Require(X is null ? Xs : [X]),
            y = table.Require(Y is null ? Ys : [Y]);
        int? z = table.Find(Zs),
            name = Name is null ? table.Find(Names) : table.Require(Name);
        double? unit = UnitOf(table.Columns[x]);
        bool isDegrees = Longitudes.Any(known => InputTable.Key(known) == InputTable.Key(table.Columns[x]));
        double zScale = z is int column ? UnitOf(table.Columns[column]) / (isDegrees ? 1 : unit) ?? 1 : 1;
        List<(InputRow Row, List<Coordinate> Points)> features = [];
        foreach (InputRow row in table.Rows)
        {
            if (
                !JoinsPoints
                || features.Count == 0
                || (name is int named && row[named].Length > 0 && row[named] != features[^1].Row[named])
            )
            {
                features.Add((row, []));
            }

            if (JoinsPoints || row[x].Length + row[y].Length > 0)
            {
                features[^1]
                    .Points.Add(
                        new CoordinateZ(
                            table.Number(row, x),
                            table.Number(row, y),
                            zScale * table.OptionalNumber(row, z) ?? double.NaN
                        )
                    );
            }
        }

        return new Layer(
            table.WithRows([.. features.Select(feature => feature.Row)]),
            [
                .. features.Select(feature =>
                    feature.Points switch
                    {
                        [] => (Shape?)null,
                        [Coordinate only] => new Point(only),
                        var line => new LineString([.. line]),
                    }
                ),
            ],
            () => Crs.Beside(path) ?? (isDegrees ? Crs.Wgs84 : null)
        )
        {
            Unit = unit,
        };
    }

    private static double? UnitOf(string column) =>
        InputTable.Key(column) switch
        {
            "XFT" or "ZFT" or "ELEVATIONFT" => Quantities.Length.MetresPerFoot,
            "XM" or "ZM" or "ELEVATIONM" => 1,
            _ => null,
        };
}
