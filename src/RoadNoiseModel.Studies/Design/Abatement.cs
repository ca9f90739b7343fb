using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Studies.Design;

/// <summary>What the chosen walls do for one receiver. Reductions are judged unrounded.</summary>
public sealed record Abatement
{
    internal Abatement(Impact without, Outcome with)
    {
        Without = without;
        With = with;
    }

    /// <summary>The receiver, with its level and impact when none of the designed walls is built.</summary>
    public Impact Without { get; }

    /// <summary>Its level with the walls.</summary>
    public Outcome With { get; }

    /// <summary>The decibels that the walls take off; null where there is no level.</summary>
    public double? InsertionLoss => Without.Outcome.Leq - With.Leq;

    /// <summary>Whether its land use has a criterion, and the walls give it the policy's benefit.</summary>
    public bool IsBenefited => Without.Criterion is not null && InsertionLoss >= Without.Policy.Benefit;

    /// <summary>Whether its land use has a criterion, and the walls give it the policy's design goal.</summary>
    public bool MeetsGoal => Without.Criterion is not null && InsertionLoss >= Without.Policy.DesignGoal;
}
