using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Studies.Design;

/// <summary>
/// Chooses wall heights: traces the site once for each height, searches over the sums, and checks the winner with a
/// full run.
/// </summary>
internal sealed class BarrierDesigner(
    Site site,
    IReadOnlyDictionary<string, double?>? existing,
    Policy policy,
    DesignLimits limits,
    PredictionOptions options,
    CancellationToken cancellation
)
{
    private const int MostChecks = 6;

    /// <summary>Rough shares of the work, which add up to 1. Most designs need only one or two searches.</summary>
    private const double UnabatedShare = 0.05;
    private const double TracingShare = 0.55;
    private const double SearchShare = 0.4;

    private readonly WallSegments segments = new(site, limits.LongestSegment);

    /// <summary>Where the prediction or tracing in hand reports to.</summary>
    private IProgress<double>? stage;

    /// <summary>The receivers with none of the walls built.</summary>
    private Impact[] Unabated =>
        field ??= Impact.Of(site, Predict(segments.Built(new int[segments.All.Length])), existing, policy);

    /// <summary>The stages that it begins have a weight of 1 in all.</summary>
    public BarrierDesign Design(StudyStages? stages = null)
    {
        stages ??= new StudyStages(null);
        stage = stages.Begin("predicting without the walls", UnabatedShare);
        int[] aimed =
        [
            .. Enumerable
                .Range(0, Unabated.Length)
                .Where(r => Unabated[r].IsImpacted && Unabated[r].Receiver.Dwellings > 0),
        ];
        double[] units = [.. aimed.Select(r => Decibels.ToEnergy(Unabated[r].Outcome.Leq!.Value - policy.Benefit))];
        stage = stages.Begin("tracing each height", TracingShare);
        (WallProblem problem, int tooLow) = Trace(aimed, units);
        List<BarrierDesign> checkedDesigns = [Check(new int[segments.All.Length])];
        List<(Merit Merit, int[] Design)> curve = [];
        double shareLeft = SearchShare;

        // The sums miss what segments do together. What the full run finds beyond them is added, and the search is
        // repeated.
        for (bool holds = false; !holds && checkedDesigns.Count <= MostChecks; )
        {
            // The number of rounds is not known, so each takes half of the share that is left.
            shareLeft /= 2;
            StudyStages.Stage search = stages.Begin("searching for the cheapest wall", shareLeft / 2);
            var front = new WallFront(problem, options.Threads, cancellation);
            front.Survey();
            search.Report(0.5);
            int[] choices = front.Best(limits.Budget ?? double.PositiveInfinity);
            curve = [.. front.Curve];
            stage = stages.Begin("checking the wall by a full run", shareLeft / 2);
            BarrierDesign full = Check(choices);
            double[] summed =
            [
                .. problem.Rest.Select(
                    (rest, r) => rest + choices.Select((choice, i) => problem.Parts[i][choice][r]).Sum()
                ),
            ];
            double[] missed =
            [
                .. aimed.Select(
                    (receiver, r) => (full.Receivers[receiver].With.Spectrum!.Energy / units[r]) - summed[r]
                ),
            ];
            double promised = problem.Dwellings.Where((_, r) => summed[r] <= 1).Sum();
            holds =
                full.Merit.CompareTo(new Merit(promised, summed.Any(energy => energy <= problem.Goal), double.MaxValue))
                    >= 0
                && (checkedDesigns.Count > 1 || missed.All(error => Math.Abs(error) < 0.01));
            bool isFirst = checkedDesigns.Count == 1;
            problem = problem with
            {
                Rest =
                [
                    .. problem.Rest.Select((rest, r) => rest + (isFirst ? missed[r] : Math.Max(0, 1.5 * missed[r]))),
                ],
            };
            checkedDesigns.Add(full);
        }

        stages.Begin("choosing the best wall", shareLeft);
        stage = null;
        BarrierDesign best = checkedDesigns.MaxBy(design => design.Merit)!;
        IEnumerable<(Merit Merit, int[] Design)> others = curve.Where(point =>
            point.Merit.Cost < best.Cost
                ? (point.Merit with { Cost = best.Cost }).CompareTo(best.Merit) < 0
                : point.Merit.CompareTo(best.Merit) > 0 && point.Merit.Cost > limits.Budget
        );
        return best with
        {
            TooLow = tooLow,
            Curve =
            [
                .. others
                    .Select(point =>
                        (point.Merit, Area: segments.All.Select((segment, i) => segment.Area(point.Design[i])).Sum())
                    )
                    .Append((best.Merit, best.Area))
                    .OrderBy(point => point.Merit.Cost),
            ],
        };
    }

    public BarrierDesign Check(int[] choices)
    {
        Site built = segments.Built(choices);
        Outcome[] outcomes = choices.All(choice => choice == 0)
            ? [.. Unabated.Select(impact => impact.Outcome)]
            : Predict(built);
        return new BarrierDesign(
            segments,
            choices,
            built,
            [.. Unabated.Zip(outcomes, (without, with) => new Abatement(without, with))],
            policy
        );
    }

    private Outcome[] Predict(Site built) =>
        [.. Variants.Outcomes([built], options with { Progress = stage }, cancellation)[0].AtReceivers];

    private (WallProblem Problem, int TooLow) Trace(int[] aimed, double[] units)
    {
        WallSegment[] all = segments.All;
        int most = all.Max(segment => segment.Heights.Length);
        (double[] Energies, double[] Hiding)[][] traced =
        [
            .. Enumerable
                .Range(0, most)
                .Select(choice =>
                {
                    var simulation = new Simulation(
                        segments.Apart(choice),
                        options with
                        {
                            Progress = new PartProgress(stage, choice, most),
                        }
                    );
                    SiteEmission emission = simulation.Emission;
                    return simulation.Visit(
                        [.. aimed.Select(r => simulation.Site.Receivers[r])],
                        () => new SegmentTracer(simulation, all.Length),
                        (tracer, receiver) => tracer.Trace(receiver, emission),
                        (receiver, reason) =>
                            throw new InvalidOperationException($"{receiver.Label} had a level, but {reason}"),
                        cancellation
                    );
                }),
        ];
        double[] hiding =
        [
            .. all.Select(
                (_, i) =>
                    limits.HidesStacks ? traced[^1].Select(receiver => receiver.Hiding[i]).DefaultIfEmpty().Max() : 0
            ),
        ];
        var problem = new WallProblem(
            all,
            [
                .. all.Select(
                    (segment, i) =>
                        Enumerable
                            .Range(0, segment.Heights.Length)
                            .Where(choice =>
                                choice == 0 || segment.Heights[choice] >= Math.Min(hiding[i], segment.Heights[^1])
                            )
                            .ToArray()
                ),
            ],
            [
                .. all.Select(
                    (segment, i) =>
                        traced[..segment.Heights.Length]
                            .Select(receivers =>
                                receivers.Select((receiver, r) => receiver.Energies[i] / units[r]).ToArray()
                            )
                            .ToArray()
                ),
            ],
            [.. traced[^1].Select((receiver, r) => receiver.Energies[^1] / units[r])],
            [.. aimed.Select(r => Unabated[r].Receiver.Dwellings)],
            Decibels.ToEnergy(policy.Benefit - policy.DesignGoal),
            limits.Step ?? double.PositiveInfinity
        );
        return (problem, all.Where((segment, i) => hiding[i] > segment.Heights[^1]).Count());
    }
}
