using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RoadNoiseModel.Geometry;
using Eight = System.Runtime.Intrinsics.Vector256<float>;

namespace RoadNoiseModel.Paths;

/// <summary>
/// Every top that may screen, sorted into square cells. It finds the steepest in a view about a hundred times faster
/// than a profile can be traced and evaluated. Immutable, so threads share it.
/// </summary>
internal sealed class Skyline
{
    /// <summary>The cells are sized to hold about this many ridges each, on average.</summary>
    private const double RidgesInACell = 12;

    /// <summary>Metres; about a house.</summary>
    private const double SmallestCell = 15;

    /// <summary>Metres. A ridge this near the end of a leg is the mirror that the route turns at.</summary>
    private const float EndGap = 0.02f;

    /// <summary>The part of its length by which a ridge is extended, so that no view slips through a joint.</summary>
    private const float Overlap = 1e-4f;

    private readonly Cells cells;
    private readonly CellContent[] contents = [];
    private readonly RidgeBatch[] batches = [];
    private readonly double highest = double.NegativeInfinity;

    public Skyline(Ridge[] ridges)
    {
        Ridges = ridges;
        if (ridges.Length == 0)
        {
            return;
        }

        Box bounds = Box.Around([
            .. ridges.Select(ridge => ridge.Start.Plan),
            .. ridges.Select(ridge => ridge.End.Plan),
        ]);
        bounds = bounds with { Half = bounds.Half + new Vec2(1, 1) };
        cells = Cells.Over(bounds, CellSize(bounds, ridges.Length));
        contents = new CellContent[cells.Count];
        List<RidgeBatch> filled = [];
        foreach ((int cell, List<int> members) in RidgesByCell())
        {
            Vec2 corner = cells.Low + (new Vec2(cell % cells.Columns, cell / cells.Columns) * cells.Size);
            int first = filled.Count;
            IEnumerable<int> highestFirst = members.OrderByDescending(member => ridges[member].Top);
            filled.AddRange(highestFirst.Chunk(Eight.Count).Select(batch => new RidgeBatch(ridges, batch, corner)));
            double top = filled[first].Top;
            contents[cell] = new CellContent(first, filled.Count, top);
            highest = Math.Max(highest, top);
        }

        batches = [.. filled];
    }

    public Ridge[] Ridges { get; }

    /// <summary>Replaces the blocker by any ridge on one leg of a route that is steeper in the view.</summary>
    /// <param name="view">Where the eye is.</param>
    /// <param name="leg">The leg, pointing away from the eye.</param>
    /// <param name="steepest">The blocker so far.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Search(in View view, in ViewLeg leg, ref Blocker steepest)
    {
        if (Ridges.Length == 0)
        {
            return;
        }

        for (var walk = new CellWalk(cells, leg.From, leg.Direction, leg.Length); walk.IsInside; walk.Next())
        {
            // The lowest that the line over the blocker comes, from this cell on.
            double nearest = steepest.Slope >= 0 ? walk.Entered : leg.Length;
            double lineZ = view.EyeZ + (steepest.Slope * (leg.Offset + nearest));
            if (lineZ >= highest)
            {
                return;
            }

            ref CellContent content = ref contents[walk.Cell];
            if (content.Top <= lineZ)
            {
                continue;
            }

            Vec2 from = leg.From - walk.Corner;
            for (int batch = content.FirstBatch; batch < content.EndBatch && batches[batch].Top > lineZ; batch++)
            {
                SearchBatch(batches[batch], from, view, leg, ref steepest);
            }
        }
    }

    /// <summary>The second term keeps the cells of a long, thin site from outnumbering its ridges.</summary>
    private static double CellSize(Box bounds, int count)
    {
        double byArea = Math.Sqrt(4 * bounds.Half.X * bounds.Half.Y * RidgesInACell / count);
        double byLength = 2 * Math.Max(bounds.Half.X, bounds.Half.Y) / count;
        return Math.Max(SmallestCell, Math.Max(byArea, byLength));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SearchBatch(in RidgeBatch batch, Vec2 from, in View view, in ViewLeg leg, ref Blocker steepest)
    {
        Eight toX = batch.StartX - Vector256.Create((float)from.X);
        Eight toY = batch.StartY - Vector256.Create((float)from.Y);
        float directionX = (float)leg.Direction.X;
        float directionY = (float)leg.Direction.Y;

        // Where the leg's line meets each ridge's line. Empty places in the batch give NaN, which passes no test.
        Eight inverse = Eight.One / ((batch.RunY * directionX) - (batch.RunX * directionY));
        Eight alongLeg = ((toX * batch.RunY) - (toY * batch.RunX)) * inverse;
        Eight alongRidge = ((toX * directionY) - (toY * directionX)) * inverse;
        Eight rise = batch.StartZ + (alongRidge * batch.RunZ) - Vector256.Create((float)view.EyeZ);
        Eight distance = alongLeg + Vector256.Create((float)leg.Offset);

        Eight isOnRidge = Vector256.LessThan(
            Vector256.Abs(alongRidge - Vector256.Create(0.5f)),
            Vector256.Create(0.5f + Overlap)
        );
        Eight isAhead = Vector256.GreaterThan(alongLeg, Vector256.Create(EndGap));
        Eight isShortOfEnd = Vector256.LessThan(alongLeg, Vector256.Create((float)leg.Length - EndGap));
        Eight isSteeper = Vector256.GreaterThan(rise, distance * (float)steepest.Slope);
        Eight isCandidate = isOnRidge & isAhead & isShortOfEnd & isSteeper;
        if (isCandidate.ExtractMostSignificantBits() == 0)
        {
            return;
        }

        // The steepest is taken, unless the view passes under it; then the next.
        Eight nothing = Vector256.Create(float.NegativeInfinity);
        Eight slopes = Vector256.ConditionalSelect(isCandidate, rise / distance, nothing);
        for (float slope = Greatest(slopes); slope > steepest.Slope; slope = Greatest(slopes))
        {
            Eight isGreatest = Vector256.Equals(slopes, Vector256.Create(slope));
            int place = BitOperations.TrailingZeroCount(isGreatest.ExtractMostSignificantBits());
            int ridge = batch.Indexes[place];
            if ((batch.StandsOnGround && view.Ignored is null) || view.Meets(Ridges[ridge], distance[place]))
            {
                steepest.Exists = true;
                steepest.Slope = slope;
                steepest.Distance = distance[place];
                steepest.Ridge = ridge;
                steepest.Leg = leg.Index;
                return;
            }

            slopes = slopes.WithElement(place, float.NegativeInfinity);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Greatest(Eight values)
    {
        Vector128<float> four = Vector128.MaxNative(values.GetLower(), values.GetUpper());
        four = Vector128.MaxNative(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MaxNative(four, Vector128.Shuffle(four, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    private Dictionary<int, List<int>> RidgesByCell()
    {
        Dictionary<int, List<int>> byCell = [];
        for (int index = 0; index < Ridges.Length; index++)
        {
            var line = new Sightline(Ridges[index].Start.Plan, Ridges[index].End.Plan);
            for (var walk = new CellWalk(cells, line.Origin, line.Direction, line.Length); walk.IsInside; walk.Next())
            {
                if (!byCell.TryGetValue(walk.Cell, out List<int>? members))
                {
                    members = [];
                    byCell.Add(walk.Cell, members);
                }

                members.Add(index);
            }
        }

        return byCell;
    }

    /// <summary>A cell's run of batches, highest first, and the elevation in metres of the highest top in it.</summary>
    private readonly record struct CellContent(int FirstBatch, int EndBatch, double Top);

    /// <summary>Up to eight ridges, in metres from their cell's corner so that single precision is enough.</summary>
    private readonly struct RidgeBatch
    {
        public readonly Eight StartX;
        public readonly Eight StartY;
        public readonly Eight StartZ;
        public readonly Eight RunX;
        public readonly Eight RunY;
        public readonly Eight RunZ;
        public readonly Vector256<int> Indexes;

        /// <summary>The elevation in metres of the highest.</summary>
        public readonly double Top;

        /// <summary>Whether sound passes under none of them.</summary>
        public readonly bool StandsOnGround;

        public RidgeBatch(Ridge[] ridges, int[] members, Vec2 corner)
        {
            Top = members.Max(member => ridges[member].Top);
            StandsOnGround = members.All(member => ridges[member].Underside is null);
            for (int place = 0; place < members.Length; place++)
            {
                Vec3 start = ridges[members[place]].Start;
                Vec3 end = ridges[members[place]].End;
                StartX = StartX.WithElement(place, (float)(start.Plan.X - corner.X));
                StartY = StartY.WithElement(place, (float)(start.Plan.Y - corner.Y));
                StartZ = StartZ.WithElement(place, (float)start.Z);
                RunX = RunX.WithElement(place, (float)(end.Plan.X - start.Plan.X));
                RunY = RunY.WithElement(place, (float)(end.Plan.Y - start.Plan.Y));
                RunZ = RunZ.WithElement(place, (float)(end.Z - start.Z));
                Indexes = Indexes.WithElement(place, members[place]);
            }
        }
    }
}
