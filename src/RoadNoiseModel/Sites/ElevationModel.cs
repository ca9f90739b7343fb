using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>The ground as grids of elevation in metres. Where they overlap, the first counts.</summary>
internal sealed class ElevationModel(ImmutableArray<Grid> grids)
{
    /// <summary>Metres by which a cut through the ground may be simplified.</summary>
    private const double Tolerance = 0.1;

    /// <summary>A cut takes a sample in each cell, and this many at most.</summary>
    private const int MostSamples = 2000;

    public ImmutableArray<Grid> Grids => grids;

    public double Lowest { get; } = grids.Min(grid => grid.Values.Where(z => !float.IsNaN(z)).Min());

    public double Highest { get; } = grids.Max(grid => grid.Values.Max());

    private double Cell { get; } = grids.Min(grid => grid.Step.X);

    /// <summary>The rim of the data, whose elevation is carried outward.</summary>
    private GroundSurface Rim => field ??= new GroundSurface(grids.SelectMany(RimOf));

    /// <summary>NaN off the data.</summary>
    public double At(Vec2 place)
    {
        double z = double.NaN;
        for (int i = 0; i < grids.Length && double.IsNaN(z); i++)
        {
            z = grids[i].At(place);
        }

        return z;
    }

    public double AtOrNearest(Vec2 place) => At(place) is var z && double.IsNaN(z) ? Rim.Nearest(place).Z : z;

    /// <summary>The corners of the ground under a line, as distance and elevation, in order; none where it is off the data.</summary>
    public void Cut(in Sightline line, Buffer<Vec2> samples, Buffer<Vec2> corners, double tolerance = Tolerance)
    {
        samples.Clear();
        corners.Clear();
        int count = (int)Math.Clamp(Math.Ceiling(line.Length / Cell), 1, MostSamples);
        for (int i = 0; i <= count; i++)
        {
            double distance = line.Length * i / count,
                z = At(line.Origin + (line.Direction * distance));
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
    public ImmutableArray<SitePoint> Draped(ImmutableArray<SitePoint> path)
    {
        // Roads are graded, so they follow the ground more loosely than a cut does.
        const double Loosely = 0.25;
        Buffer<Vec2> samples = new(),
            corners = new();
        List<SitePoint> points = [path[0]];
        foreach (SitePoint end in path.Skip(1))
        {
            var line = new Sightline(points[^1].Plan, end.Plan);
            Cut(line, samples, corners, Loosely);
            IEnumerable<Vec2> bends = corners
                .Items.ToArray()
                .Where(corner => corner.X > 1 && corner.X < line.Length - 1)
                .Select(corner => line.Origin + (line.Direction * corner.X));
            points.AddRange(bends.Select(plan => new SitePoint(plan.X, plan.Y)).Append(end));
        }

        return [.. points];
    }

    /// <summary>Douglas and Peucker. Adds the corners after the first sample.</summary>
    private static void Simplify(ReadOnlySpan<Vec2> samples, Buffer<Vec2> corners, double tolerance)
    {
        (int worst, double error, double slope) = (
            0,
            tolerance,
            (samples[^1].Y - samples[0].Y) / (samples[^1].X - samples[0].X)
        );
        for (int i = 1; i < samples.Length - 1; i++)
        {
            double off = Math.Abs(samples[i].Y - samples[0].Y - (slope * (samples[i].X - samples[0].X)));
            (worst, error) = off > error ? (i, off) : (worst, error);
        }

        if (worst == 0)
        {
            corners.Add(samples[^1]);
            return;
        }

        Simplify(samples[..(worst + 1)], corners, tolerance);
        Simplify(samples[worst..], corners, tolerance);
    }

    private static IEnumerable<Vec3[]> RimOf(Grid grid)
    {
        bool Has(int column, int row) =>
            column >= 0
            && row >= 0
            && column < grid.Columns
            && row < grid.Rows
            && !float.IsNaN(grid.Values[(row * grid.Columns) + column]);
        return Enumerable
            .Range(0, grid.Values.Length)
            .Select(i => (Index: i, Column: i % grid.Columns, Row: i / grid.Columns))
            .Where(c =>
                Has(c.Column, c.Row)
                && !(
                    Has(c.Column - 1, c.Row)
                    && Has(c.Column + 1, c.Row)
                    && Has(c.Column, c.Row - 1)
                    && Has(c.Column, c.Row + 1)
                )
            )
            .Select(c => new[] { new Vec3(grid.Centre(c.Column, c.Row), grid.Values[c.Index]) });
    }
}
