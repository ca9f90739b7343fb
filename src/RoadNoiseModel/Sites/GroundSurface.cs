using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>The ground's elevation at a place, and the nearest line that defines it.</summary>
/// <param name="Z">Metres.</param>
/// <param name="Distance">Metres to the nearest line.</param>
/// <param name="IsEnclosed">Whether lines lie on opposite sides, so that the elevation is interpolated and not merely carried out.</param>
internal readonly record struct GroundSample(double Z, double Distance, bool IsEnclosed);

/// <summary>
/// The elevation between lines of known elevation. As under a sound path, the ground runs straight from one line to
/// the next; the cuts through a place in all directions are averaged, favouring the shortest.
/// </summary>
internal sealed class GroundSurface
{
    private const int Directions = 16;

    private readonly List<(Vec3 A, Vec3 B)> segments = [];
    private readonly BoxTree tree;
    private readonly ElevationModel? model;

    /// <summary>Takes chains of points, which a NaN elevation breaks; and grids, which count before them.</summary>
    public GroundSurface(IEnumerable<Vec3[]> lines, ElevationModel? model = null)
    {
        (this.model, Lowest, Highest) = (model, model?.Lowest ?? Lowest, model?.Highest ?? Highest);
        foreach (Vec3[] line in lines)
        {
            for (int i = 0; i < line.Length; i++)
            {
                if (!double.IsNaN(line[i].Z))
                {
                    segments.Add(
                        (line[i], i + 1 < line.Length && !double.IsNaN(line[i + 1].Z) ? line[i + 1] : line[i])
                    );
                    (Lowest, Highest) = (Math.Min(Lowest, line[i].Z), Math.Max(Highest, line[i].Z));
                }
            }
        }

        tree = new BoxTree([.. segments.Select(segment => Box.Around(segment.A.Plan, segment.B.Plan))]);
    }

    public bool IsEmpty => segments.Count == 0 && model is null;

    public double Lowest { get; } = double.PositiveInfinity;

    public double Highest { get; } = double.NegativeInfinity;

    /// <summary>Metres; 0 where nothing defines the ground.</summary>
    public double Elevation(Vec2 place) =>
        IsEmpty ? 0
        : Lowest == Highest ? Lowest
        : Sample(place).Z;

    /// <summary>The nearest point of any line; the place itself, at 0, if there is none.</summary>
    public Vec3 Nearest(Vec2 place)
    {
        Vec3 On(int segment) => Vec3.Nearest(segments[segment].A, segments[segment].B, place);
        return segments.Count == 0
            ? new Vec3(place, model?.AtOrNearest(place) ?? 0)
            : On(tree.Nearest(place, segment => (On(segment).Plan - place).Length).Item);
    }

    public GroundSample Sample(Vec2 place)
    {
        if (model?.At(place) is double z && !double.IsNaN(z))
        {
            return new GroundSample(z, 0, IsEnclosed: true);
        }

        Vec3 nearest = Nearest(place);
        double distance = (nearest.Plan - place).Length;
        if (distance < Polyline.SamePoint)
        {
            return new GroundSample(nearest.Z, distance, IsEnclosed: true);
        }

        // The directions start from the nearest line, so that turning the site changes nothing.
        var found = new Buffer<int>();
        double weights = 0,
            sum = 0;
        for (int i = 0; i < Directions; i++)
        {
            Vec2 direction = (nearest.Plan - place).Unit.Turned(Math.PI * (i + 0.01) / Directions);
            if (
                FirstLine(place, direction, distance, found) is (double ahead, double zAhead)
                && FirstLine(place, direction * -1, distance, found) is (double behind, double zBehind)
            )
            {
                double weight = 1 / (ahead * ahead * behind * behind);
                weights += weight;
                sum += weight * ((zAhead * behind) + (zBehind * ahead)) / (ahead + behind);
            }
        }

        return new GroundSample(weights > 0 ? sum / weights : nearest.Z, distance, weights > 0);
    }

    private (double Distance, double Z)? FirstLine(Vec2 place, Vec2 direction, double nearest, Buffer<int> found)
    {
        double furthest = (tree.Bounds.Centre - place).Length + tree.Bounds.Half.Length;
        for (double reach = (4 * nearest) + 50; ; reach *= 8)
        {
            var line = new Sightline(place, place + (direction * reach));
            (double Distance, double Z) first = (reach, double.NaN);
            tree.Search(line, found);
            foreach (int item in found.Items)
            {
                (Vec3 a, Vec3 b) = segments[item];
                if (
                    line.Crosses(a.Plan, b.Plan, out double distance, out double fraction)
                    && distance > 0
                    && distance < first.Distance
                )
                {
                    first = (distance, Vec3.Lerp(a, b, fraction).Z);
                }
            }

            if (!double.IsNaN(first.Z) || reach > furthest)
            {
                return double.IsNaN(first.Z) ? null : first;
            }
        }
    }
}
