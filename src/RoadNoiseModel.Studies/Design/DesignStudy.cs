using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Studies.Design;

/// <summary>Chooses buildable walls that pass a policy, or judges walls as they are drawn.</summary>
public static class DesignStudy
{
    /// <summary>The work of predicting the existing site, where that of one design is 1.</summary>
    private const double ExistingWeight = 0.1;

    private const string HeightsExample = "heights 8 ft to 24 ft step 2 ft";

    /// <summary>
    /// Chooses a height, or none, for each segment of the barriers that have design heights. Each wall is judged alone,
    /// by its own receivers. Of the walls that pass, it takes the one that benefits the most impacted dwellings, and
    /// then the cheapest. If none passes, it takes the nearest.
    /// </summary>
    /// <param name="site">The site to design for. Its other barriers stay as they are.</param>
    /// <param name="policy">What counts as an impact and a benefit, and what a wall may cost.</param>
    /// <param name="options">The existing site, the pavements to design for, and limits on the walls.</param>
    /// <param name="progress">Told how far the work is.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// A site is not valid, two existing receivers have one name, or the options name a barrier that the site lacks.
    /// </exception>
    /// <exception cref="StudyException">
    /// No barrier has design heights, there are too many segments, only some of the walls have a price, or the
    /// chosen wind lacks a speed or a direction.
    /// </exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static DesignResult Run(
        Site site,
        Policy policy,
        DesignOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        SiteCheck.ThrowIfInvalid(Guard.NotNull(site));
        ArgumentNullException.ThrowIfNull(policy);
        options ??= new DesignOptions();
        cancellation.ThrowIfCancellationRequested();
        var weather = JudgedWeather.Of([site], options.Existing, options.Weather);
        bool isToday = ReferenceEquals(options.Existing, site);
        Site? existing = options.Existing?.AsJudged(options.Weather);
        site = SiteCheck.ThrowIfInvalid(site.AsJudged(options.Weather));
        Site proposed = options.ChecksOnly ? WithCheckedWallsProposed(site, options.Barrier) : site;
        ThrowIfNothingIsProposed(proposed, options.Barrier);

        Pavement?[] pavements = options.Pavements.IsEmpty ? [null] : [.. options.Pavements];
        var stages = new StudyStages(progress, totalWeight: ExistingWeight + pavements.Length);
        PredictionOptions forExisting = stages.Begin("predicting today's levels", options.Prediction, ExistingWeight);
        ExistingLevels? today = options.Today;
        if (today is null && !(isToday && options.Pavements.IsEmpty))
        {
            today = ExistingLevels.Predict(isToday ? proposed : existing, forExisting, cancellation);
        }

        var designer = new SiteDesigner(policy, options, stages, cancellation);
        ImmutableArray<WallDesign> designs =
        [
            .. pavements.Select(pavement =>
                designer.Design(proposed, pavement, unabated => today ?? new ExistingLevels(site, unabated))
            ),
        ];
        stages.Finish();
        return new DesignResult(designs, policy, options) { Weather = weather };
    }

    /// <summary>Whether a site has a barrier with heights to choose from, and so can be designed for.</summary>
    public static bool CanDesign(Site site) => Guard.NotNull(site).Barriers.Any(wall => wall.IsProposed);

    /// <summary>Whether a wall to be designed has a price, so that a budget is money and not an area.</summary>
    public static bool IsPriced(Site site) =>
        Guard.NotNull(site).Barriers.Any(wall => wall.IsProposed && wall.PricePerSquareMetre is not null);

    private static void ThrowIfNothingIsProposed(Site site, string? name)
    {
        if (name is not null && Named(site, name) is { IsProposed: false } wall)
        {
            throw new StudyException($"{wall.Label} has no heights to choose from; add to it: {HeightsExample}");
        }

        if (!CanDesign(site))
        {
            throw new StudyException($"no barrier has heights to choose from; add to one: {HeightsExample}");
        }
    }

    private static NoiseBarrier Named(Site site, string name) =>
        site.Barriers.FirstOrDefault(wall => wall.Name == name)
        ?? throw new ArgumentException($"The site has no barrier '{name}'.");

    /// <summary>
    /// A wall without design heights can be checked too: the one that is named; or, if no wall has any, those with a
    /// price or an area to serve, or the only one.
    /// </summary>
    private static Site WithCheckedWallsProposed(Site site, string? name)
    {
        bool IsChecked(NoiseBarrier wall) =>
            name is null
                ? !CanDesign(site)
                    && (wall.PricePerSquareMetre is not null || !wall.Serves.IsEmpty || site.Barriers.Length == 1)
                : wall.Name == name
                    || wall.Serves.Intersect(Named(site, name).Serves, StringComparer.OrdinalIgnoreCase).Any();

        // A wall with design heights is not draped over elevation grids, so it must take its shape first.
        NoiseBarrier[] walls = [.. Placement.Place(site).Barriers.Where(wall => !wall.IsProposed && IsChecked(wall))];
        if (walls.Length == 0 && name is null && !CanDesign(site))
        {
            throw new StudyException(
                $"no barrier is marked as the one to check; name it, or add to it: {HeightsExample}"
            );
        }

        return DesignSite.With(site, Array.ConvertAll(walls, wall => wall with { DesignHeights = [wall.Height] }));
    }
}
