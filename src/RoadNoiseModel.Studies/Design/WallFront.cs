namespace RoadNoiseModel.Studies.Design;

/// <summary>The cheapest walls found for each benefit, from several runs of the search.</summary>
internal sealed class WallFront(WallProblem problem, int threads, CancellationToken cancellation)
{
    /// <summary>
    /// The points of the curve that get a search of their own, and the searches for the chosen point.
    /// </summary>
    private const int Rungs = 8;
    private const int Restarts = 6;

    private readonly Dictionary<(double, bool), (Merit Merit, int[] Design)> seen = [];
    private readonly int rounds = Math.Clamp(50 * problem.Segments.Length, 400, 6000);
    private int seed;

    /// <summary>By rising cost, each with more benefit than the one before.</summary>
    public IEnumerable<(Merit Merit, int[] Design)> Curve =>
        seen
            .Values.Where(one =>
                !seen.Values.Any(other =>
                    other.Merit.Cost <= one.Merit.Cost + 1e-6 && other.Merit.CompareTo(one.Merit) > 0
                )
            )
            .OrderBy(one => one.Merit.Cost);

    private int[] Tallest => [.. problem.Allowed.Select(choices => choices[^1])];

    /// <summary>Every uniform wall, and then the whole range of benefit.</summary>
    public void Survey()
    {
        var uniform = new WallSearch(problem, 0);
        for (int place = 0; place < problem.Allowed.Max(choices => choices[^1] + 1); place++)
        {
            uniform.Reset([
                .. problem.Allowed.Select(choices =>
                    choices.Where(choice => choice >= place).DefaultIfEmpty(choices[^1]).First()
                ),
            ]);
        }

        Keep(uniform);

        // A low wall can be louder than none, so no receiver does better than with the best height of each segment.
        double[] least =
        [
            .. problem.Rest.Select(
                (rest, r) =>
                    rest
                    + problem.Allowed.Select((choices, i) => choices.Min(choice => problem.Parts[i][choice][r])).Sum()
            ),
        ];
        double most = problem.Dwellings.Where((_, r) => least[r] <= 1).Sum();
        Run(
            [
                .. Enumerable
                    .Range(1, most > 0 ? Rungs : 0)
                    .Select(rung => (Tallest, most * rung / Rungs, least.Any(energy => energy <= problem.Goal))),
            ],
            rounds / 4
        );
    }

    /// <summary>
    /// The best design within a budget. The search presses on from it for as long as that gains benefit.
    /// </summary>
    public int[] Best(double budget)
    {
        (Merit Merit, int[] Design) Affordable() =>
            seen.Values.Where(one => one.Merit.Cost <= budget * (1 + 1e-9)).MaxBy(one => one.Merit);
        for (
            Merit? before = null;
            problem.Rest.Length > 0
                && Affordable() is var (merit, design)
                && (before?.Dwellings, before?.MeetsGoal) != (merit.Dwellings, merit.MeetsGoal);
            before = merit
        )
        {
            double more = merit.Dwellings + 1e-3;
            Run(
                [
                    .. Enumerable
                        .Range(0, Restarts)
                        .Select(i => (i % 2 == 0 ? design : Tallest, merit.Dwellings, merit.MeetsGoal || i < 2)),
                    .. more < problem.Dwellings.Sum()
                        ? [(design, more, false), (design, more, true)]
                        : Array.Empty<(int[], double, bool)>(),
                ],
                rounds
            );
        }

        return Affordable().Design;
    }

    /// <summary>
    /// Each search has its own seed and is kept in order, so the result does not depend on the threads.
    /// </summary>
    private void Run((int[] Start, double Dwellings, bool WantsGoal)[] aims, int length)
    {
        WallSearch[] searches = [.. aims.Select(_ => new WallSearch(problem, ++seed))];
        Parallel.For(
            0,
            aims.Length,
            new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation },
            i => searches[i].Anneal(aims[i].Start, aims[i].Dwellings, aims[i].WantsGoal, length)
        );
        Array.ForEach(searches, Keep);
    }

    private void Keep(WallSearch search)
    {
        foreach (((double, bool) key, (Merit Merit, int[] Design) found) in search.Seen)
        {
            seen[key] =
                seen.TryGetValue(key, out (Merit Merit, int[] Design) known) && known.Merit.Cost <= found.Merit.Cost
                    ? known
                    : found;
        }
    }
}
