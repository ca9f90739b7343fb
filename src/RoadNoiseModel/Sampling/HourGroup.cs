using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Sampling;

/// <summary>
/// Hours of the day whose traffic is alike enough to share paths. A road that is nearly silent at night needs other
/// paths then, because what was too faint to matter by day now makes the level.
/// </summary>
/// <param name="Steering">That of its first member.</param>
/// <param name="Emissions">Each member's, by hour.</param>
internal sealed record HourGroup(Steering Steering, Dictionary<int, SiteEmission> Emissions)
{
    /// <summary>The first group is that of the design hour, and may have no members.</summary>
    public static List<HourGroup> Of(PlacedSite site)
    {
        List<HourGroup> groups = [new HourGroup(site.Steering, [])];
        foreach (int hour in site.Emitter.Hours.Known)
        {
            Steering steering = site.SteeringAt(hour);
            HourGroup? group = groups.Find(known => known.Steering.WillDoFor(steering));
            if (group is null)
            {
                group = new HourGroup(steering, []);
                groups.Add(group);
            }

            group.Emissions.Add(hour, site.Emitter.At(hour));
        }

        return groups;
    }
}
