using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Studies;

/// <summary>A level, or the reason why there is none.</summary>
internal readonly record struct Outcome(Spectrum? Spectrum, string? Reason)
{
    public double? Leq => Spectrum?.Level;
}

/// <summary>Predicts several versions of a site. Those that differ only in traffic and emission are traced once.</summary>
internal static class Variants
{
    /// <summary>For each site, the outcome at each of its receivers.</summary>
    public static Outcome[][] Predict(
        IReadOnlyList<Site> sites,
        PredictionOptions options,
        CancellationToken cancellation
    )
    {
        var outcomes = new Outcome[sites.Count][];
        List<int[]> groups = Tracings(sites);
        foreach ((int done, int[] group) in groups.Index())
        {
            Array.ForEach(group, index => SiteCheck.ThrowIfInvalid(sites[index]));
            var simulation = new Simulation(
                [.. group.Select(index => sites[index])],
                options with
                {
                    Progress = new PartProgress(options.Progress, done, groups.Count),
                }
            );
            SiteEmission[] emissions =
            [
                .. simulation.Sites.Select(site => new Emitter(site, LanePath.Of(site)).At(null)),
            ];
            Outcome[][] byReceiver = simulation.Trace(
                (_, transfer) =>
                    Array.ConvertAll(emissions, emission =>
                        transfer.Total(emission) is { } total
                            ? new Outcome(total, null)
                            : new Outcome(null, Predictor.SilentHour)
                    ),
                (_, reason) => Array.ConvertAll(emissions, _ => new Outcome(null, reason)),
                cancellation
            );
            foreach ((int member, int index) in group.Index())
            {
                outcomes[index] = Array.ConvertAll(byReceiver, receiver => receiver[member]);
            }
        }

        return outcomes;
    }

    /// <summary>The indexes of the sites, in groups that can share a tracing.</summary>
    public static List<int[]> Tracings(IReadOnlyList<Site> sites)
    {
        List<List<int>> groups = [];
        for (int index = 0; index < sites.Count; index++)
        {
            if (groups.Find(group => SoundTravelsAlike(sites[group[0]], sites[index])) is { } alike)
            {
                alike.Add(index);
            }
            else
            {
                groups.Add([index]);
            }
        }

        return groups.ConvertAll(group => group.ToArray());
    }

    private static bool SoundTravelsAlike(Site a, Site b) =>
        (a.Ground, a.Air, a.Propagation, a.Elevation, a.Roadways.Length)
            == (b.Ground, b.Air, b.Propagation, b.Elevation, b.Roadways.Length)
        && a.Barriers.SequenceEqual(b.Barriers)
        && a.Roadways.Zip(b.Roadways, LieAlike).All(alike => alike)
        && (a with { Roadways = [], Barriers = [] }).Objects.SequenceEqual(
            (b with { Roadways = [], Barriers = [] }).Objects
        );

    private static bool LieAlike(Roadway a, Roadway b) =>
        (a.Pavement.Surface, a.OnStructure, a.LeftShoulder, a.RightShoulder)
            == (b.Pavement.Surface, b.OnStructure, b.LeftShoulder, b.RightShoulder)
        && (a.Path == b.Path || a.Path.SequenceEqual(b.Path))
        && a.Lanes.Select(lane => lane.Width).SequenceEqual(b.Lanes.Select(lane => lane.Width))
        && a.Stretches.Select(Shape).SequenceEqual(b.Stretches.Select(Shape));

    private static object Shape(RoadStretch stretch) =>
        (stretch.From, stretch.To, stretch.OnStructure, stretch.Pavement?.Surface);
}
