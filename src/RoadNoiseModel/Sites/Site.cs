using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Sites;

/// <summary>Everything that a prediction needs: the roads and their traffic, what stands between, and the listeners.</summary>
public sealed record Site
{
    /// <summary>The ground wherever no zone or roadway says otherwise.</summary>
    public Ground Ground { get; init; } = Ground.Lawn;

    /// <summary>The air.</summary>
    public Air Air { get; init; } = Air.Standard;

    /// <summary>Limits of the propagation model.</summary>
    public PropagationSettings Propagation { get; init; } = new();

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

    /// <summary>The ground's elevation from imported grids, if any.</summary>
    internal ElevationModel? Elevation { get; init; }

    internal IEnumerable<SiteObject> Objects =>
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

    /// <summary>The site with one pavement on every roadway.</summary>
    internal Site Paved(Emission.Pavement pavement) =>
        this with
        {
            Roadways = [.. Roadways.Select(road => road.Paved(pavement))],
        };

    internal Site Map(Func<SiteObject, SiteObject> change) => With([.. Objects.Select(change)]);
}

/// <summary>Limits of the propagation model.</summary>
public sealed record PropagationSettings
{
    /// <summary>
    /// The most decibels that ground and screening together take from any band of any path, re free field. Turbulence
    /// scatters sound into deep shadows; 25 dB is the most that ISO 9613-2 grants to screening.
    /// </summary>
    public double AttenuationLimit
    {
        get;
        init => field = Guard.Between(value, 0, 100);
    } = 25;

    /// <summary>The most times, from 0 to 50, that a path is reflected by walls. A facade reflects a path once at most.</summary>
    public int Reflections
    {
        get;
        init => field = (int)Guard.Between(value, 0, 50);
    } = 10;
}
