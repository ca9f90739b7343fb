using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Impacts;

/// <summary>The impacts in each of several cases.</summary>
public sealed record ImpactResult
{
    internal ImpactResult(Policy policy, string existingCase, ImmutableArray<CaseImpacts> cases)
    {
        Policy = policy;
        ExistingCase = existingCase;
        Cases = cases;
    }

    /// <summary>The policy by which they were judged.</summary>
    public Policy Policy { get; }

    /// <summary>The name of the case from which increases are measured.</summary>
    public string ExistingCase { get; }

    /// <summary>The cases, in the order given.</summary>
    public ImmutableArray<CaseImpacts> Cases { get; }

    /// <summary>Sentences on where the finding falls short of 23 CFR 772.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    internal JudgedWeather Weather { get; init; } = JudgedWeather.None;
}

/// <summary>The impacts in one case. Totals count the dwellings that the receivers stand for.</summary>
public sealed record CaseImpacts
{
    internal CaseImpacts(string name, ImmutableArray<Impact> impacts)
    {
        Name = name;
        Impacts = impacts;
    }

    /// <summary>The name of the case.</summary>
    public string Name { get; }

    /// <summary>
    /// The judgement of each receiver without the proposed walls, impacted or not, in the site's order.
    /// </summary>
    public ImmutableArray<Impact> Impacts { get; }

    /// <summary>The same with the proposed walls as they are drawn; empty if none has a height.</summary>
    public ImmutableArray<Impact> WithWalls { get; internal init; } = [];

    /// <summary>The dwellings that are still impacted with those walls; null if there are none.</summary>
    public double? ImpactedDwellingsWithWalls =>
        WithWalls.IsEmpty
            ? null
            : WithWalls.Where(impact => impact.IsImpacted).Sum(impact => impact.Receiver.Dwellings);

    /// <summary>All the dwellings.</summary>
    public double Dwellings => DwellingsWhere(_ => true);

    /// <summary>The dwellings that are impacted in either way.</summary>
    public double ImpactedDwellings => DwellingsWhere(impact => impact.IsImpacted);

    /// <summary>The dwellings whose level approaches or exceeds their criterion.</summary>
    public double DwellingsApproachingOrExceeding => DwellingsWhere(impact => impact.Approaches);

    /// <summary>The dwellings whose level increases substantially.</summary>
    public double DwellingsWithSubstantialIncrease => DwellingsWhere(impact => impact.IsSubstantial);

    /// <summary>The dwellings that could not be judged, because they have no level.</summary>
    public double DwellingsWithoutLevel => DwellingsWhere(impact => impact.Judged is null);

    private double DwellingsWhere(Func<Impact, bool> counts) =>
        Impacts.Where(counts).Sum(impact => impact.Receiver.Dwellings);
}
