using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Sweeps;

/// <summary>One value of something that is varied: how it is shown, and what it does to a site.</summary>
internal sealed record Setting(object Label, Func<Site, Site> Apply);

/// <summary>One combination of settings, and its outcome at each receiver.</summary>
/// <param name="Labels">For each axis its setting, or null where it is left as in the base.</param>
/// <param name="Site">The site that results.</param>
/// <param name="Outcomes">In the order of the receivers.</param>
/// <param name="Changes">The level less the base's, in decibels.</param>
internal sealed record SweepOption(object?[] Labels, Site Site, Outcome[] Outcomes, double?[] Changes)
{
    public double? MeanChange { get; } = Changes.Average();

    /// <summary>1 for the lowest mean change.</summary>
    public int Rank { get; init; }
}

/// <summary>The levels of a site under every combination of some settings.</summary>
internal sealed record Sweep(Site Base, Outcome[] BaseOutcomes, SweepOption[] Options)
{
    public const int MostOptions = 10_000,
        MostLevels = 2_000_000;

    /// <summary>Crosses the axes, or varies one at a time. Settings are applied in the order of the axes.</summary>
    public static Sweep Run(
        Site site,
        IReadOnlyList<Setting[]> axes,
        bool crossed,
        PredictionOptions options,
        CancellationToken cancellation
    )
    {
        double count = crossed
            ? axes.Aggregate(1.0, (product, axis) => product * axis.Length)
            : axes.Sum(axis => axis.Length);
        if (count > MostOptions || count * site.Receivers.Length > MostLevels)
        {
            throw new StudyException(
                FormattableString.Invariant(
                    $"{count:N0} options at {site.Receivers.Length:N0} receivers are past the limit of {MostOptions:N0} options and {MostLevels:N0} levels"
                )
            );
        }

        site = Placement.Place(site);
        Setting?[][] choices = crossed
            ? axes.Aggregate(new Setting?[][] { [] }, (sofar, axis) =>
                [.. sofar.SelectMany(_ => axis, (first, next) => (Setting?[])[.. first, next])]
            )
            :
            [
                .. axes.SelectMany(
                    (axis, varied) =>
                        axis.Select(setting => axes.Select((_, i) => i == varied ? setting : null).ToArray())
                ),
            ];
        Site[] sites =
        [
            .. choices.Select(choice =>
                choice.Aggregate(site, (changed, setting) => setting?.Apply(changed) ?? changed)
            ),
        ];
        Outcome[][] outcomes = Variants.Predict([site, .. sites], options, cancellation);
        SweepOption[] results =
        [
            .. choices.Select(
                (choice, i) =>
                    new SweepOption(
                        [.. choice.Select(setting => setting?.Label)],
                        sites[i],
                        outcomes[i + 1],
                        [.. outcomes[i + 1].Zip(outcomes[0], (changed, before) => changed.Leq - before.Leq)]
                    )
            ),
        ];
        foreach (
            (int place, int index) in Enumerable
                .Range(0, results.Length)
                .OrderBy(i => results[i].MeanChange ?? double.PositiveInfinity)
                .ToArray()
                .Index()
        )
        {
            results[index] = results[index] with { Rank = place + 1 };
        }

        return new Sweep(site, outcomes[0], results);
    }
}
