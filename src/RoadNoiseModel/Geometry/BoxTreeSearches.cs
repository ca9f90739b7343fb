namespace RoadNoiseModel.Geometry;

/// <summary>Searches of a <see cref="BoxTree"/> that ask a yes or no of each item.</summary>
internal static class BoxTreeSearches
{
    /// <summary>Metres. A reach so short that only the boxes around the place itself are opened.</summary>
    private const double NoReach = 1e-9;

    /// <summary>An item whose box holds the place and that passes a test; null if there is none.</summary>
    public static int? FirstAt(this BoxTree tree, Vec2 place, Func<int, bool> passes) =>
        tree.Nearest(place, i => passes(i) ? 0 : double.PositiveInfinity, NoReach);
}
