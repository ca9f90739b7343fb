using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>
/// Gives the places of a site their station and offset. A roadway has stations if it states where they start, or if
/// something is placed along it.
/// </summary>
public sealed class Stationing
{
    private readonly Dictionary<string, Baseline> baselines = [];

    /// <summary>Takes the baselines of a site.</summary>
    public Stationing(Site site)
    {
        ArgumentNullException.ThrowIfNull(site);
        HashSet<string?> followed = [.. site.Objects.Select(item => item.PlacedAlong)];
        foreach (
            Roadway road in site.Roadways.Where(road => road.StartStation is not null || followed.Contains(road.Name))
        )
        {
            baselines.TryAdd(road.Name, new Baseline(road));
        }
    }

    /// <summary>Whether no roadway has stations.</summary>
    public bool IsEmpty => baselines.Count == 0;

    internal IReadOnlyDictionary<string, Baseline> Baselines => baselines;

    /// <summary>A receiver's place; null if no roadway has stations.</summary>
    public StationOffset? Of(Receiver receiver) => Of(receiver, Guard.NotNull(receiver).Position);

    /// <summary>
    /// A point of an object. All its points are measured from one roadway: that which it was placed along, or else the
    /// nearest. Null if no roadway has stations.
    /// </summary>
    public StationOffset? Of(SiteObject item, SitePoint point)
    {
        ArgumentNullException.ThrowIfNull(item);
        string? road = item.PlacedAlong;
        if (road is null || !baselines.ContainsKey(road))
        {
            road = At(item.Points[item.Points.Length / 2])?.Roadway;
        }

        return road is null ? null : baselines[road].Locate(point);
    }

    /// <summary>Any place, from the nearest roadway that has stations; null if none has.</summary>
    public StationOffset? At(SitePoint point)
    {
        Vec2 place = point.FinitePlan(nameof(point));
        StationOffset? nearest = null;
        double least = double.PositiveInfinity;
        foreach (Baseline baseline in baselines.Values)
        {
            StationOffset found = baseline.Locate(place, out double gap);
            (nearest, least) = gap < least ? (found, gap) : (nearest, least);
        }

        return nearest;
    }
}
