using System.Globalization;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>The group codes of the DXF Reference that are read. A code says what the value after it means.</summary>
internal enum DxfCode
{
    /// <summary>Starts an entity, or marks the start or end of a section.</summary>
    EntityType = 0,
    Name = 2,
    Handle = 5,
    LayerName = 8,
    X = 10,
    EndX = 11,
    Y = 20,
    EndY = 21,
    Z = 30,
    EndZ = 31,

    /// <summary>The elevation of a whole LWPOLYLINE.</summary>
    Elevation = 38,

    /// <summary>The tangent of a quarter of the angle of the arc to the next vertex; negative if clockwise.</summary>
    Bulge = 42,

    /// <summary>Zero in the model; 1 on the layout of a printed sheet.</summary>
    PaperSpace = 67,
    Flags = 70,

    /// <summary>With the next two, the normal of a flat entity's plane. Without them it points up.</summary>
    ExtrusionX = 210,
    ExtrusionY = 220,
    ExtrusionZ = 230,
}

/// <summary>Two lines of a DXF file: a code, and its value.</summary>
internal readonly record struct DxfGroup(DxfCode Code, string Value);

/// <summary>The groups from one <see cref="DxfCode.EntityType"/> to the next.</summary>
/// <param name="type">Such as LINE.</param>
/// <param name="place">The file and line where it starts.</param>
internal sealed class DxfEntity(string type, string place)
{
    public string Type => type;

    public string LayerName => Text(DxfCode.LayerName);

    public List<DxfGroup> Groups { get; } = [];

    /// <summary>The VERTEX entities that follow a POLYLINE.</summary>
    public List<DxfEntity> Vertices { get; } = [];

    /// <summary>The first value with a code; empty if there is none.</summary>
    public string Text(DxfCode code)
    {
        foreach (DxfGroup group in Groups)
        {
            if (group.Code == code)
            {
                return group.Value;
            }
        }

        return "";
    }

    /// <summary>The first value with a code; zero if there is none.</summary>
    public double Number(DxfCode code)
    {
        string text = Text(code);
        if (text.Length == 0)
        {
            return 0;
        }

        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        if (!isNumber || !double.IsFinite(value))
        {
            throw new InputException(place, $"group {(int)code} of this {type} is '{text}', which is not a number");
        }

        return value;
    }

    /// <summary>Its groups in parts that each start with a code. Those before the first are left out.</summary>
    public List<DxfEntity> SplitAt(DxfCode code)
    {
        List<DxfEntity> parts = [];
        foreach (DxfGroup group in Groups)
        {
            if (group.Code == code)
            {
                parts.Add(new DxfEntity(type, place));
            }

            if (parts.Count > 0)
            {
                parts[^1].Groups.Add(group);
            }
        }

        return parts;
    }
}
