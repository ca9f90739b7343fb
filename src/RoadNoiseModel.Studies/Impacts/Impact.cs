using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Impacts;

/// <summary>Whether a receiver is impacted under 23 CFR 772.</summary>
/// <param name="Receiver">The receiver.</param>
/// <param name="Outcome">Its level outdoors.</param>
/// <param name="Existing">Its level today, if it is there today.</param>
/// <param name="Policy">The state's choices.</param>
internal sealed record Impact(Receiver Receiver, Outcome Outcome, double? Existing, Policy Policy)
{
    /// <summary>Decibels, for levels that are equal but for binary fractions.</summary>
    private const double Equal = 1e-9;

    /// <summary>Leq(h) in dBA; Table 1.</summary>
    public double? Criterion =>
        Receiver.Category switch
        {
            ActivityCategory.A => 57,
            ActivityCategory.B or ActivityCategory.C => 67,
            ActivityCategory.D => 52,
            ActivityCategory.E => 72,
            _ => null,
        };

    /// <summary>The level that is judged: rounded, and indoors for category D.</summary>
    public double? Judged => Judge(Outcome.Leq);

    public double? Increase => Judged - Judge(Existing);

    public bool Exceeds => Judged >= Criterion - Equal;

    public bool Approaches => Judged >= Criterion - Policy.Approach - Equal;

    public bool IsSubstantial => Criterion is not null && Increase >= Policy.SubstantialIncrease - Equal;

    public bool IsImpacted => Approaches || IsSubstantial;

    public string Description =>
        Judged is null ? ""
        : !IsImpacted ? "none"
        : string.Join(
            " and ",
            new[]
            {
                Exceeds ? "exceeds"
                : Approaches ? "approaches"
                : null,
                IsSubstantial ? "substantial increase" : null,
            }.OfType<string>()
        );

    /// <summary>Receivers are matched by name with those of today.</summary>
    public static Impact[] Of(
        Site site,
        Outcome[] outcomes,
        IReadOnlyDictionary<string, double?>? existing,
        Policy policy
    ) =>
        [
            .. site.Receivers.Zip(outcomes, (receiver, outcome) =>
                new Impact(receiver, outcome, existing?.GetValueOrDefault(receiver.Name), policy)
            ),
        ];

    public static Dictionary<string, double?> ByName(Site site, Outcome[] outcomes) =>
        site.Receivers.Zip(outcomes).ToDictionary(pair => pair.First.Name, pair => pair.Second.Leq);

    /// <summary>Rounds the level as it is printed, to two decimals, so that a reader can repeat the result.</summary>
    private double? Judge(double? outdoors) =>
        outdoors - (Receiver.Category == ActivityCategory.D ? Receiver.IndoorReduction : 0) is not double level ? null
        : Policy.Decimals is int decimals
            ? (double)
                Math.Round(
                    Math.Round((decimal)level, 2, MidpointRounding.AwayFromZero),
                    decimals,
                    MidpointRounding.AwayFromZero
                )
        : level;
}
