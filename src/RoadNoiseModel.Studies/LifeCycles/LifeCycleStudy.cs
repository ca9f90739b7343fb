using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;
using static System.FormattableString;

namespace RoadNoiseModel.Studies.LifeCycles;

/// <summary>Weighs quieter pavement, walls, or both, by their levels and costs over a period of years.</summary>
public static class LifeCycleStudy
{
    /// <summary>Each level holds a spectrum; this bounds the memory.</summary>
    private const int MostLevels = 2_000_000;

    /// <summary>Predicts and judges each option in each year. The ages of one pavement share a tracing.</summary>
    /// <param name="site">The site, with every barrier that an option builds.</param>
    /// <param name="plan">The period, the rates and the options.</param>
    /// <param name="policy">What counts as an impact and a benefit.</param>
    /// <param name="options">The existing site, and how to predict.</param>
    /// <param name="progress">Told how far the study has come, from any thread.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="ArgumentException">A site has a fault, or two of its receivers have one name.</exception>
    /// <exception cref="StudyException">
    /// An option names what the site lacks, a wall has no height or cost, a pavement would be older than its data, or
    /// there would be over 2,000,000 levels.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static LifeCycleResult Run(
        Site site,
        LifeCycle plan,
        Policy policy,
        LifeCycleOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(policy);
        options ??= new LifeCycleOptions();
        Site placed = Placement.Place(SiteCheck.ThrowIfInvalid(Guard.NotNull(site).AsJudged(options.Weather)));
        ReceiverNames.ThrowIfRepeated(placed);
        OptionSites[] courses = [.. BaselineFirst(plan).Select(option => new OptionSites(placed, plan, option))];
        CheckSize(courses.Length, plan.Years, placed.Receivers.Length);

        Site[] sites = [.. courses.SelectMany(course => course.ByYear).Distinct()];
        var stages = new StudyStages(progress, totalWeight: 1 + courses.Length);
        PredictionOptions forExisting = stages.Begin("predicting today's levels", options.Prediction);
        Site? today = options.Existing?.AsJudged(options.Weather);
        ExistingLevels existing = ExistingLevels.Predict(today, forExisting, cancellation);
        PredictionOptions forOptions = stages.Begin("predicting the options", options.Prediction, courses.Length);
        Dictionary<Site, ImmutableArray<Outcome>> outcomes = LoudestHours
            .Outcomes(sites, forOptions, cancellation)
            .ToDictionary(predicted => predicted.Site, predicted => predicted.AtReceivers);

        ImmutableArray<Impact> Judge(OptionSites course, int year)
        {
            double factor = course.TrafficFactor(year);
            Outcome[] grown = [.. outcomes[course.ByYear[year]].Select(outcome => outcome.Times(factor))];
            return existing.Judge(placed, grown, policy);
        }

        int[] years = [.. Enumerable.Range(0, plan.Years + 1)];
        ImmutableArray<Impact>[] baseline = [.. years.Select(year => Judge(courses[0], year))];
        OptionYear YearOf(OptionSites course, int year) =>
            new(year, course.AgeIn(year), course.TrafficFactor(year), Judge(course, year), baseline[year]);

        OptionResult ResultOf(OptionSites course) =>
            new(course.Option, [.. years.Select(year => YearOf(course, year))], Payments.Of(course, plan));

        var result = new LifeCycleResult(plan, [.. courses.Select(ResultOf)])
        {
            Notes = [.. Notes(courses), .. ImpactWarnings.UntestedIncrease(baseline[0])],
            Weather = JudgedWeather.Of([site], options.Existing, options.Weather),
        };
        stages.Finish();
        return result;
    }

    private static AbatementOption[] BaselineFirst(LifeCycle plan)
    {
        AbatementOption[] baselines = [.. plan.Options.Where(option => option.IsBaseline)];
        if (plan.Options.IsEmpty || baselines.Length > 1)
        {
            throw new StudyException("a life cycle needs at least one option, and at most one baseline");
        }

        AbatementOption baseline = baselines.FirstOrDefault(new AbatementOption { Name = AbatementOption.NoChange });
        AbatementOption[] all = [baseline, .. plan.Options.Where(option => !option.IsBaseline)];
        if (all.GroupBy(option => option.Name).FirstOrDefault(alike => alike.Count() > 1) is { } repeated)
        {
            throw new StudyException($"two options are named '{repeated.Key}'; rename one, or make it the 'baseline'");
        }

        return all;
    }

    private static void CheckSize(int options, int years, int receivers)
    {
        double levels = (double)options * (years + 1) * Math.Max(1, receivers);
        if (levels > MostLevels)
        {
            throw new StudyException(
                Invariant($"this makes {levels:N0} levels, which is past the limit of {MostLevels:N0}")
            );
        }
    }

    private static IEnumerable<string> Notes(OptionSites[] courses) =>
        courses
            .SelectMany(course => course.Notes)
            .Concat(PavementOrigins.Notes(courses.SelectMany(course => course.Pavements)));
}

/// <summary>How a life cycle is predicted.</summary>
public sealed record LifeCycleOptions
{
    /// <summary>
    /// The site today, whose receivers are matched by name. Without it, only their stated levels are known.
    /// </summary>
    public Site? Existing { get; init; }

    /// <summary>
    /// The weather to judge in. With null, the default, the air is still whatever the sites state, as Federal practice
    /// requires.
    /// </summary>
    public WeatherChoice? Weather { get; init; }

    /// <summary>The precision and threads of the predictions.</summary>
    public PredictionOptions Prediction
    {
        get;
        init => field = Guard.NotNull(value, nameof(Prediction));
    } = new();
}
