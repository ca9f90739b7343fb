using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Studies.LifeCycles;

/// <summary>The levels, benefits and costs of each option.</summary>
public sealed record LifeCycleResult
{
    internal LifeCycleResult(LifeCycle plan, ImmutableArray<OptionResult> options)
    {
        Plan = plan;
        Options = options;
    }

    /// <summary>What was weighed.</summary>
    public LifeCycle Plan { get; }

    /// <summary>The baseline, and then the other options in order.</summary>
    public ImmutableArray<OptionResult> Options { get; }

    /// <summary>The option from which benefits are measured.</summary>
    public OptionResult Baseline => Options[0];

    /// <summary>Sentences on what was assumed.</summary>
    public ImmutableArray<string> Notes { get; internal init; } = [];

    /// <summary>Sentences on where it departs from Federal practice.</summary>
    public ImmutableArray<string> Warnings => [.. Weather.Warnings];

    internal JudgedWeather Weather { get; init; } = JudgedWeather.None;
}

/// <summary>One option over the whole period. Counts are of dwellings.</summary>
public sealed record OptionResult
{
    internal OptionResult(AbatementOption option, ImmutableArray<OptionYear> years, ImmutableArray<Payment> payments)
    {
        Option = option;
        Years = years;
        Payments = payments;
        WorstYear = years
            .OrderByDescending(year => year.Impacted)
            .ThenBy(year => year.Benefited)
            .ThenByDescending(year => year.MeanLeq)
            .First();
    }

    /// <summary>The option.</summary>
    public AbatementOption Option { get; }

    /// <summary>The opening, and then the end of each year.</summary>
    public ImmutableArray<OptionYear> Years { get; }

    /// <summary>The year with the most impacted; then with the fewest benefited; then the loudest.</summary>
    public OptionYear WorstYear { get; }

    /// <summary>Those that are benefited in every year.</summary>
    public double BenefitedThroughout =>
        WorstYear
            .Receivers.Index()
            .Where(receiver => Years.All(year => year.Receivers[receiver.Index].IsBenefited))
            .Sum(receiver => receiver.Item.Impact.Receiver.Dwellings);

    /// <summary>What it spends, in order of year.</summary>
    public ImmutableArray<Payment> Payments { get; }

    /// <summary>The sum of the payments' present values.</summary>
    public double PresentCost => Payments.Sum(payment => payment.PresentValue);

    /// <summary>The present cost for each that is benefited in the worst year; null if none is.</summary>
    public double? CostPerBenefited => WorstYear.Benefited > 0 ? PresentCost / WorstYear.Benefited : null;
}

/// <summary>One option at the end of one year, before any resurfacing that is then due.</summary>
public sealed record OptionYear
{
    internal OptionYear(
        int year,
        int age,
        double trafficFactor,
        ImmutableArray<Impact> impacts,
        ImmutableArray<Impact> baseline
    )
    {
        Year = year;
        Age = age;
        TrafficFactor = trafficFactor;
        Receivers = [.. impacts.Zip(baseline, (impact, without) => new YearLevel(impact, without))];
    }

    /// <summary>The year; 0 for the opening.</summary>
    public int Year { get; }

    /// <summary>Years since the opening, or since the last resurfacing.</summary>
    public int Age { get; }

    /// <summary>The volumes over those that the site states.</summary>
    public double TrafficFactor { get; }

    /// <summary>Each of the site's receivers, in order.</summary>
    public ImmutableArray<YearLevel> Receivers { get; }

    /// <summary>The dwellings that are impacted with this option.</summary>
    public double Impacted => Dwellings(level => level.Impact.IsImpacted);

    /// <summary>The dwellings that it benefits, impacted or not.</summary>
    public double Benefited => Dwellings(level => level.IsBenefited);

    /// <summary>The arithmetic mean of the receivers' levels in dBA; null if none has one.</summary>
    public double? MeanLeq => Receivers.Average(level => level.Impact.Outcome.Leq);

    private double Dwellings(Func<YearLevel, bool> counts) =>
        Receivers.Where(counts).Sum(level => level.Impact.Receiver.Dwellings);
}

/// <summary>One receiver with one option in one year.</summary>
public sealed record YearLevel
{
    internal YearLevel(Impact impact, Impact baseline)
    {
        var abatement = new Abatement(baseline, impact.Outcome);
        Impact = impact;
        Reduction = abatement.InsertionLoss;
        IsBenefited = abatement.IsBenefited;
    }

    /// <summary>Its level, and whether that is an impact.</summary>
    public Impact Impact { get; }

    /// <summary>The baseline's level in the same year less this one, in decibels; null where there is none.</summary>
    public double? Reduction { get; }

    /// <summary>Whether its land use has a criterion, and the reduction is the policy's benefit or more.</summary>
    public bool IsBenefited { get; }
}
