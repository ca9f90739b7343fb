using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>How a long-term study is run.</summary>
public sealed record LongTermOptions
{
    /// <summary>
    /// Whether every hour has the design hour's traffic, even if the site gives all 24. The levels then differ by the
    /// weather alone.
    /// </summary>
    public bool DesignHourOnly { get; init; }

    /// <summary>How each class of weather is predicted.</summary>
    public PredictionOptions Prediction { get; init; } = new();
}

/// <summary>
/// Gives each receiver's level, and its range, over a long record of weather. A receiver is traced only in still air
/// and in a few classes of refraction, however long the record is. Each hour's level is made up from those.
/// </summary>
public static class LongTermStudy
{
    /// <summary>Predicts the site in each weather of the record, which takes the place of the site's own.</summary>
    /// <param name="site">The site. Its air's temperature and humidity hold for all hours.</param>
    /// <param name="weather">Hourly weather, or a wind rose.</param>
    /// <param name="options">Which traffic to take, and how to predict.</param>
    /// <param name="progress">Told how far the study has come, from any thread.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="ArgumentException">The site has a fault, or the record is empty.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static LongTermResult Run(
        Site site,
        WeatherRecord weather,
        LongTermOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(weather);
        if (weather.Spells.IsDefaultOrEmpty || weather.Spells.Any(spell => spell?.Weather is null))
        {
            throw new ArgumentException("The record must have spells, and each its weather.", nameof(weather));
        }

        options ??= new LongTermOptions();
        var stages = new StudyStages(progress);
        PredictionOptions prediction = stages.Begin("tracing receivers in each class of weather", options.Prediction);
        var placed = PlacedSite.Of(site with { Weather = null });
        bool byHour = !options.DesignHourOnly && placed.Emitter.Hours.Known.Length == TrafficHours.HoursInADay;
        var situations = new Situations(weather, byHour);
        var profiles = new PathProfiles(placed.Site, situations, cancellation);
        var classes = new RefractionClasses(profiles.Kinds);
        var simulation = new Simulation(placed, prediction);

        // The design hour is listed as hour 0, as it is among the situations.
        List<HourGroup> traffic = byHour
            ? HourGroup.Of(placed).FindAll(group => group.Emissions.Count > 0)
            : [new HourGroup(placed.Steering, new() { [0] = placed.Emission })];
        List<SourceLanes> lanes = traffic.ConvertAll(group => new SourceLanes(simulation.Scene, group.Steering));
        Site[] inClasses = [.. classes.Profiles.Select(profile => WithProfile(placed.Site, profile))];
        var budget = ErrorBudget.Of(prediction.Precision);

        // For each group of hours, a tracer for each class.
        ReceiverTracer[][] NewTracers() =>
            [
                .. lanes.Select(sources =>
                    Array.ConvertAll(inClasses, inClass => new ReceiverTracer(
                        simulation.Scene,
                        inClass,
                        sources,
                        budget
                    ))
                ),
            ];

        LongTermLevel Hear(Tools tools, Receiver receiver)
        {
            foreach ((HourGroup group, ReceiverTracer[] tracers) in traffic.Zip(tools.Tracers))
            {
                Transfer[] transfers = Array.ConvertAll(tracers, tracer => tracer.Trace(Listener.At(receiver)));
                foreach ((int hour, SiteEmission emission) in group.Emissions)
                {
                    tools.Mixer.Mix(hour, transfers, emission, tools.Levels);
                }
            }

            return tools.Levels.Summary(receiver);
        }

        LongTermLevel[] levels = simulation.Visit(
            () =>
                new Tools(NewTracers(), new ClassMixer(situations, profiles, classes), new SituationLevels(situations)),
            Hear,
            (receiver, reason) => new LongTermLevel(receiver) { Reason = reason },
            cancellation
        );
        stages.Finish();
        return new LongTermResult(weather, [.. levels]) { HasHourlyTraffic = byHour, Classes = [.. classes.Profiles] };
    }

    /// <summary>The site with one profile for all paths, whichever way they run.</summary>
    private static Site WithProfile(Site site, SoundProfile profile) =>
        profile.IsStill
            ? site
            : site with
            {
                Atmosphere = new Atmosphere(
                    WindLog: 0,
                    WindLinear: 0,
                    Toward: null,
                    profile.LogGradient,
                    profile.LinearGradient,
                    profile.Turbulence
                ),
            };

    /// <summary>What one thread works with.</summary>
    private sealed record Tools(ReceiverTracer[][] Tracers, ClassMixer Mixer, SituationLevels Levels);
}
