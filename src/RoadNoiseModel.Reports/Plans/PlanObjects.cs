using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Reports;

/// <summary>The layers of a plan that come from a site, which must have its elevations.</summary>
/// <param name="placed">The site.</param>
/// <param name="isOnPhoto">Whether a photograph must show through its roads and buildings.</param>
internal sealed class PlanObjects(Site placed, bool isOnPhoto)
{
    public const string ProposedColor = "#0050d0";
    private const string Asphalt = "#6b727c";

    private static readonly Paint Zone = Area("#56b4e9", opacity: 0.35, edge: "#0072b2");
    private static readonly Paint Trees = Area("#009e73", opacity: 0.3, edge: "#006b4e");
    private static readonly Paint Terrain = Paint.Pen("#7a6540", 0.4, new Dashes(3, 2));
    private static readonly Paint Tunnel = Paint.Pen(Asphalt, 0.6, new Dashes(2, 2));
    private static readonly Paint Berm = Paint.Pen("#6b4a1f", 2.6, new Dashes(1, 1));
    private static readonly Paint Row = Paint.Pen("#444444", 2.6, new Dashes(5, 2));
    private static readonly Paint Low = Paint.Pen("#e0a800", 0.8);
    private static readonly Paint[] Standing = [Paint.Pen(Paint.White, 2.8), Paint.Pen("#000000", 1.8)];
    private static readonly Paint[] Unbuilt =
    [
        Paint.Pen(Paint.White, 1.6),
        Paint.Pen(ProposedColor, 0.9, new Dashes(2, 1.5)),
    ];
    private static readonly Paint[] Proposed = [Paint.Pen(ProposedColor, 3.4), Paint.Pen("#8fe3ff", 1)];

    private readonly ILookup<BarrierKind, NoiseBarrier> barriers = placed.Barriers.ToLookup(
        new BarrierKinds(placed).Of
    );

    /// <summary>What lies under the contour of the impact level.</summary>
    public IEnumerable<PlanLayer> Ground() =>
        [
            new PlanLayer("Ground zone", Items(placed.Zones), Zone) { MayOverlap = true },
            new PlanLayer("Trees", Items(placed.TreeZones), Trees) { MayOverlap = true },
            new PlanLayer(
                "Terrain line",
                Items([.. placed.TerrainLines, .. barriers[BarrierKind.GroundLine]]),
                Terrain
            ),
        ];

    /// <summary>
    /// What lies over it. There is no level on a lane or in a building, so that contour means nothing there.
    /// </summary>
    public IEnumerable<PlanLayer> Structures()
    {
        RoadLayout[] roads = [.. placed.Roadways.Select(road => new RoadLayout(road))];
        Paint pavement = Area(Asphalt, opacity: isOnPhoto ? 0.55 : 1, edge: Asphalt);
        Paint roof = Area("#dcdfe3", opacity: isOnPhoto ? 0.25 : 1, edge: "#333333");
        ILookup<bool, NoiseBarrier> proposed = barriers[BarrierKind.Proposed]
            .SelectMany(wall => wall.Unstepped())
            .ToLookup(part => part.FaceArea > 0);
        return
        [
            new PlanLayer(
                "Tunnel",
                [.. roads.Select(road => Outlines(road, road.Runs(segment => segment.InTunnel)))],
                Tunnel
            ),
            new PlanLayer("Road", [.. roads.Select(road => Outlines(road, road.OpenRuns()))], pavement)
            {
                MayOverlap = true,
            },
            new PlanLayer("Berm", Items(placed.Berms), Berm),
            new PlanLayer("Building", Items([.. placed.Buildings, .. barriers[BarrierKind.Building]]), roof),
            new PlanLayer("Building row", Items(placed.BuildingRows), Row),
            new PlanLayer("Median barrier or parapet", Items(barriers[BarrierKind.Low]), Low),
            new PlanLayer(
                "Existing wall",
                Items(
                    barriers[BarrierKind.Standing].SelectMany(wall => wall.Unstepped()).Where(part => part.FaceArea > 0)
                ),
                Standing
            ),
            new PlanLayer("Wall line studied", Items(proposed[false]), Unbuilt),
            new PlanLayer("Proposed wall", Items(proposed[true]), Proposed),
        ];
    }

    private static Paint Area(string fill, double opacity, string edge) =>
        new()
        {
            Fill = fill,
            FillOpacity = opacity,
            Stroke = edge,
            Width = 0.35,
        };

    private static PlanItem[] Items(IEnumerable<SiteObject> objects) =>
        [
            .. objects.Select(item => new PlanItem(
                item.Name,
                [
                    [.. item.Points.Select(point => point.Plan)],
                ]
            )),
        ];

    private static PlanItem Outlines(RoadLayout road, IEnumerable<RoadPart> parts)
    {
        Vec2[] Around(RoadPart part)
        {
            Vec3[] left = road.LeftEdge()[part.Points];
            return
            [
                .. left.Concat(road.RightEdge()[part.Points].Reverse()).Append(left[0]).Select(point => point.Plan),
            ];
        }

        return new PlanItem(road.Roadway.Name, [.. parts.Select(Around)]);
    }
}
