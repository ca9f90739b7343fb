using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Design;

/// <summary>The walls that <see cref="DesignStudy"/> chose.</summary>
public sealed record DesignResult
{
    internal DesignResult(ImmutableArray<WallDesign> designs, Policy policy)
    {
        Designs = designs;
        Policy = policy;
    }

    /// <summary>One for each pavement of the options, in order; or one alone, for the site's own pavements.</summary>
    public ImmutableArray<WallDesign> Designs { get; }

    /// <summary>The rules that they were chosen and judged by.</summary>
    public Policy Policy { get; }

    internal bool IsPriced => Designs[0].Cost is not null;
}

/// <summary>The walls chosen for one pavement, as a full prediction finds them. Counts are of dwellings.</summary>
public sealed record WallDesign
{
    private readonly BarrierDesign found;

    internal WallDesign(Pavement? pavement, BarrierDesign found)
    {
        this.found = found;
        Pavement = pavement;
        Walls = [.. found.Site.Barriers.Where(DesignStudy.HasChoices)];
        Receivers = [.. found.Receivers];
    }

    /// <summary>The pavement on every roadway, or null where the site keeps its own.</summary>
    public Pavement? Pavement { get; }

    /// <summary>The site with that pavement, and with the chosen heights as its walls' segment heights.</summary>
    public Site Site => found.Site;

    /// <summary>Those of that site's barriers that were designed.</summary>
    public ImmutableArray<NoiseBarrier> Walls { get; }

    /// <summary>The face area of the designed walls, in square metres.</summary>
    public double Area => found.Area;

    /// <summary>What they cost, in the currency of their price; null where they have none.</summary>
    public double? Cost => found.Segments.IsPriced ? found.Cost : null;

    /// <summary>Each of the site's receivers, in order, without the walls and with them.</summary>
    public ImmutableArray<Abatement> Receivers { get; }

    /// <summary>Those that are impacted without the walls.</summary>
    public double Impacted => found.Impacted;

    /// <summary>Those of the impacted that the walls benefit.</summary>
    public double BenefitedImpacted => found.BenefitedImpacted;

    /// <summary>Those of the impacted that meet the design goal.</summary>
    public double AtGoal => found.AtGoal;

    /// <summary>All that the walls benefit, impacted or not. Limits on cost and area are for each of these.</summary>
    public double Benefited => found.Benefited;

    /// <summary>Whether the walls benefit as many impacted dwellings as the policy asks.</summary>
    public bool IsFeasible => found.WhyNotFeasible is null;

    /// <summary>
    /// Whether they are feasible, meet the design goal, and keep to the policy's limits on cost and area.
    /// Null where all that is left to judge is a cost, and the walls have no price.
    /// </summary>
    public bool? IsReasonable => found.IsReasonable;

    /// <summary>Why they are not feasible or not reasonable, or cannot be judged; null if they are both.</summary>
    public string? WhyNot =>
        IsReasonable is null ? "the policy limits the cost, and the walls have no 'cost'" : found.WhyNotReasonable;

    internal IEnumerable<ChosenSegment> Segments =>
        found.Segments.All.Zip(found.Choices, (segment, choice) =>
            new ChosenSegment(segment.Wall.Name, segment.Index + 1, segment.Length, segment.Heights[choice])
        );

    /// <summary>The cheapest wall found for each benefit, by rising cost.</summary>
    internal IEnumerable<CostAndBenefit> Curve =>
        found.Curve.Select(point => new CostAndBenefit(
            point.Area,
            point.Merit.Cost,
            point.Merit.Dwellings,
            point.Merit.MeetsGoal
        ));

    /// <summary>How many segments cannot hide the stacks even at their tallest.</summary>
    internal int SegmentsTooLow => found.TooLow;
}

/// <summary>One straight piece of a chosen wall. It is numbered from 1, and its sizes are in metres.</summary>
internal sealed record ChosenSegment(string Wall, int Number, double Length, double Height);

/// <summary>A wall that the search found. Its area is in square metres, as is its cost if it has no price.</summary>
internal sealed record CostAndBenefit(double Area, double Cost, double BenefitedImpacted, bool MeetsGoal);
