using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Studies.Sweeps;

/// <summary>Turns the lists of a sweep into the settings of each alternative.</summary>
internal static class SweepPlan
{
    /// <summary>Each alternative holds a site, and each level a spectrum; these limits bound the memory.</summary>
    private const int MostAlternatives = 10_000;

    private const int MostLevels = 2_000_000;

    /// <summary>Millimetres. A depth at an end of the range may miss it by this after a change of unit.</summary>
    private const double DepthRoundingError = 1e-9;

    /// <summary>In a crossed sweep, the last list varies fastest.</summary>
    /// <exception cref="ArgumentException">The options vary nothing, or hold a bad value or name.</exception>
    /// <exception cref="StudyException">There would be too many alternatives.</exception>
    public static List<SweepSettings> Alternatives(Site site, SweepOptions options)
    {
        CheckValues(options);
        CheckNames(options.Roadways, site.Roadways, "roadway");
        CheckNames(options.Barriers, site.Barriers, "barrier");
        List<Axis> axes = Axes(options, site);
        if (axes.Count == 0)
        {
            throw new ArgumentException("There is nothing to vary; give at least one list of values.", nameof(options));
        }

        CheckSize(axes, options.OneAtATime, site.Receivers.Length);
        return options.OneAtATime ? OneAtATime(axes) : Crossed(axes);
    }

    /// <summary>An axis for each list that has values.</summary>
    private static List<Axis> Axes(SweepOptions options, Site site)
    {
        List<Axis> axes =
        [
            Axis.Of(options.Pavements, (settings, pavement) => settings with { Pavement = pavement }),
            Axis.Of(options.Ages, (settings, years) => settings with { Age = years }),
            Axis.Of(options.TextureDepths, (settings, depth) => settings with { TextureDepth = depth }),
            Axis.Of(options.PavementEfrs, (settings, efr) => settings with { PavementEfr = efr }),
            Axis.Of(options.Speeds, (settings, speed) => settings with { Speed = speed }),
            Axis.Of(options.VolumeFactors, (settings, factor) => settings with { VolumeFactor = factor }),
            Axis.Of(options.TruckShares, (settings, share) => settings with { TruckShare = share }),
            Axis.Of(options.Grounds, (settings, ground) => settings with { Ground = ground }),
            Axis.Of(options.BarrierHeights, (settings, height) => settings with { BarrierHeight = height }),
            .. WeatherAxes(options, site),
        ];
        return axes.FindAll(axis => axis.Count > 0);
    }

    private static Axis[] WeatherAxes(SweepOptions options, Site site)
    {
        static Axis Of<T>(ImmutableArray<T> values, Func<WeatherChoice, T, WeatherChoice> set) =>
            Axis.Of(values, (settings, value) => settings with { Weather = set(settings.Weather, value) });

        Axis speeds = Of(options.WindSpeeds, (weather, speed) => weather with { WindSpeed = speed });
        Axis directions = Of(options.WindDirections, (weather, from) => weather with { WindFrom = from });
        Axis stabilities = Of(options.Stabilities, (weather, stability) => weather with { Stability = stability });
        Axis gradients = Of(options.TemperatureGradients, (weather, rise) =>
            weather with
            {
                TemperatureGradient = rise,
            }
        );
        Axis layerings = stabilities.FollowedBy(gradients);

        // Where the site has no wind, neither half of one can be varied alone.
        bool isOneThing = !WeatherChoice.HasWind(site.Weather) && speeds.Count > 0 && directions.Count > 0;
        return isOneThing ? [speeds.CrossedWith(directions), layerings] : [speeds, directions, layerings];
    }

    private static List<SweepSettings> OneAtATime(List<Axis> axes) =>
        [.. axes.SelectMany(axis => axis.Vary(new SweepSettings()))];

    private static List<SweepSettings> Crossed(List<Axis> axes)
    {
        List<SweepSettings> alternatives = [new SweepSettings()];
        foreach (Axis axis in axes)
        {
            alternatives = [.. alternatives.SelectMany(axis.Vary)];
        }

        return alternatives;
    }

    private static void CheckSize(List<Axis> axes, bool oneAtATime, int receivers)
    {
        // The product of several long lists would overflow an integer.
        double combinations = 1;
        foreach (Axis axis in axes)
        {
            combinations *= axis.Count;
        }

        double count = oneAtATime ? axes.Sum(axis => axis.Count) : combinations;
        if (count > MostAlternatives || count * receivers > MostLevels)
        {
            throw new StudyException(
                Invariant($"{count:N0} options at {receivers:N0} receivers are past the limit of ")
                    + Invariant($"{MostAlternatives:N0} options and {MostLevels:N0} levels")
            );
        }
    }

    /// <summary>Speeds, heights and weather are checked later, with the sites that they are put in.</summary>
    private static void CheckValues(SweepOptions options)
    {
        Guard.NoNulls(options.Pavements, nameof(options.Pavements));
        Guard.NoNulls(options.Grounds, nameof(options.Grounds));
        foreach (double years in options.Ages)
        {
            Guard.NotNegative(years, nameof(options.Ages));
        }

        foreach (double depth in options.TextureDepths)
        {
            bool isCovered =
                depth >= TextureEffect.Finest - DepthRoundingError
                && depth <= TextureEffect.Coarsest + DepthRoundingError;
            if (!isCovered)
            {
                string range = Invariant($"from {TextureEffect.Finest} to {TextureEffect.Coarsest} mm");
                throw new ArgumentOutOfRangeException(nameof(options), depth, $"A texture depth must be {range}.");
            }
        }

        foreach (double efr in options.PavementEfrs)
        {
            Guard.Positive(efr, nameof(options.PavementEfrs));
        }

        foreach (double factor in options.VolumeFactors)
        {
            Guard.Positive(factor, nameof(options.VolumeFactors));
        }

        foreach (double share in options.TruckShares)
        {
            Guard.Between(share, 0, 1, nameof(options.TruckShares));
        }
    }

    private static void CheckNames(IEnumerable<string> chosen, IEnumerable<SiteObject> known, string kind)
    {
        if (chosen.Except(known.Select(item => item.Name)).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException($"The site has no {kind} '{unknown}'.");
        }
    }

    /// <summary>One thing that is varied.</summary>
    /// <param name="Count">The number of its values.</param>
    /// <param name="Vary">Makes a copy of some settings for each of the values.</param>
    private sealed record Axis(long Count, Func<SweepSettings, IEnumerable<SweepSettings>> Vary)
    {
        public static Axis Of<T>(ImmutableArray<T> values, Func<SweepSettings, T, SweepSettings> set) =>
            new(values.Length, settings => values.Select(value => set(settings, value)));

        public Axis FollowedBy(Axis other) =>
            new(Count + other.Count, settings => Vary(settings).Concat(other.Vary(settings)));

        public Axis CrossedWith(Axis other) =>
            new(Count * other.Count, settings => Vary(settings).SelectMany(other.Vary));
    }
}
