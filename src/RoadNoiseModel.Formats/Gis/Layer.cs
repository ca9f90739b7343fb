using System.Globalization;
using RoadNoiseModel.Formats.Tables;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>The features of a file, in its own coordinates. A row's line is its feature's number, or its line in a table.</summary>
/// <param name="Table">The attributes.</param>
/// <param name="Shapes">For each row; null or empty where it has none.</param>
/// <param name="Crs">The system that the file states, read on demand because the user may override it.</param>
internal sealed record Layer(InputTable Table, IReadOnlyList<Shape?> Shapes, Func<Crs?> Crs)
{
    /// <summary>Metres in the unit that its column names give, if they do.</summary>
    public double? Unit { get; init; }

    /// <summary>Whether its format should state a system.</summary>
    public bool ShouldHaveCrs { get; init; }

    public static Layer Of(
        string path,
        IEnumerable<string> columns,
        IEnumerable<(IEnumerable<object?> Cells, Shape? Shape)> features,
        Func<Crs?> crs
    )
    {
        (string[] Cells, Shape? Shape)[] all =
        [
            .. features.Select(feature =>
                (
                    feature
                        .Cells.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim() ?? "")
                        .ToArray(),
                    feature.Shape
                )
            ),
        ];
        return new Layer(
            new InputTable(
                path,
                new InputRow(0, [.. columns]),
                [.. all.Select((feature, i) => new InputRow(i + 1, feature.Cells))]
            ),
            [.. all.Select(feature => feature.Shape)],
            crs
        )
        {
            ShouldHaveCrs = true,
        };
    }

    /// <summary>The name that is asked for, or the only one.</summary>
    public static string Choose(IReadOnlyList<string> names, string? wanted, string path) =>
        wanted is not null
            ? names.FirstOrDefault(name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(path, Spelling.Unknown("layer", wanted, names))
        : names.Count <= 1
            ? names.Count == 0 ? ""
                : names[0]
        : throw new InputException(
            path,
            $"it has the layers {Spelling.List(names)}; choose one with: layer \"{names[0]}\""
        );

    /// <param name="path">The file; its extension gives its format.</param>
    /// <param name="layer">The layer of a GeoPackage or a drawing.</param>
    /// <param name="table">How to find the shapes in a table.</param>
    public static Layer Read(string path, string? layer, ShapeColumns table) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".GPKG" => GeoPackageFile.Read(path, layer),
            ".DXF" => DxfFile.Read(path, layer),
            _ when layer is not null => throw new InputException(path, "only a GeoPackage or a DXF drawing has layers"),
            ".SHP" => ShapeFile.Read(path),
            ".GEOJSON" or ".JSON" => GeoJsonFile.Read(path),
            ".DWG" or ".KML" or ".KMZ" or ".GDB" or ".ZIP" or ".DBF" or ".TIF" or ".TIFF" or ".ASC" =>
                throw new InputException(
                    path,
                    "features are read from .shp, .geojson, .gpkg, .dxf, .csv and .xlsx files"
                ),
            _ => table.Read(path),
        };
}
