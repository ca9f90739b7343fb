using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>The name of a wall or a road, and the lines in the site's meters beside which it may stand.</summary>
internal sealed record PlanName(string Text, Vec2[][] Lines, bool IsOfWall)
{
    /// <summary>
    /// A model with more roadways has one for each lane or block, and their names would bury the plan.
    /// </summary>
    private const int MostRoadsNamed = 10;

    /// <summary>Each proposed wall. One that is judged and fails says so.</summary>
    public static IEnumerable<PlanName> OfWalls(Site site, WallDesign? design)
    {
        foreach (NoiseBarrier wall in site.Barriers.Where(wall => wall.IsProposed))
        {
            WallVerdict? verdict = design
                ?.Judged.FirstOrDefault(one => one.Barriers.Any(own => own.Name == wall.Name))
                ?.Verdict;
            string remark = verdict switch
            {
                { Impacted: 0 } => " (not needed)",
                { IsFeasible: false } => " (not feasible)",
                { IsReasonable: false } => " (not reasonable)",
                _ => "",
            };
            IEnumerable<NoiseBarrier> parts =
                wall.FaceArea > 0 ? wall.Unstepped().Where(part => part.FaceArea > 0) : [wall];
            yield return new PlanName(wall.Name + remark, [.. parts.Select(LineOf)], IsOfWall: true);
        }
    }

    public static IEnumerable<PlanName> OfRoads(Site site) =>
        site.Roadways.Length > MostRoadsNamed
            ? []
            : site.Roadways.Select(road => new PlanName(road.Name, [LineOf(road)], IsOfWall: false));

    private static Vec2[] LineOf(LineObject line) => [.. line.Path.Select(point => point.Plan)];
}
