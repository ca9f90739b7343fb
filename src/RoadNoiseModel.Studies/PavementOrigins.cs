using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Studies;

/// <summary>Tells when pavements that were measured in different ways are set side by side.</summary>
internal static class PavementOrigins
{
    /// <summary>One sentence if some are from OBSI and some from pass-bys; otherwise none.</summary>
    public static IEnumerable<string> Notes(IEnumerable<Pavement> compared)
    {
        ILookup<bool, string> names = compared
            .DistinctBy(pavement => pavement.Name)
            .ToLookup(pavement => pavement.IsFromObsi, pavement => $"'{pavement.Name}'");
        if (names.Count == 2)
        {
            yield return $"This compares pavements from OBSI ({string.Join(", ", names[true])}) with pavements from "
                + $"pass-bys ({string.Join(", ", names[false])}). OBSI changes the tire noise alone, and a pass-by "
                + "level the whole vehicle. So an OBSI pavement's effect fades sooner with distance and behind a wall.";
        }
    }
}
