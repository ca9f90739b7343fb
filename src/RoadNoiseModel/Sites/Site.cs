using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>All that a prediction needs: the roads and their traffic, what stands between, and the listeners.</summary>
public sealed record Site
{
    /// <summary>The ground wherever no zone or roadway says otherwise.</summary>
    public Ground Ground { get; init; } = Ground.Lawn;

    /// <summary>The air.</summary>
    public Air Air { get; init; } = Air.Standard;

    /// <summary>The wind and the layering of the air; null for still air of one temperature.</summary>
    public Weather? Weather { get; init; }

    /// <summary>Gradients that take the place of the weather's, for a study that has classes of its own.</summary>
    internal Atmosphere? Atmosphere { get; init; }

    /// <summary>The direction of true north, in degrees clockwise from the y axis. Only a wind needs it.</summary>
    public double TrueNorth
    {
        get;
        init => field = Guard.Finite(value, nameof(TrueNorth));
    }

    /// <summary>Limits of the propagation model.</summary>
    public PropagationSettings Propagation { get; init; } = new();

    /// <summary>How vehicles are modelled as sources.</summary>
    public EmissionSettings Emission { get; init; } = new();

    /// <summary>The roads.</summary>
    public ImmutableArray<Roadway> Roadways { get; init; } = [];

    /// <summary>Areas of other ground.</summary>
    public ImmutableArray<GroundZone> Zones { get; init; } = [];

    /// <summary>Lines that give the ground its shape.</summary>
    public ImmutableArray<TerrainLine> TerrainLines { get; init; } = [];

    /// <summary>The walls.</summary>
    public ImmutableArray<NoiseBarrier> Barriers { get; init; } = [];

    /// <summary>The banks of earth.</summary>
    public ImmutableArray<Berm> Berms { get; init; } = [];

    /// <summary>The buildings whose footprints are known.</summary>
    public ImmutableArray<Building> Buildings { get; init; } = [];

    /// <summary>The rows of houses.</summary>
    public ImmutableArray<BuildingRow> BuildingRows { get; init; } = [];

    /// <summary>The woods.</summary>
    public ImmutableArray<TreeZone> TreeZones { get; init; } = [];

    /// <summary>Where levels are wanted.</summary>
    public ImmutableArray<Receiver> Receivers { get; init; } = [];

    /// <summary>The ground's elevation as grids; null where only the site's lines give the ground its shape.</summary>
    public ElevationModel? Elevation { get; init; }

    /// <summary>Every object of the site, kind by kind.</summary>
    public IEnumerable<SiteObject> Objects =>
        [
            .. Roadways,
            .. Zones,
            .. TerrainLines,
            .. Barriers,
            .. Berms,
            .. Buildings,
            .. BuildingRows,
            .. TreeZones,
            .. Receivers,
        ];

    /// <summary>A copy of the site with one pavement all along every roadway.</summary>
    /// <exception cref="ArgumentNullException">The pavement is null.</exception>
    public Site Paved(Pavement pavement)
    {
        ArgumentNullException.ThrowIfNull(pavement);
        return this with { Roadways = [.. Roadways.Select(road => road.Paved(pavement))] };
    }

    /// <summary>
    /// The elevation in metres of the ground at a place in plan, which is where a receiver without an elevation would
    /// stand. It comes from the grids, or else from the lines around the place, and berms are included.
    /// </summary>
    /// <remarks>Each call lays the ground out anew. For many places, use <see cref="GroundElevationsAt"/>.</remarks>
    /// <exception cref="ArgumentException">The site has an error, or a coordinate is out of range.</exception>
    public double GroundElevationAt(SitePoint place) => GroundElevationsAt([place])[0];

    /// <summary>The <see cref="GroundElevationAt"/> each of many places, in their order.</summary>
    /// <exception cref="ArgumentException">The site has an error, or a coordinate is out of range.</exception>
    public ImmutableArray<double> GroundElevationsAt(IEnumerable<SitePoint> places)
    {
        ArgumentNullException.ThrowIfNull(places);
        Func<Vec2, double> surface = Placement.Surface(SiteCheck.ThrowIfInvalid(this));
        List<double> elevations = [];
        foreach (SitePoint place in places)
        {
            Guard.Between(place.X, -SiteCheck.LargestCoordinate, SiteCheck.LargestCoordinate, nameof(places));
            Guard.Between(place.Y, -SiteCheck.LargestCoordinate, SiteCheck.LargestCoordinate, nameof(places));
            elevations.Add(surface(place.Plan));
        }

        return [.. elevations];
    }

    /// <summary>The site with these objects in place of its own.</summary>
    internal Site With(IReadOnlyCollection<SiteObject> objects) =>
        this with
        {
            Roadways = [.. objects.OfType<Roadway>()],
            Zones = [.. objects.OfType<GroundZone>()],
            TerrainLines = [.. objects.OfType<TerrainLine>()],
            Barriers = [.. objects.OfType<NoiseBarrier>()],
            Berms = [.. objects.OfType<Berm>()],
            Buildings = [.. objects.OfType<Building>()],
            BuildingRows = [.. objects.OfType<BuildingRow>()],
            TreeZones = [.. objects.OfType<TreeZone>()],
            Receivers = [.. objects.OfType<Receiver>()],
        };

    /// <summary>The site with each of its objects changed.</summary>
    internal Site Map(Func<SiteObject, SiteObject> change) => With([.. Objects.Select(change)]);
}
