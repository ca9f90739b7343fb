using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>The charts of walls, and of their design.</summary>
internal static class WallCharts
{
    /// <summary>A wall seen from the side. Its points must have their elevations.</summary>
    private static Chart Elevation(NoiseBarrier wall, LengthUnit unit, string remark)
    {
        SidePoint[] foot = Foot(wall);
        List<SidePoint> top = Top(wall, foot);
        return new Chart(
            $"{wall.Name}, in elevation{remark}",
            $"Distance along the wall ({unit.Name})",
            $"Elevation ({unit.Name})",
            [
                SidePoint.Series("", Mark.Band, [.. top, .. foot.Reverse()], unit),
                SidePoint.Series("Top of wall", Mark.Line, top, unit),
                SidePoint.Series(wall.OnStructure ? "Deck" : "Ground", Mark.Ground, foot, unit),
            ]
        );
    }

    /// <summary>Each chosen wall from the side, and then cost against benefit.</summary>
    public static IEnumerable<Chart> Of(DesignResult result, LengthUnit unit, string currency)
    {
        foreach (WallDesign design in result.Designs)
        {
            string remark = design.Pavement is null ? "" : $", on {design.Pavement.Name}";
            HashSet<string> judged = [.. design.Judged.SelectMany(wall => wall.Barriers, (_, barrier) => barrier.Name)];
            foreach (
                NoiseBarrier wall in Placement.Place(design.Site).Barriers.Where(wall => judged.Contains(wall.Name))
            )
            {
                yield return Elevation(wall, unit, remark);
            }
        }

        for (int wall = 0; wall < result.Designs[0].Judged.Length && !result.Options.ChecksOnly; wall++)
        {
            yield return CostAgainstBenefit(result, wall, unit) with
            {
                XCurrency = result.IsPriced ? currency : "",
            };
        }
    }

    /// <summary>Each point of its path, which must have its elevation.</summary>
    public static SidePoint[] Foot(NoiseBarrier wall)
    {
        double[] stations = Polyline.Stations([.. wall.Path.Select(point => point.Plan)]);
        return [.. wall.Path.Select((point, index) => new SidePoint(stations[index], point.Z!.Value))];
    }

    /// <summary>Both ends of every segment, because the top may step where two meet.</summary>
    public static List<SidePoint> Top(NoiseBarrier wall, SidePoint[] foot)
    {
        List<SidePoint> top = [];
        for (int segment = 0; segment < foot.Length - 1; segment++)
        {
            for (int end = segment; end <= segment + 1; end++)
            {
                double height = wall.SegmentHeights.IsEmpty ? wall.MetresAt(end) : wall.SegmentHeights[segment].Metres;
                top.Add(foot[end] with { Elevation = foot[end].Elevation + height });
            }
        }

        return top;
    }

    /// <summary>Without the walls that are on the curve only because they meet the goal.</summary>
    private static IEnumerable<Merit> Rising(ImmutableArray<Merit> curve) =>
        curve.Where((wall, place) => curve.Take(place).All(cheaper => cheaper.Dwellings <= wall.Dwellings));

    /// <summary>For the wall at this index of each design.</summary>
    private static Chart CostAgainstBenefit(DesignResult result, int wall, LengthUnit unit)
    {
        // Where walls have no price, their cost is their area.
        double Shown(double cost) => result.IsPriced ? cost : unit.FromSquareMetres(cost);
        Series Points(string name, IEnumerable<WallVerdict> verdicts) =>
            Series.Of(name, Mark.Points, verdicts, one => Shown(one.Cost ?? one.Area), one => one.BenefitedImpacted);

        IEnumerable<Series> curves = result.Designs.Select(design =>
            Series.Of(
                design.Pavement?.Name ?? "Cheapest walls found",
                Mark.Line,
                Rising(design.Judged[wall].Curve),
                point => Shown(point.Cost),
                point => point.Dwellings
            )
        );
        JudgedWall[] walls = [.. result.Designs.Select(design => design.Judged[wall])];
        IEnumerable<UniformWall> uniform = walls is [JudgedWall only] ? only.UniformHeights : [];
        return new Chart(
            $"{walls[0].Name}: cost against benefit",
            result.IsPriced ? "Cost" : $"Wall area ({unit.Name}²)",
            "Impacted dwellings benefited",
            [
                .. curves,
                Points("Chosen", walls.Select(one => one.Verdict)),
                Points("Uniform heights", uniform.Select(one => one.Verdict)),
            ]
        );
    }
}
