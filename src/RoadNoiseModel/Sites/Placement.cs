using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>Gives every point that lacks an elevation that of the ground under it.</summary>
internal static class Placement
{
    /// <summary>Metres. Where all other ground is at least this high, z = 0 means "unknown"; more is asked before a road is moved.</summary>
    private const double HighGround = 20,
        HighGroundForRoads = 100;

    /// <summary>Metres. The same where a grid gives the ground at the very place.</summary>
    private const double HighOnAGrid = 1;

    public static Site Place(Site site)
    {
        site = WithoutFalseZeros(site);
        if (site.Objects.All(item => item is GroundZone or TreeZone || item.Points.All(point => point.Z is not null)))
        {
            return site;
        }

        site = site.Elevation is { } model
            ? site.Map(item => Follows(item) ? (LineObject)item with { Path = model.Draped(item.Points) } : item)
            : site;
        GroundSurface ground = Ground(site);

        // Berms go down first, because other things may stand on them; walls on structure stand on their road.
        site = site.Map(item => item is Roadway or TerrainLine or Berm ? Lower(item, ground.Elevation) : item);
        Func<Vec2, double> surface = WithBerms(site, ground);
        var roads = new Lazy<GroundSurface>(() =>
            new GroundSurface(
                RoadEdges(site, onStructure: true).ToList() is { Count: > 0 } decks ? decks : GroundLines(site),
                site.Elevation
            )
        );
        return site.Map(item =>
            item switch
            {
                GroundZone or TreeZone => item,
                NoiseBarrier { OnStructure: true } => Lower(item, place => roads.Value.Nearest(place).Z),
                _ => Lower(item, surface),
            }
        );
    }

    /// <summary>The elevation that a receiver without one gets, anywhere on a site.</summary>
    public static Func<Vec2, double> Surface(Site site) => WithBerms(Place(site), Ground(WithoutFalseZeros(site)));

    /// <summary>The objects whose elevations are all zero because their source had none.</summary>
    public static SiteObject[] FalseZeros(Site site)
    {
        static bool IsZero(SiteObject item) =>
            item is not (TerrainLine or GroundZone or TreeZone) && item.Points.All(point => point.Z == 0);
        if (site.Elevation is { } model)
        {
            return
            [
                .. site.Objects.Where(item =>
                    IsZero(item) && item.Points.All(point => model.AtOrNearest(point.Plan) > HighOnAGrid)
                ),
            ];
        }

        double lowest = site.Objects.Where(item =>
                item is LineObject and not (Roadway { OnStructure: true } or NoiseBarrier { OnStructure: true })
                && !IsZero(item)
            )
            .SelectMany(item => item.Points)
            .Min(point => point.Z)
            ?? 0;
        return lowest >= (site.Roadways.Any(IsZero) ? HighGroundForRoads : HighGround)
            ? [.. site.Objects.Where(IsZero)]
            : [];
    }

    /// <summary>The lines that shape the ground; where a point has no elevation, it is NaN.</summary>
    public static IEnumerable<Vec3[]> GroundLines(Site site) =>
        RoadEdges(site, onStructure: false)
            .Concat(
                site.TerrainLines.Concat<LineObject>(site.Barriers.Where(wall => !wall.OnStructure))
                    .Concat(site.Berms)
                    .Concat(site.BuildingRows)
                    .Select(line => Line(line.Path))
            );

    public static Vec3[] Line(IEnumerable<SitePoint> points) =>
        [.. points.Select(point => new Vec3(point.Plan, point.Z ?? double.NaN))];

    private static Site WithoutFalseZeros(Site site)
    {
        HashSet<SiteObject> zeros = new(FalseZeros(site), ReferenceEqualityComparer.Instance);
        return zeros.Count == 0
            ? site
            : site.Map(item => zeros.Contains(item) ? item.Moved(point => point with { Z = null }) : item);
    }

    /// <summary>Receivers shape the ground only where nothing else does.</summary>
    private static GroundSurface Ground(Site site) =>
        new GroundSurface(GroundLines(site), site.Elevation) is { IsEmpty: false } ground
            ? ground
            : new GroundSurface(site.Receivers.Select(receiver => Line(receiver.Points)));

    private static Func<Vec2, double> WithBerms(Site site, GroundSurface ground)
    {
        BermShape[] berms = [.. site.Berms.Select(berm => new BermShape(berm))];
        return place => berms.Aggregate(ground.Elevation(place), (z, berm) => Math.Max(z, berm.Elevation(place)));
    }

    /// <summary>Whether it follows a grid between its points: it has no elevations, no bridge, and nothing given point by point.</summary>
    private static bool Follows(SiteObject item) =>
        item.Points.All(point => point.Z is null)
        && item switch
        {
            Roadway road => !road.OnStructure && !road.Stretches.Any(stretch => stretch.OnStructure == true),
            NoiseBarrier wall => !wall.OnStructure
                && wall.PointHeights.IsEmpty
                && wall.SegmentHeights.IsEmpty
                && wall.DesignHeights.IsEmpty,
            _ => item is RaisedLine { PointHeights.IsEmpty: true },
        };

    private static IEnumerable<Vec3[]> RoadEdges(Site site, bool onStructure)
    {
        foreach (RoadLayout road in site.Roadways.Select(roadway => new RoadLayout(roadway)))
        {
            Vec3[] left = road.LeftEdge(),
                right = road.RightEdge();
            for (int i = 0; i < road.Segments.Length; i++)
            {
                if (road.Segments[i].OnStructure == onStructure)
                {
                    yield return left[i..(i + 2)];
                    yield return right[i..(i + 2)];
                }
            }
        }
    }

    private static SiteObject Lower(SiteObject item, Func<Vec2, double> elevation) =>
        item.Points.All(point => point.Z is not null)
            ? item
            : item.Moved(point => point with { Z = point.Z ?? elevation(point.Plan) });
}
