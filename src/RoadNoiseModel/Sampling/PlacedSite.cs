using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Sampling;

/// <summary>
/// A valid site with every elevation filled in, and its traffic. Each part is worked out on first use.
/// </summary>
internal sealed class PlacedSite
{
    private PlacedSite(Site site) => Site = site;

    public Site Site { get; }

    /// <summary>That of the design hour.</summary>
    public Steering Steering => field ??= SteeringAt(null);

    /// <summary>That of the design hour.</summary>
    public SiteEmission Emission => field ??= Emitter.At(null);

    public Emitter Emitter => field ??= new Emitter(Site, LanePath.Of(Site));

    /// <summary>Gives the steering in an hour of the day, or with null in the design hour.</summary>
    public Func<int?, Steering> SteeringAt => field ??= Steering.Of(Site);

    /// <exception cref="ArgumentException">The site has a fault.</exception>
    public static PlacedSite Of(Site site) => new(Placement.Place(SiteCheck.ThrowIfInvalid(site)));
}
