using System.Numerics;
using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Studies.Design;

/// <summary>
/// Ordered from worst to best: the impacted dwellings that benefit, whether one meets the design goal, and minus the
/// cost.
/// </summary>
internal readonly record struct Merit(double Dwellings, bool MeetsGoal, double Cost) : IComparable<Merit>
{
    public int CompareTo(Merit other) =>
        (Math.Round(Dwellings, 6), MeetsGoal, -Cost).CompareTo(
            (Math.Round(other.Dwellings, 6), other.MeetsGoal, -other.Cost)
        );
}

/// <summary>
/// A design problem as sums. Energies are in units of the most that still counts as a benefit at each receiver.
/// </summary>
/// <param name="Segments">In order along each wall.</param>
/// <param name="Allowed">For each segment, the indexes of the heights that it may have, from zero up.</param>
/// <param name="Parts">By segment, height and receiver, the energy that the segment governs.</param>
/// <param name="Rest">By receiver, the energy that none does.</param>
/// <param name="Dwellings">By receiver.</param>
/// <param name="Goal">The most energy that meets the design goal.</param>
/// <param name="Step">Metres by which two neighbours that are both built may differ.</param>
internal sealed record WallProblem(
    WallSegment[] Segments,
    int[][] Allowed,
    double[][][] Parts,
    double[] Rest,
    double[] Dwellings,
    double Goal,
    double Step
);

/// <summary>
/// Seeded simulated annealing for the cheapest wall that benefits a given number of dwellings. A shortfall is allowed
/// but penalised, by a weight that keeps the search at the edge of what is enough. It keeps the cheapest wall that it
/// meets for every benefit.
/// </summary>
internal sealed class WallSearch(WallProblem problem, int seed)
{
    private const int MovesPerRound = 100;

    /// <summary>The first and last temperature, over the cost of raising an average segment by one height.</summary>
    private const double Hot = 3;
    private const double Cold = 0.01;

    private readonly Random random = new(seed);
    private readonly int[] design = new int[problem.Segments.Length];
    private readonly double[] energies = new double[problem.Rest.Length];
    private readonly double[] wanted = new double[problem.Rest.Length];
    private readonly List<(int Segment, int Choice)> undo = [];
    private double cost;

    /// <summary>The cheapest design seen for each benefit.</summary>
    public Dictionary<(double Dwellings, bool MeetsGoal), (Merit Merit, int[] Design)> Seen { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Anneal(int[] start, double dwellings, bool wantsGoal, int rounds)
    {
        Reset(start);
        double unit = problem.Segments.Average(segment =>
                segment.Cost(segment.Heights.Length - 1) / Math.Max(1, segment.Heights.Length - 1)
            ),
            weight = 20 * unit;
        for (int round = 0; round < rounds; round++)
        {
            double temperature = unit * Hot * Math.Pow(Cold / Hot, (double)round / rounds);
            Want(dwellings);
            double shortfall = Shortfall(wantsGoal);
            int enough = 0;
            for (int move = 0; move < MovesPerRound; move++)
            {
                double before = cost;
                if (
                    Move()
                    && Shortfall(wantsGoal) is var after
                    && cost - before + (weight * (after - shortfall)) < -temperature * Math.Log(random.NextDouble())
                )
                {
                    shortfall = after;
                    Record();
                }
                else
                {
                    Undo();
                }

                enough += shortfall == 0 ? 1 : 0;
            }

            weight = Math.Clamp(weight * (enough < MovesPerRound / 5 ? 1.15 : 1 / 1.15), unit / 100, 1e7 * unit);
        }
    }

    public void Reset(int[] start)
    {
        start.CopyTo(design, 0);
        cost = problem.Segments.Select((segment, i) => segment.Cost(design[i])).Sum();
        for (int r = 0; r < energies.Length; r++)
        {
            energies[r] = problem.Rest[r] + design.Select((choice, i) => problem.Parts[i][choice][r]).Sum();
        }

        if (KeepsStep(0, design.Length))
        {
            Record();
        }
    }

    /// <summary>Aims at the receivers that are nearest to a benefit, until they have enough dwellings.</summary>
    private void Want(double dwellings)
    {
        int[] order = [.. Enumerable.Range(0, energies.Length)];
        Array.Sort((double[])energies.Clone(), order);
        foreach (int r in order)
        {
            wanted[r] = dwellings > 1e-6 ? 1 : 0;
            dwellings -= problem.Dwellings[r];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Shortfall(bool wantsGoal)
    {
        (Vector<double> sums, Vector<double> leasts, int r) = (Vector<double>.Zero, new(double.MaxValue), 0);
        for (; r + Vector<double>.Count <= energies.Length; r += Vector<double>.Count)
        {
            var energy = new Vector<double>(energies, r);
            (sums, leasts) = (
                sums
                    + (
                        Vector.MaxNative(energy - Vector<double>.One, Vector<double>.Zero)
                        * new Vector<double>(wanted, r)
                    ),
                Vector.MinNative(leasts, energy)
            );
        }

        (double sum, double least) = (Vector.Sum(sums), double.MaxValue);
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            least = Math.Min(least, leasts[lane]);
        }

        for (; r < energies.Length; r++)
        {
            (sum, least) = (sum + (Math.Max(0, energies[r] - 1) * wanted[r]), Math.Min(least, energies[r]));
        }

        return sum + (wantsGoal ? Math.Max(0, (least / problem.Goal) - 1) : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Record()
    {
        (double dwellings, bool meetsGoal) = (0, false);
        for (int r = 0; r < energies.Length; r++)
        {
            (dwellings, meetsGoal) = (
                dwellings + (energies[r] <= 1 ? problem.Dwellings[r] : 0),
                meetsGoal | energies[r] <= problem.Goal
            );
        }

        (double, bool) key = (Math.Round(dwellings, 6), meetsGoal);
        if (!Seen.TryGetValue(key, out (Merit Merit, int[] Design) known) || cost < known.Merit.Cost - 1e-6)
        {
            Seen[key] = (new Merit(dwellings, meetsGoal, cost), [.. design]);
        }
    }

    /// <summary>
    /// Changes one segment, trades height between two, or shifts or levels a run. False if that breaks the step limit.
    /// </summary>
    private bool Move()
    {
        undo.Clear();
        int first = random.Next(design.Length);
        int kind = random.Next(20);
        int way = random.Next(2) == 0 ? -1 : 1;
        int end =
            kind < 16 ? first + 1 : Math.Min(design.Length, first + 2 + random.Next(1 + random.Next(design.Length)));
        int level = random.Next(3) == 0 ? 0 : random.Next(problem.Allowed[first].Length);
        for (int i = first; i < end; i++)
        {
            Set(i, kind is < 3 or >= 18 ? level : Array.IndexOf(problem.Allowed[i], design[i]) + way);
        }

        int other = random.Next(design.Length);
        if (kind is >= 9 and < 16)
        {
            Set(other, Array.IndexOf(problem.Allowed[other], design[other]) - way);
        }

        return undo.Count > 0 && KeepsStep(first, end) && KeepsStep(other, other + 1);
    }

    private void Set(int segment, int place)
    {
        int choice = problem.Allowed[segment][Math.Clamp(place, 0, problem.Allowed[segment].Length - 1)];
        if (choice != design[segment])
        {
            undo.Add((segment, design[segment]));
            Change(segment, choice);
        }
    }

    private void Undo()
    {
        for (int i = undo.Count - 1; i >= 0; i--)
        {
            Change(undo[i].Segment, undo[i].Choice);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Change(int segment, int choice)
    {
        (double[] gained, double[] lost, int r) = (
            problem.Parts[segment][choice],
            problem.Parts[segment][design[segment]],
            0
        );
        for (; r + Vector<double>.Count <= energies.Length; r += Vector<double>.Count)
        {
            (new Vector<double>(energies, r) + (new Vector<double>(gained, r) - new Vector<double>(lost, r))).CopyTo(
                energies,
                r
            );
        }

        for (; r < energies.Length; r++)
        {
            energies[r] += gained[r] - lost[r];
        }

        cost += problem.Segments[segment].Cost(choice) - problem.Segments[segment].Cost(design[segment]);
        design[segment] = choice;
    }

    private bool KeepsStep(int first, int end)
    {
        for (int i = Math.Max(1, first); i <= Math.Min(end, design.Length - 1); i++)
        {
            WallSegment segment = problem.Segments[i];
            if (
                segment.Index > 0
                && design[i] > 0
                && design[i - 1] > 0
                && Math.Abs(segment.Heights[design[i]] - segment.Heights[design[i - 1]]) > problem.Step + 1e-6
            )
            {
                return false;
            }
        }

        return true;
    }
}
