using System.Text.Json;
using NetTopologySuite.Features;
using NetTopologySuite.IO.Converters;
using RoadNoiseModel.Formats.Files;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>GeoJSON. The library ignores the older <c>crs</c> member, so that is read here.</summary>
internal static class GeoJsonFile
{
    private static readonly JsonSerializerOptions Options = new() { Converters = { new GeoJsonConverterFactory() } };

    public static Layer Read(string path) => Library.Call(path, "GeoJSON file", () =>
        {
            using JsonDocument document = JsonDocument.Parse(InputFile.ReadText(path));
            JsonElement root = document.RootElement;
            JsonElement[] features =
                Member(root, "features") is { } list ? [.. list.EnumerateArray()]
                : Member(root, "type") is not null ? [root]
                : throw new InputException(path, "this is JSON, but not GeoJSON");
            string[] columns =
            [
                .. features
                    .SelectMany(feature =>
                        Member(feature, "properties")?.EnumerateObject().Select(property => property.Name) ?? []
                    )
                    .Distinct(),
            ];
            Shape?[] shapes =
            [
                .. features.Select(
                    (feature, i) =>
                        Library.Call($"{path}({i + 1})", "shape", () =>
                            (
                                Member(feature, "coordinates") is null ? Member(feature, "geometry") : feature
                            )?.Deserialize<Shape>(Options)
                        )
                ),
            ];
            string? stated = Member(Member(Member(root, "crs"), "properties"), "name")?.GetString();
            bool fitsDegrees = shapes.All(shape =>
                shape?.Coordinates.All(point => Math.Abs(point.X) <= 180 && Math.Abs(point.Y) <= 180) != false
            );
            return Layer.Of(
                path,
                columns,
                features.Select(
                    (feature, i) =>
                        (
                            columns.Select(column =>
                                (object?)Member(Member(feature, "properties"), column)?.ToString()
                            ),
                            shapes[i]
                        )
                ),
                () =>
                    stated is null || stated.Contains("CRS84", StringComparison.Ordinal)
                        ? fitsDegrees
                            ? Crs.Wgs84
                            : null
                        : int.TryParse(stated.Split(':', '/')[^1], out int code)
                            ? Crs.FromEpsg(code, path)
                            : throw new InputException(path, $"its system '{stated}' is not an EPSG code")
            );
        });

    /// <summary>One collection, in which the property "layer" tells several layers apart.</summary>
    public static byte[] Write(IReadOnlyList<OutputLayer> layers)
    {
        FeatureCollection collection = [];
        foreach (OutputLayer layer in layers)
        {
            foreach ((object?[] row, Shape shape) in layer.Table.Rows.Zip(layer.Shapes))
            {
                IEnumerable<KeyValuePair<string, object?>> cells = layer.Table.Columns.Select(
                    (column, i) => KeyValuePair.Create(column.Name, column.Value(row[i]))
                );
                collection.Add(
                    new Feature(
                        shape,
                        new AttributesTable(layers.Count > 1 ? cells.Prepend(new("layer", layer.Table.Name)) : cells)
                    )
                );
            }
        }

        return JsonSerializer.SerializeToUtf8Bytes(collection, Options);
    }

    private static JsonElement? Member(JsonElement? owner, string name) =>
        owner is { ValueKind: JsonValueKind.Object } known
        && known.TryGetProperty(name, out JsonElement value)
        && value.ValueKind != JsonValueKind.Null
            ? value
            : null;
}
