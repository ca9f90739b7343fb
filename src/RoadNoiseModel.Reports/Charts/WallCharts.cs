using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>The charts of walls, and of their design.</summary>
internal static class WallCharts
{
    /// <summary>A wall seen from the side. Its points must have their elevations.</summary>
    public static Chart Elevation(NoiseBarrier wall, LengthUnit unit, string remark = "")
    {
        double[] stations = Polyline.Stations([.. wall.Path.Select(point => point.Plan)]);
        SidePoint[] foot = [.. wall.Path.Select((point, index) => new SidePoint(stations[index], point.Z!.Value))];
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
    public static IEnumerable<Chart> Of(DesignResult result, LengthUnit unit)
    {
        foreach (WallDesign design in result.Designs)
        {
            string remark = design.Pavement is null ? "" : $", on {design.Pavement.Name}";
            foreach (NoiseBarrier wall in Placement.Place(design.Site).Barriers.Where(DesignStudy.HasChoices))
            {
                yield return Elevation(wall, unit, remark);
            }
        }

        yield return CostAgainstBenefit(result, unit);
    }

    /// <summary>Both ends of every segment, because the top may step where two meet.</summary>
    private static List<SidePoint> Top(NoiseBarrier wall, SidePoint[] foot)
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

    private static Chart CostAgainstBenefit(DesignResult result, LengthUnit unit)
    {
        // Where walls have no price, their cost is their area.
        double Shown(double cost) => result.IsPriced ? cost : unit.FromSquareMetres(cost);

        IEnumerable<Series> curves = result.Designs.Select(design =>
            Series.Of(
                design.Pavement?.Name ?? "Cheapest walls found",
                Mark.Line,
                design.Curve,
                point => Shown(point.Cost),
                point => point.BenefitedImpacted
            )
        );
        Series chosen = Series.Of(
            "Chosen",
            Mark.Points,
            result.Designs,
            design => Shown(design.Cost ?? design.Area),
            design => design.BenefitedImpacted
        );
        return new Chart(
            "Cost against benefit",
            result.IsPriced ? "Cost" : $"Wall area ({unit.Name}²)",
            "Impacted dwellings benefited",
            [.. curves, chosen]
        );
    }
}
