using Shape = NetTopologySuite.Geometries.Geometry;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>One feature of a <see cref="Layer"/>.</summary>
public sealed class LayerFeature
{
    internal LayerFeature(Shape? geometry, ImmutableDictionary<string, string> attributes)
    {
        Geometry = geometry;
        Attributes = attributes;
    }

    /// <summary>Its shape in the file's own coordinates and units; null if it has none that can be read.</summary>
    public Shape? Geometry { get; }

    /// <summary>
    /// Its value in each of the layer's columns, as trimmed text, which is empty where it has none. If two columns have
    /// exactly the same name, this is the first one's value.
    /// </summary>
    public ImmutableDictionary<string, string> Attributes { get; }
}
