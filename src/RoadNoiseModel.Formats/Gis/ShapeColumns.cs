using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Quantities;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>Finds shapes in a CSV or Excel table: in a column of WKT, or in columns of x and y.</summary>
/// <param name="JoinsPoints">Whether lines or areas are wanted, so that a run of rows with one name is one.</param>
/// <param name="X">The column of x, if the user names it.</param>
/// <param name="Y">The column of y, if the user names it.</param>
/// <param name="Name">The column of names, if the user names it.</param>
internal sealed record ShapeColumns(bool JoinsPoints, string? X = null, string? Y = null, string? Name = null)
{
    // What each column is usually called. The first of these that a table has is used.
    public static readonly string[] Names = ["name", "roadway", "barrier", "receiver", "building", "zone", "line"];
    private static readonly string[] Wkts = ["wkt", "geometry", "geom", "the_geom", "shape"];
    private static readonly string[] Longitudes = ["longitude", "lon", "long", "lng"];
    private static readonly string[] Xs = ["x", "x_ft", "x_m", "easting", "point_x", .. Longitudes];
    private static readonly string[] Ys = ["y", "y_ft", "y_m", "northing", "point_y", "latitude", "lat"];
    private static readonly string[] Zs = ["z", "z_ft", "z_m", "elevation", "elevation_ft", "elevation_m", "point_z"];

    public Layer Read(string path)
    {
        string?[] named = [X, Y, Name];
        InputTable table = TableReader.Read(path, [.. Wkts, .. Xs, .. Ys, .. Zs, .. Names, .. named.OfType<string>()]);
        if (X is null && table.Find(Wkts) is int wktColumn)
        {
            return FromWkt(table, wktColumn, path);
        }

        return FromCoordinates(table, path);
    }

    private static Layer FromWkt(InputTable table, int column, string path)
    {
        var reader = new WKTReader { FixStructure = true };
        return new Layer(table, [.. table.Rows.Select(ShapeOf)], () => PrjFile.ReadBeside(path));

        Shape? ShapeOf(InputRow row)
        {
            string wkt = row[column];
            return wkt.Length == 0 ? null : Library.Call(table.Place(row), "shape in WKT", () => reader.Read(wkt));
        }
    }

    /// <summary>Metres in the unit that a column's name ends in, or null.</summary>
    private static double? UnitOf(string column) =>
        InputTable.Key(column) switch
        {
            "XFT" or "ZFT" or "ELEVATIONFT" => Length.MetresPerFoot,
            "XM" or "ZM" or "ELEVATIONM" => 1,
            _ => null,
        };

    private Layer FromCoordinates(InputTable table, string path)
    {
        var columns = new PointColumns(
            table,
            X: table.Require(X is null ? Xs : [X]),
            Y: table.Require(Y is null ? Ys : [Y]),
            Z: table.Find(Zs)
        );
        int? nameColumn = Name is null ? table.Find(Names) : table.Require(Name);
        List<Run> runs = JoinsPoints ? JoinedRuns(columns, nameColumn) : SinglePoints(columns);
        InputTable firstRows = table.WithRows([.. runs.Select(run => run.FirstRow)]);
        Shape?[] shapes = [.. runs.Select(run => ShapeParts.PointOrLine([.. run.Points]))];
        return new Layer(firstRows, shapes, ReadCrs) { Unit = columns.PlanUnit };

        Crs? ReadCrs()
        {
            Crs? stated = PrjFile.ReadBeside(path);
            return stated is null && columns.IsInDegrees ? Crs.Wgs84 : stated;
        }
    }

    /// <summary>Each row is a feature. One without coordinates has no shape.</summary>
    private static List<Run> SinglePoints(PointColumns columns)
    {
        List<Run> runs = [];
        foreach (InputRow row in columns.Table.Rows)
        {
            var run = new Run(row, []);
            if (!columns.AreEmpty(row))
            {
                run.Points.Add(columns.PointOf(row));
            }

            runs.Add(run);
        }

        return runs;
    }

    /// <summary>A row continues the feature above it, unless it has another name.</summary>
    private static List<Run> JoinedRuns(PointColumns columns, int? nameColumn)
    {
        List<Run> runs = [];
        foreach (InputRow row in columns.Table.Rows)
        {
            if (runs.Count == 0 || HasOtherName(row, runs[^1].FirstRow))
            {
                runs.Add(new Run(row, []));
            }

            runs[^1].Points.Add(columns.PointOf(row));
        }

        return runs;

        bool HasOtherName(InputRow row, InputRow first) =>
            nameColumn is int column && row[column].Length > 0 && row[column] != first[column];
    }

    /// <summary>The rows of one feature: the first, which holds its attributes, and the points of all.</summary>
    private sealed record Run(InputRow FirstRow, List<Coordinate> Points);

    /// <summary>The columns of a table that hold coordinates.</summary>
    private sealed record PointColumns(InputTable Table, int X, int Y, int? Z)
    {
        private double? zScale;

        public double? PlanUnit => UnitOf(Table.Columns[X]);

        public bool IsInDegrees => Longitudes.Any(name => InputTable.Key(name) == InputTable.Key(Table.Columns[X]));

        public bool AreEmpty(InputRow row) => row[X].Length == 0 && row[Y].Length == 0;

        /// <summary>With NaN for no elevation, as NetTopologySuite has it.</summary>
        public CoordinateZ PointOf(InputRow row)
        {
            zScale ??= FindZScale();
            double x = Table.Number(row, X);
            double y = Table.Number(row, Y);
            double? z = Table.OptionalNumber(row, Z) * zScale;
            return new CoordinateZ(x, y, z ?? double.NaN);
        }

        /// <summary>Brings elevations to the unit of x, or to metres beside degrees, if both units are known.</summary>
        private double FindZScale()
        {
            double? given = Z is int column ? UnitOf(Table.Columns[column]) : null;
            double? wanted = IsInDegrees ? 1 : PlanUnit;
            return (given / wanted) ?? 1;
        }
    }
}
