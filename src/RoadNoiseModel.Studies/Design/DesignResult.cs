using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Studies.Design;

/// <summary>The walls that <see cref="DesignStudy"/> chose or checked.</summary>
public sealed record DesignResult
{
    internal DesignResult(ImmutableArray<WallDesign> designs, Policy policy, DesignOptions options)
    {
        Designs = designs;
        Policy = policy;
        Options = options;
    }

    /// <summary>One for each pavement of the options, in order; or one alone, for the site's own pavements.</summary>
    public ImmutableArray<WallDesign> Designs { get; }

    /// <summary>The rules that they were chosen and judged by.</summary>
    public Policy Policy { get; }

    /// <summary>The limits that they were chosen within.</summary>
    public DesignOptions Options { get; }

    /// <summary>Sentences that cast doubt on the verdicts.</summary>
    public ImmutableArray<string> Warnings => [.. DesignWarnings.Of(this)];

    internal JudgedWeather Weather { get; init; } = JudgedWeather.None;

    internal bool IsPriced => Designs[0].Cost is not null;
}

/// <summary>
/// The walls for one pavement, as a full prediction with all of them finds them. Counts are of the whole site's
/// dwellings; <see cref="Judged"/> has those of each wall.
/// </summary>
public sealed record WallDesign
{
    internal WallDesign(
        Pavement? pavement,
        Site site,
        ImmutableArray<JudgedWall> judged,
        ImmutableArray<Abatement> receivers
    )
    {
        Pavement = pavement;
        Site = site;
        Judged = judged;
        Receivers = receivers;
    }

    /// <summary>The pavement on every roadway, or null where the site keeps its own.</summary>
    public Pavement? Pavement { get; }

    /// <summary>
    /// The site with that pavement, in the weather that it was judged in, and with the chosen heights as its walls'
    /// segment heights.
    /// </summary>
    public Site Site { get; }

    /// <summary>The site that the levels without the walls are of: no proposed wall has a height in it.</summary>
    internal Site Bare => ProposedWalls.RemovedFrom(Site);

    /// <summary>The site that the levels with the walls are of: only the judged ones have a height in it.</summary>
    internal Site Built => DesignSite.With(Bare, [.. Judged.SelectMany(wall => wall.Barriers)]);

    /// <summary>Each wall with its own verdict, in the site's order.</summary>
    public ImmutableArray<JudgedWall> Judged { get; }

    /// <summary>Those of that site's barriers that were designed or checked.</summary>
    public ImmutableArray<NoiseBarrier> Walls { get; internal init; } = [];

    /// <summary>The face area of the walls, in square metres.</summary>
    public double Area => Judged.Sum(wall => wall.Verdict.Area);

    /// <summary>What they cost, in the currency of their price; null where they have none.</summary>
    public double? Cost => Judged[0].Verdict.Cost is null ? null : Judged.Sum(wall => wall.Verdict.Cost);

    /// <summary>Each of the site's receivers, in order, without the walls and with them.</summary>
    public ImmutableArray<Abatement> Receivers { get; }

    /// <summary>Those that are impacted without the walls.</summary>
    public double Impacted => Dwellings(one => one.Without.IsImpacted);

    /// <summary>Those of the impacted that the walls benefit.</summary>
    public double BenefitedImpacted => Dwellings(one => one.Without.IsImpacted && one.IsBenefited);

    /// <summary>Those of the benefited, impacted or not, that meet the design goal.</summary>
    public double AtGoal => Dwellings(one => one.MeetsGoal);

    /// <summary>All that the walls benefit, impacted or not.</summary>
    public double Benefited => Dwellings(one => one.IsBenefited);

    /// <summary>Whether every wall that has impacted dwellings is feasible, and there is such a wall.</summary>
    public bool IsFeasible => Needed.All(wall => wall.Verdict.IsFeasible);

    /// <summary>
    /// Whether every such wall is reasonable too. Null where all that is left to judge is a cost, and the walls have no
    /// price.
    /// </summary>
    public bool? IsReasonable
    {
        get
        {
            bool?[] verdicts = [.. Needed.Select(wall => wall.Verdict.IsReasonable)];
            if (verdicts.Contains(false))
            {
                return false;
            }

            return verdicts.Contains(null) ? null : true;
        }
    }

    /// <summary>Why they are not feasible or not reasonable, or cannot be judged; null if they are both.</summary>
    public string? WhyNot
    {
        get
        {
            string[] reasons =
            [
                .. Needed
                    .Where(wall => wall.Verdict.WhyNot is not null)
                    .Select(wall => Judged.Length > 1 ? $"{wall.Name}: {wall.Verdict.WhyNot}" : wall.Verdict.WhyNot!),
            ];
            return reasons.Length > 0 ? string.Join(". ", reasons) : null;
        }
    }

    /// <summary>The walls that have impacted dwellings; or all of them, if none has.</summary>
    private IEnumerable<JudgedWall> Needed =>
        Judged.Any(wall => wall.Verdict.Impacted > 0) ? Judged.Where(wall => wall.Verdict.Impacted > 0) : Judged;

    private double Dwellings(Func<Abatement, bool> counts) =>
        Receivers.Where(counts).Sum(one => one.Without.Receiver.Dwellings);
}
