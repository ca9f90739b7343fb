namespace RoadNoiseModel.Reports;

/// <summary>A point of something that is seen from the side, in metres.</summary>
internal readonly record struct SidePoint(double Distance, double Elevation)
{
    /// <summary>Points as a chart shows them, in the page's unit.</summary>
    public static Series Series(string name, Mark mark, IEnumerable<SidePoint> points, LengthUnit unit) =>
        Reports.Series.Of(
            name,
            mark,
            points,
            point => unit.FromMetres(point.Distance),
            point => unit.FromMetres(point.Elevation)
        );
}
