using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Impacts;

/// <summary>Whether a receiver is impacted under 23 CFR 772.</summary>
public sealed record Impact
{
    /// <summary>Decibels. Levels that differ by less are equal but for the rounding of binary fractions.</summary>
    private const double RoundingError = 1e-9;

    /// <summary>The decimals with which levels are printed.</summary>
    private const int PrintedDecimals = 2;

    internal Impact(Receiver receiver, Outcome outcome, double? existing, Policy policy)
    {
        Receiver = receiver;
        Outcome = outcome;
        Existing = existing;
        Policy = policy;
    }

    /// <summary>The receiver.</summary>
    public Receiver Receiver { get; }

    /// <summary>Its level outdoors, in its loudest hour.</summary>
    public Outcome Outcome { get; }

    /// <summary>Its Leq outdoors today in dBA: as stated, modelled or measured, in that order; or null.</summary>
    public double? Existing { get; }

    /// <summary>The state's choices, by which it is judged.</summary>
    public Policy Policy { get; }

    /// <summary>
    /// Its own noise abatement criterion, or that of its activity category, as an hourly Leq in dBA (23 CFR 772,
    /// Table 1). Categories F and G have none, and so are never impacted.
    /// </summary>
    public double? Criterion =>
        Receiver.Criterion
        ?? Receiver.Category switch
        {
            ActivityCategory.A => 57,
            ActivityCategory.B or ActivityCategory.C => 67,
            ActivityCategory.D => 52,
            ActivityCategory.E => 72,
            _ => null,
        };

    /// <summary>The level in dBA that is judged: rounded as the policy says, and indoors for category D.</summary>
    public double? Judged => AsJudged(Outcome.Leq);

    /// <summary>The judged level less the existing one, treated alike, in decibels; null if either is absent.</summary>
    public double? Increase => Judged - (IsToday ? Judged : AsJudged(Existing));

    /// <summary>Whether the judged level is at or above the criterion.</summary>
    public bool Exceeds => Judged >= Criterion - RoundingError;

    /// <summary>Whether the judged level approaches the criterion, as the policy defines that, or exceeds it.</summary>
    public bool Approaches => Judged >= Criterion - Policy.Approach - RoundingError;

    /// <summary>Whether the receiver has a criterion, and an increase that the policy calls substantial.</summary>
    public bool IsSubstantial => Criterion is not null && Increase >= Policy.SubstantialIncrease - RoundingError;

    /// <summary>Whether the level approaches or exceeds the criterion, or increases substantially.</summary>
    public bool IsImpacted => Approaches || IsSubstantial;

    /// <summary>
    /// The impact in words, such as "approaches", "exceeds and substantial increase" or "none". It is empty where
    /// there is no level.
    /// </summary>
    public string Description
    {
        get
        {
            if (Judged is null)
            {
                return "";
            }

            List<string> kinds = [];
            if (Approaches)
            {
                kinds.Add(Exceeds ? "exceeds" : "approaches");
            }

            if (IsSubstantial)
            {
                kinds.Add("substantial increase");
            }

            return kinds.Count == 0 ? "none" : string.Join(" and ", kinds);
        }
    }

    /// <summary>Whether the level is itself of the existing road.</summary>
    internal bool IsToday { get; init; }

    /// <summary>The existing level as it is judged, from which <see cref="Increase"/> is measured.</summary>
    internal double? JudgedExisting => AsJudged(Existing);

    /// <summary>Whether that level approaches or exceeds the criterion.</summary>
    internal bool ApproachesToday => JudgedExisting >= Criterion - Policy.Approach - RoundingError;

    /// <summary>The least level that is an impact, before it is rounded; null if there is no criterion.</summary>
    internal double? Threshold
    {
        get
        {
            double? judged = Criterion - Policy.Approach;
            if (judged is not double level || Policy.Decimals is not int decimals)
            {
                return judged;
            }

            double step = Math.Pow(10, -decimals);
            return (Math.Ceiling((level - RoundingError) / step) - 0.5) * step;
        }
    }

    private double? AsJudged(double? outdoors)
    {
        if (outdoors is not double level)
        {
            return null;
        }

        if (Receiver.Category == ActivityCategory.D)
        {
            level -= Receiver.IndoorReduction;
        }

        if (Policy.Decimals is not int decimals)
        {
            return level;
        }

        // Rounding starts from the level as it is printed, so that a reader of the table can repeat the result.
        decimal printed = Math.Round((decimal)level, PrintedDecimals, MidpointRounding.AwayFromZero);
        return (double)Math.Round(printed, decimals, MidpointRounding.AwayFromZero);
    }
}
