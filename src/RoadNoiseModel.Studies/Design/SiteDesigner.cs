using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Studies.Design;

/// <summary>Designs or checks each system of walls on one site, and then predicts them together.</summary>
internal sealed class SiteDesigner(
    Policy policy,
    DesignOptions options,
    StudyStages stages,
    CancellationToken cancellation
)
{
    // Rough shares of the work, which add up to 1.
    private const double UnabatedShare = 0.1;
    private const double WallsShare = 0.78;
    private const double TogetherShare = 0.12;

    /// <param name="given">The site, with its proposed walls.</param>
    /// <param name="pavement">A pavement for every roadway, or null.</param>
    /// <param name="existing">Gives today's levels, from those of this site with no wall.</param>
    public WallDesign Design(Site given, Pavement? pavement, Func<Outcome[], ExistingLevels> existing)
    {
        Site paved = pavement is null ? given : given.Paved(pavement);
        WallSystem[] systems = WallSystem.Of(paved, options);
        IProgress<double> progress = stages.Begin("predicting without the walls", UnabatedShare);
        var site = new DesignSite(paved, options.Prediction, cancellation);
        var unabated = new UnabatedSite(site, systems, existing, policy, progress);

        WallSystem[] asked = Array.FindAll(systems, system => system.IsAskedFor);
        SystemDesigner DesignerOf(WallSystem system)
        {
            bool isPriced = system.Drawn[0].PricePerSquareMetre is not null;
            var judge = new WallJudge(unabated.MembersOf(system), policy, options.Margin, isPriced);
            return new SystemDesigner(
                site,
                system,
                judge,
                options,
                (name, share) => stages.Begin(name, share * WallsShare / asked.Length),
                cancellation
            );
        }

        SystemDesigner[] designers = Array.ConvertAll(asked, DesignerOf);
        JudgedWall[] alone = options.ChecksOnly
            ? Array.ConvertAll(designers, one => one.Check())
            : DesignWithinBudget(designers);

        NoiseBarrier[] walls = [.. alone.SelectMany(wall => wall.Barriers)];
        progress = stages.Begin("predicting with all the walls", TogetherShare);
        Outcome[] outcomes =
            WallSize.Of(walls).Area > 0
                ? site.Predict(walls, site.AllReceivers, progress)
                : [.. unabated.Impacts.Select(one => one.Outcome)];
        ImmutableArray<Abatement> receivers =
        [
            .. unabated.Impacts.Select(
                (impact, index) => new Abatement(impact, outcomes[index]) { Wall = unabated.OwnerOf(index)?.Name }
            ),
        ];
        var trials = new WeatherTrials(site, walls, receivers, options);
        JudgedWall AmongOthers(JudgedWall wall, SystemDesigner designer) =>
            wall with
            {
                Together = designer.VerdictFrom(outcomes, [.. wall.Barriers]),
                Reflection = wall.Verdict.Area > 0 ? Reflections.Of(site, wall, receivers) : null,
                Downwind = trials.Of(wall),
            };

        HashSet<string> designed = [.. asked.SelectMany(system => system.Designed).Select(wall => wall.Name)];
        Site built = DesignSite.With(paved, walls);
        return new WallDesign(pavement, built, [.. alone.Zip(designers, AmongOthers)], receivers)
        {
            Walls = [.. built.Barriers.Where(wall => designed.Contains(wall.Name))],
        };
    }

    /// <summary>What one system leaves of its share passes on to the next.</summary>
    private JudgedWall[] DesignWithinBudget(SystemDesigner[] designers)
    {
        double left = options.Budget ?? double.PositiveInfinity;
        double[] shares = options.Budget is double budget
            ? BudgetShares.Of(Array.ConvertAll(designers, designer => designer.Front.Pool), budget)
            : new double[designers.Length];
        List<JudgedWall> walls = [];
        foreach ((int index, SystemDesigner designer) in designers.Index())
        {
            JudgedWall wall = designer.Design(budget: left - shares.Skip(index + 1).Sum());
            left -= WallSize.Of(wall.Barriers).Cost;
            walls.Add(wall);
        }

        return [.. walls];
    }
}
