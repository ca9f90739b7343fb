using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Language;
using static System.FormattableString;

namespace RoadNoiseModel.Cli;

/// <summary>Says what was read of an aerial photograph, as <see cref="ImportText"/> does of an import.</summary>
internal static class AerialText
{
    public static IEnumerable<string> Lines(AerialPhoto photo, UnitSystem units)
    {
        yield return Invariant($"{photo.Path}: {photo.Columns:N0} x {photo.Rows:N0} pixels, read as an aerial photo");
        yield return $"  system: {photo.Crs?.Name ?? "none, so its coordinates are the site's"}";
        yield return Invariant($"  pixel:  {units.FromMetres(photo.PixelSize.Metres):0.###} {units.LengthUnit()}");
    }
}
