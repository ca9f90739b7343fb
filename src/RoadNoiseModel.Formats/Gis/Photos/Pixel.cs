using System.Numerics;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>A colour, and how much it hides of what is under it. Each runs from 0 to <see cref="Full"/>.</summary>
internal record struct Pixel(byte Red, byte Green, byte Blue, byte Opacity)
{
    public const byte Full = byte.MaxValue;

    /// <summary>The colour times the opacity, and then the opacity. In this form pixels can be averaged.</summary>
    public readonly Vector4 Weighted => new Vector4(Red, Green, Blue, Full) * (Opacity * (1f / Full));

    public static Pixel FromWeighted(Vector4 weighted)
    {
        Vector4 colour = weighted.W > 0 ? weighted * (Full / weighted.W) : Vector4.Zero;
        return new Pixel(Rounded(colour.X), Rounded(colour.Y), Rounded(colour.Z), Rounded(weighted.W));
    }

    /// <summary>The nearest level that a byte can hold.</summary>
    public static byte Rounded(float level) => level >= Full ? Full : (byte)(level > 0 ? level + 0.5f : 0);
}
