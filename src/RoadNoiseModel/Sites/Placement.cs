using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>Places a site: gives every point that lacks an elevation that of the ground under it.</summary>
internal static class Placement
{
    public static Site Place(Site given)
    {
        Site site = FalseZeros.RemovedFrom(given);
        if (!site.Objects.Any(NeedsPlacing))
        {
            return site;
        }

        site = DrapedOverGrids(site);
        GroundSurface ground = GroundOf(site);

        // Roads, terrain and berms go down first, because the other things may stand on them.
        site = site with { Roadways = Spans.SetDown(site.Roadways, ground.Elevation) };
        site = site.Map(item => item is TerrainLine or Berm ? SetDown(item, ground.Elevation) : item);
        return SetDownTheRest(site, ground);
    }

    /// <summary>The elevation that a receiver without one gets, anywhere on a site.</summary>
    public static Func<Vec2, double> Surface(Site site) =>
        WithBerms(GroundOf(FalseZeros.RemovedFrom(site)), Place(site).Berms);

    /// <summary>The same without the berms.</summary>
    public static Func<Vec2, double> BareSurface(Site site) => GroundOf(FalseZeros.RemovedFrom(site)).Elevation;

    /// <summary>The ground that a site's lines and grids define, without the berms that stand on it.</summary>
    public static GroundSurface BareGround(Site site) => new(GroundLines(site), site.Elevation);

    /// <summary>The points in space. An elevation that is not yet known is NaN.</summary>
    public static Vec3[] Line(IEnumerable<SitePoint> points) =>
        [.. points.Select(point => new Vec3(point.Plan, point.Z ?? double.NaN))];

    private static bool NeedsPlacing(SiteObject item) => item.HasElevation && item.Points.Any(point => point.Z is null);

    private static SiteObject SetDown(SiteObject item, Func<Vec2, double> elevationAt)
    {
        if (!NeedsPlacing(item))
        {
            return item;
        }

        return item.Moved(point => point with { Z = point.Z ?? elevationAt(point.Plan) });
    }

    /// <summary>Walls on structure stand on the nearest deck, and all else on the ground or on a berm.</summary>
    private static Site SetDownTheRest(Site site, GroundSurface ground)
    {
        Func<Vec2, double> surface = WithBerms(ground, site.Berms);
        var parapets = new Lazy<Parapets>(() =>
            new Parapets(DecksOf(site), new GroundSurface(RoadEdges(site, Lie.OnGround)))
        );
        return site.Map(item =>
            item is NoiseBarrier { OnStructure: true } wall ? OnDeck(wall, parapets) : SetDown(item, surface)
        );
    }

    private static SiteObject OnDeck(NoiseBarrier wall, Lazy<Parapets> parapets)
    {
        if (wall.Path.All(point => point.Z is null) && HasOneFixedHeight(wall))
        {
            wall = wall with { Path = parapets.Value.Draped(wall.Path) };
        }

        return SetDown(wall, place => parapets.Value.ElevationAt(place));
    }

    /// <summary>Adds points to the lines that follow the site's grids, wherever the ground under them bends.</summary>
    private static Site DrapedOverGrids(Site site)
    {
        if (site.Elevation is not { } grids)
        {
            return site;
        }

        return site.Map(item =>
            item switch
            {
                LineObject line when !FollowsGrids(line) => line,
                Roadway { LeavesTheGround: true } road => road with { Path = DrapedBetweenSpans(road, grids) },
                LineObject line => line with { Path = grids.Draped(line.Path) },
                _ => item,
            }
        );
    }

    /// <summary>
    /// The path with a point at each end of a bridge or tunnel, and draped where it is on the ground.
    /// </summary>
    private static ImmutableArray<SitePoint> DrapedBetweenSpans(Roadway road, ElevationModel grids)
    {
        var layout = new RoadLayout(road);
        SitePoint[] centre = [.. layout.Centre.Select(point => SitePoint.InPlan(point.Plan))];
        List<SitePoint> path = [centre[0]];
        for (int i = 0; i < layout.Segments.Length; i++)
        {
            ImmutableArray<SitePoint> segment = [centre[i], centre[i + 1]];
            path.AddRange((layout.Segments[i].IsOnGround ? grids.Draped(segment) : segment).Skip(1));
        }

        return [.. path];
    }

    /// <summary>A line follows the grids if it has no elevations, and nothing given point by point.</summary>
    private static bool FollowsGrids(LineObject line)
    {
        if (line.Path.Any(point => point.Z is not null))
        {
            return false;
        }

        return line switch
        {
            Roadway => true,
            NoiseBarrier wall => !wall.OnStructure && HasOneFixedHeight(wall),
            RaisedLine raised => raised.PointHeights.IsEmpty,
            _ => false,
        };
    }

    private static bool HasOneFixedHeight(NoiseBarrier wall) =>
        wall.PointHeights.IsEmpty && wall.SegmentHeights.IsEmpty && wall.DesignHeights.IsEmpty;

    /// <summary>Receivers shape the ground only where nothing else does.</summary>
    private static GroundSurface GroundOf(Site site)
    {
        GroundSurface ground = BareGround(site);
        return ground.IsEmpty ? new GroundSurface(site.Receivers.Select(receiver => Line(receiver.Points))) : ground;
    }

    /// <summary>The edges of the roads on structure; or the ground, if there are none.</summary>
    private static GroundSurface DecksOf(Site site)
    {
        List<Vec3[]> edges = [.. RoadEdges(site, Lie.OnStructure)];
        return edges.Count > 0 ? new GroundSurface(edges, site.Elevation) : BareGround(site);
    }

    private static Func<Vec2, double> WithBerms(GroundSurface ground, ImmutableArray<Berm> placedBerms)
    {
        BermShape[] berms = [.. placedBerms.Select(berm => new BermShape(berm))];
        return ElevationAt;

        double ElevationAt(Vec2 place)
        {
            double highest = ground.Elevation(place);
            foreach (BermShape berm in berms)
            {
                if (berm.ElevationAt(place) is double onBerm)
                {
                    highest = Math.Max(highest, onBerm);
                }
            }

            return highest;
        }
    }

    /// <summary>The lines that shape the ground.</summary>
    private static IEnumerable<Vec3[]> GroundLines(Site site)
    {
        LineObject[] lines =
        [
            .. site.TerrainLines,
            .. site.Barriers.Where(wall => !wall.OnStructure),
            .. site.Berms,
            .. site.BuildingRows,
        ];
        return RoadEdges(site, Lie.OnGround).Concat(lines.Select(line => Line(line.Path)));
    }

    /// <summary>Both edges of each segment of road that lies so.</summary>
    private static IEnumerable<Vec3[]> RoadEdges(Site site, Lie lie)
    {
        foreach (Roadway roadway in site.Roadways)
        {
            var road = new RoadLayout(roadway);
            Vec3[] left = road.LeftEdge();
            Vec3[] right = road.RightEdge();
            for (int i = 0; i < road.Segments.Length; i++)
            {
                if (road.Segments[i].Lie == lie)
                {
                    yield return [left[i], left[i + 1]];
                    yield return [right[i], right[i + 1]];
                }
            }
        }
    }
}
