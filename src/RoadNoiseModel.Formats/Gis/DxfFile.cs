using System.Globalization;
using NetTopologySuite.Geometries;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>
/// Reads the polylines, lines and points of one layer of a text DXF drawing. Other entities come back without a shape.
/// </summary>
internal static class DxfFile
{
    private static readonly string[] Columns = ["layer", "handle", "entity"];

    public static Layer Read(string path, string? wantedLayer)
    {
        List<DxfEntity> entities = OnLayer(ModelEntities(path), wantedLayer, path);
        List<List<Vec3>> lines = entities.ConvertAll(DxfGeometry.Points);

        // A flat drawing says nothing of elevation.
        bool isFlat = lines.SelectMany(line => line).All(point => point.Z == 0);
        List<RawFeature> features = [];
        foreach ((DxfEntity entity, List<Vec3> line) in entities.Zip(lines))
        {
            Coordinate[] points = [.. line.Select(point => CoordinateOf(point, isFlat))];
            string[] values = [entity.LayerName, entity.Text(DxfCode.Handle), entity.Type];
            features.Add(new RawFeature(values, ShapeParts.PointOrLine(points)));
        }

        return Layer.Of(path, Columns, features, () => PrjFile.ReadBeside(path), shouldHaveCrs: false);
    }

    private static Coordinate CoordinateOf(Vec3 point, bool isFlat) =>
        isFlat ? new Coordinate(point.Plan.X, point.Plan.Y) : new CoordinateZ(point.Plan.X, point.Plan.Y, point.Z);

    private static List<DxfEntity> OnLayer(List<DxfEntity> entities, string? wanted, string path)
    {
        string[] names = [.. entities.Select(entity => entity.LayerName).Distinct(StringComparer.OrdinalIgnoreCase)];
        string chosen = Layer.Choose(names, wanted, path);
        return entities.FindAll(entity => entity.LayerName.Equals(chosen, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>What is drawn in the model, and not on a printed sheet, with each polyline's vertices in it.</summary>
    private static List<DxfEntity> ModelEntities(string path)
    {
        List<DxfEntity> entities = [];
        foreach (DxfEntity entity in EntitiesSection(ReadAll(path), path))
        {
            // The end of a run of vertices, and the texts of a block.
            if (entity.Type is "SEQEND" or "ATTRIB")
            {
                continue;
            }

            if (entity.Type == "VERTEX" && entities.Count > 0)
            {
                entities[^1].Vertices.Add(entity);
            }
            else
            {
                entities.Add(entity);
            }
        }

        return entities.FindAll(entity => entity.Number(DxfCode.PaperSpace) == 0);
    }

    private static List<DxfEntity> EntitiesSection(List<DxfEntity> all, string path)
    {
        int start = all.FindIndex(entity => entity.Type == "SECTION" && entity.Text(DxfCode.Name) == "ENTITIES");
        int end = all.FindIndex(start + 1, entity => entity.Type == "ENDSEC");
        if (start < 0 || end < 0)
        {
            throw new InputException(path, "this drawing has no whole ENTITIES section");
        }

        return all[(start + 1)..end];
    }

    /// <summary>The whole file, in which each line with a group code is followed by a line with its value.</summary>
    private static List<DxfEntity> ReadAll(string path)
    {
        string[] lines = InputFile.ReadText(path).ReplaceLineEndings("\n").TrimEnd().Split('\n');
        List<DxfEntity> entities = [];
        for (int index = 0; index + 1 < lines.Length; index += 2)
        {
            int codeLine = index + 1;
            if (!int.TryParse(lines[index], CultureInfo.InvariantCulture, out int code))
            {
                throw new InputException($"{path}({codeLine})", "this is not a DXF group code");
            }

            var group = new DxfGroup((DxfCode)code, lines[index + 1].Trim());
            if (group.Code == DxfCode.EntityType)
            {
                entities.Add(new DxfEntity(group.Value, $"{path}({codeLine + 1})"));
            }
            else if (entities.Count > 0)
            {
                entities[^1].Groups.Add(group);
            }
        }

        return entities;
    }
}
