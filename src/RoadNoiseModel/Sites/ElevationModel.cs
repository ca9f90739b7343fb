using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>The ground as grids of elevation in metres. Where they overlap, the first counts.</summary>
public sealed class ElevationModel
{
    /// <summary>Metres by which a cut through the ground may be simplified.</summary>
    private const double CutTolerance = 0.1;

    /// <summary>Metres. Roads are graded, so they follow the ground more loosely than a cut does.</summary>
    private const double DrapeTolerance = 0.25;

    /// <summary>Metres. A bend this near to a point of a path would only add a tiny segment.</summary>
    private const double ShortestDrapedSegment = 1;

    /// <summary>A cut takes a sample in each cell, and this many at most.</summary>
    private const int MostSamples = 2000;

    /// <summary>Metres.</summary>
    private readonly double finestCell;

    /// <summary>Makes the ground from one or more grids of elevation in metres.</summary>
    /// <exception cref="ArgumentException">
    /// There is no grid, a grid has no values, or an elevation is more than 10 km from zero.
    /// </exception>
    public ElevationModel(params ImmutableArray<Grid> grids)
    {
        Grids = Guard.NoNulls(grids);
        if (grids.IsEmpty || grids.Any(grid => grid.Values.All(float.IsNaN)))
        {
            throw new ArgumentException("The ground needs one or more grids, each with an elevation.", nameof(grids));
        }

        Lowest = grids.Min(grid => grid.Values.Where(z => !float.IsNaN(z)).Min());
        Highest = grids.Max(grid => grid.Values.Max());
        Guard.Between(Lowest, -SiteCheck.LargestElevation, SiteCheck.LargestElevation, nameof(grids));
        Guard.Between(Highest, -SiteCheck.LargestElevation, SiteCheck.LargestElevation, nameof(grids));
        finestCell = grids.Min(grid => grid.Step.X);
    }

    /// <summary>The grids, in the order in which they count.</summary>
    public ImmutableArray<Grid> Grids { get; }

    /// <summary>The lowest elevation in any grid, in metres.</summary>
    public double Lowest { get; }

    /// <summary>The highest elevation in any grid, in metres.</summary>
    public double Highest { get; }

    /// <summary>The rim of the data, whose elevation is carried outward.</summary>
    private GroundSurface Rim => field ??= new GroundSurface(Grids.SelectMany(RimOf));

    /// <summary>
    /// The elevation in metres that the grids give at a place in plan, or null off the data.
    /// <see cref="Site.GroundElevationAt"/> also knows the site's lines and berms.
    /// </summary>
    public double? ElevationAt(SitePoint place)
    {
        double z = At(place.Plan);
        return double.IsNaN(z) ? null : z;
    }

    /// <summary>As <see cref="ElevationAt"/>, with NaN off the data.</summary>
    internal double At(Vec2 place)
    {
        foreach (Grid grid in Grids)
        {
            double z = grid.At(place);
            if (!double.IsNaN(z))
            {
                return z;
            }
        }

        return double.NaN;
    }

    internal double AtOrNearest(Vec2 place)
    {
        double z = At(place);
        return double.IsNaN(z) ? Rim.Nearest(place).Z : z;
    }

    /// <summary>Finds the corners of the ground under a line, in order; none where it is off the data.</summary>
    /// <param name="line">The line in plan.</param>
    /// <param name="samples">Working space.</param>
    /// <param name="corners">Filled with the distance along the line as X, and the elevation as Y.</param>
    /// <param name="tolerance">Metres by which the ground may stray from the straight line between corners.</param>
    internal void Cut(in Sightline line, Buffer<Vec2> samples, Buffer<Vec2> corners, double tolerance = CutTolerance)
    {
        samples.Clear();
        corners.Clear();
        int count = (int)Math.Clamp(Math.Ceiling(line.Length / finestCell), 1, MostSamples);
        for (int i = 0; i <= count; i++)
        {
            double distance = line.Length * i / count;
            double z = At(line.Origin + (line.Direction * distance));
            if (!double.IsNaN(z))
            {
                samples.Add(new Vec2(distance, z));
            }
        }

        if (samples.Count > 0)
        {
            corners.Add(samples[0]);
            Simplify(samples.Items, corners, tolerance);
        }
    }

    /// <summary>A path without elevations, with a point added wherever the ground under it bends.</summary>
    internal ImmutableArray<SitePoint> Draped(ImmutableArray<SitePoint> path)
    {
        var samples = new Buffer<Vec2>();
        var corners = new Buffer<Vec2>();
        List<SitePoint> points = [path[0]];
        for (int i = 1; i < path.Length; i++)
        {
            var line = new Sightline(path[i - 1].Plan, path[i].Plan);
            Cut(line, samples, corners, DrapeTolerance);
            foreach (Vec2 corner in corners.Items)
            {
                double distance = corner.X;
                if (distance > ShortestDrapedSegment && distance < line.Length - ShortestDrapedSegment)
                {
                    points.Add(SitePoint.InPlan(line.Origin + (line.Direction * distance)));
                }
            }

            points.Add(path[i]);
        }

        return [.. points];
    }

    /// <summary>Douglas and Peucker's simplification. Adds the corners after the first sample.</summary>
    private static void Simplify(ReadOnlySpan<Vec2> samples, Buffer<Vec2> corners, double tolerance)
    {
        Vec2 first = samples[0];
        Vec2 last = samples[^1];
        double slope = (last.Y - first.Y) / (last.X - first.X);
        int worst = 0;
        double worstError = 0;
        for (int i = 1; i < samples.Length - 1; i++)
        {
            double error = Math.Abs(samples[i].Y - first.Y - (slope * (samples[i].X - first.X)));
            if (error > worstError)
            {
                worst = i;
                worstError = error;
            }
        }

        if (worstError <= tolerance)
        {
            corners.Add(last);
            return;
        }

        Simplify(samples[..(worst + 1)], corners, tolerance);
        Simplify(samples[worst..], corners, tolerance);
    }

    /// <summary>The cells that have a value and lack a neighbour with one, each as a line of one point.</summary>
    private static IEnumerable<Vec3[]> RimOf(Grid grid)
    {
        for (int row = 0; row < grid.Rows; row++)
        {
            for (int column = 0; column < grid.Columns; column++)
            {
                if (HasValue(grid, column, row) && !IsSurrounded(grid, column, row))
                {
                    yield return [new Vec3(grid.Centre(column, row), grid.Cell(column, row))];
                }
            }
        }
    }

    private static bool IsSurrounded(Grid grid, int column, int row) =>
        HasValue(grid, column - 1, row)
        && HasValue(grid, column + 1, row)
        && HasValue(grid, column, row - 1)
        && HasValue(grid, column, row + 1);

    private static bool HasValue(Grid grid, int column, int row)
    {
        bool isOnGrid = column >= 0 && row >= 0 && column < grid.Columns && row < grid.Rows;
        return isOnGrid && !float.IsNaN(grid.Cell(column, row));
    }
}
