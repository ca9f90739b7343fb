using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>Finds the calculated cells that tell most of another cell. One instance serves one thread.</summary>
internal sealed class CellNeighbours(ContourSheet sheet)
{
    public const int Most = Quadrants * PerQuadrant;

    /// <summary>Some are taken from each side, or a crowd on one side would hide the few on the other.</summary>
    private const int Quadrants = 4;
    private const int PerQuadrant = 3;

    /// <summary>With this many to choose from on every side, the search goes no further.</summary>
    private const int PlentyInAQuadrant = 2 * PerQuadrant;

    /// <summary>
    /// A decibel of difference in the open field counts as this many metres of distance, because levels are far more
    /// alike along a road than away from it.
    /// </summary>
    private const double MetresPerDecibel = 30;

    private readonly int widestStride = MapNode.FirstStride(sheet.Cells);
    private readonly Buffer<Candidate>[] byQuadrant = [new(), new(), new(), new()];
    private readonly Buffer<int> chosen = new();
    private readonly Buffer<int> scratch = new();

    /// <summary>How unlike two cells are taken to be, in metres.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Separation(Vec2 apart, double openFieldDecibels)
    {
        double across = MetresPerDecibel * openFieldDecibels;
        return Math.Sqrt(apart.Dot(apart) + (across * across));
    }

    /// <summary>
    /// The nearest that no wall, building or lane divides from the cell; or the nearest of all, if it is walled in.
    /// Valid until the next call.
    /// </summary>
    public ReadOnlySpan<int> Of(int cell)
    {
        Gather(cell);
        Choose(cell, mustBeInSight: true);
        if (chosen.Count == 0)
        {
            Choose(cell, mustBeInSight: false);
        }

        return chosen.Items;
    }

    /// <summary>Calculated cells lie on nested lattices, so four by four nodes of each are tried.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(int cell)
    {
        foreach (Buffer<Candidate> candidates in byQuadrant)
        {
            candidates.Clear();
        }

        Lattice cells = sheet.Cells;
        (int row, int column) = Math.DivRem(cell, cells.Columns);
        for (int stride = 1; stride <= widestStride && !HasPlenty(); stride *= 2)
        {
            int left = (column / stride * stride) - stride;
            int top = (row / stride * stride) - stride;
            for (int down = 0; down < 4; down++)
            {
                for (int across = 0; across < 4; across++)
                {
                    int otherColumn = Math.Clamp(left + (across * stride), 0, cells.Columns - 1);
                    int otherRow = Math.Clamp(top + (down * stride), 0, cells.Rows - 1);
                    int other = (otherRow * cells.Columns) + otherColumn;
                    if (sheet.IsCalculated[other])
                    {
                        Add(cell, other, apart: new Vec2(otherColumn - column, otherRow - row) * cells.Cell);
                    }
                }
            }
        }
    }

    private bool HasPlenty() => Array.TrueForAll(byQuadrant, candidates => candidates.Count >= PlentyInAQuadrant);

    /// <summary>Keeps each quadrant in order, nearest first, with no cell twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(int cell, int other, Vec2 apart)
    {
        var candidate = new Candidate(other, Separation(apart, sheet.Open[other] - sheet.Open[cell]));
        Buffer<Candidate> candidates = byQuadrant[QuadrantOf(apart)];
        int place = candidates.Count;
        for (; place > 0 && candidates[place - 1].Separation >= candidate.Separation; place--)
        {
            if (candidates[place - 1].Cell == other)
            {
                return;
            }
        }

        candidates.Add(candidate);
        candidates.Items[place..^1].CopyTo(candidates.Items[(place + 1)..]);
        candidates[place] = candidate;
    }

    /// <summary>Each quadrant has one of the four half axes.</summary>
    private static int QuadrantOf(Vec2 apart) =>
        apart switch
        {
            { X: > 0, Y: >= 0 } => 0,
            { X: <= 0, Y: > 0 } => 1,
            { X: < 0, Y: <= 0 } => 2,
            _ => 3,
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Choose(int cell, bool mustBeInSight)
    {
        chosen.Clear();
        Vec2 place = sheet.Centre(cell);
        double clearance = mustBeInSight ? sheet.Field.Dividers.DistanceFrom(place) : double.PositiveInfinity;
        foreach (Buffer<Candidate> candidates in byQuadrant)
        {
            int enough = chosen.Count + PerQuadrant;
            for (int i = 0; i < candidates.Count && chosen.Count < enough; i++)
            {
                int other = candidates[i].Cell;
                Vec2 otherPlace = sheet.Centre(other);
                if ((otherPlace - place).Length < clearance || !sheet.Field.Dividers.Divide(place, otherPlace, scratch))
                {
                    chosen.Add(other);
                }
            }
        }
    }

    private readonly record struct Candidate(int Cell, double Separation);
}
