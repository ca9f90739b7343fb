using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Design;

/// <summary>A height for each segment, and what a full run says of it.</summary>
internal sealed record BarrierDesign(
    WallSegments Segments,
    int[] Choices,
    Site Site,
    Abatement[] Receivers,
    Policy Policy
)
{
    /// <summary>Square metres.</summary>
    public double Area => Segments.All.Select((segment, i) => segment.Area(Choices[i])).Sum();

    /// <summary>Money, or the area where walls have no price.</summary>
    public double Cost => Segments.All.Select((segment, i) => segment.Cost(Choices[i])).Sum();

    public double Impacted => Dwellings(one => one.Without.IsImpacted);

    public double BenefitedImpacted => Dwellings(one => one.Without.IsImpacted && one.IsBenefited);

    /// <summary>Impacted or not; a cost is shared among all of them.</summary>
    public double Benefited => Dwellings(one => one.IsBenefited);

    public double AtGoal => Dwellings(one => one.Without.IsImpacted && one.MeetsGoal);

    public Merit Merit => new(BenefitedImpacted, AtGoal > 0, Cost);

    /// <summary>The cheapest wall found for each benefit, by the sums.</summary>
    public IReadOnlyList<(Merit Merit, double Area)> Curve { get; init; } = [];

    /// <summary>How many segments cannot hide the stacks even at their tallest.</summary>
    public int TooLow { get; init; }

    public string? WhyNotFeasible =>
        Impacted == 0 ? "no dwelling is impacted, so no wall is needed"
        : BenefitedImpacted == 0 ? "no wall within the limits benefits an impacted dwelling"
        : BenefitedImpacted < Policy.LeastBenefited
            ? FormattableString.Invariant($"it benefits fewer than {Policy.LeastBenefited} impacted dwellings")
        : null;

    public string? WhyNotReasonable =>
        WhyNotFeasible
        ?? (
            AtGoal == 0 ? "no impacted dwelling meets the design goal"
            : Segments.IsPriced && Cost / Benefited > Policy.CostLimit
                ? "the cost per benefited dwelling is over the limit"
            : Area / Benefited > Policy.AreaLimit ? "the area per benefited dwelling is over the limit"
            : null
        );

    /// <summary>Null where the policy limits a cost that is not known.</summary>
    public bool? IsReasonable =>
        WhyNotReasonable is not null ? false
        : Policy.CostLimit is not null && !Segments.IsPriced ? null
        : true;

    private double Dwellings(Func<Abatement, bool> counts) =>
        Receivers.Where(counts).Sum(one => one.Without.Receiver.Dwellings);
}
