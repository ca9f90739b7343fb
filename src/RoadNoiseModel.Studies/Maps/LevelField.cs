using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>The level at one height above the ground anywhere on a site, or the difference between two sites.</summary>
internal sealed class LevelField
{
    private readonly Length height;
    private readonly (
        Simulation Simulation,
        Func<Vec2, double> Ground,
        (SiteEmission Emission, int Sign)[] Terms
    )[] tracings;
    private readonly Sightline[] breaks;
    private readonly BoxTree breakTree;

    /// <summary>The level of the site, less that of <paramref name="minus"/> if it is given.</summary>
    public LevelField(Site site, Site? minus, Length height, PredictionOptions options)
    {
        Site[] sites = minus is null ? [site] : [site, minus];
        this.height = height;
        tracings =
        [
            .. Variants
                .Tracings(sites)
                .Select(group =>
                    (
                        Group: group,
                        Simulation: new Simulation(
                            [.. group.Select(i => SiteCheck.ThrowIfInvalid(sites[i]))],
                            options with
                            {
                                Progress = null,
                            }
                        )
                    )
                )
                .Select(t =>
                    (
                        t.Simulation,
                        Placement.Surface(sites[t.Group[0]]),
                        t.Simulation.Sites.Select(
                                (one, i) => (new Emitter(one, LanePath.Of(one)).At(null), t.Group[i] == 0 ? 1 : -1)
                            )
                            .ToArray()
                    )
                ),
        ];
        breaks =
        [
            .. tracings
                .SelectMany(tracing => Breaks(tracing.Simulation))
                .SelectMany(line => line.Zip(line.Skip(1), (a, b) => new Sightline(a, b))),
        ];
        breakTree = new BoxTree(
            Array.ConvertAll(breaks, line => Box.Around(line.Origin, line.Origin + (line.Direction * line.Length)))
        );
        IsRough = sites.Any(one => one.Elevation is not null);
    }

    /// <summary>Whether the ground can change anywhere, and not only at lines.</summary>
    public bool IsRough { get; }

    /// <summary>Decibels; NaN where there is no level.</summary>
    public float[] At(IReadOnlyList<Vec2> places, CancellationToken cancellation)
    {
        var values = new double[places.Count];
        foreach (
            (Simulation simulation, Func<Vec2, double> ground, (SiteEmission Emission, int Sign)[] terms) in tracings
        )
        {
            double[] part = simulation.Each(
                places.Count,
                simulation.NewTracer,
                (tracer, i) =>
                    new Receiver
                    {
                        Name = "",
                        Position = new SitePoint(places[i].X, places[i].Y, ground(places[i])),
                        Height = height,
                    }
                        is var receiver
                    && simulation.WhyNoLevel(receiver) is null
                    && tracer.Trace(Listener.At(receiver)) is var transfer
                        ? terms.Sum(term => term.Sign * transfer.Total(term.Emission)?.Level ?? double.NaN)
                        : double.NaN,
                cancellation
            );
            values = [.. values.Zip(part, (sum, term) => sum + term)];
        }

        return Array.ConvertAll(values, value => (float)value);
    }

    /// <summary>Whether a lane, an obstacle or a break of slope lies in a box, so that the level may jump there.</summary>
    public bool Breaks(Box box, Buffer<int> found)
    {
        breakTree.Search(box, found);
        foreach (int index in found.Items)
        {
            if (breaks[index].Touches(box))
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<Vec2[]> Breaks(Simulation simulation) =>
        simulation
            .Scene.Lanes.Select(lane => Array.ConvertAll(lane.Points, point => point.Plan))
            .Concat(
                simulation
                    .Site.Objects.Where(item => item is not (Roadway or Receiver))
                    .Select(item =>
                        item.Points.Concat(item.Points.Take(item is AreaObject ? 1 : 0))
                            .Select(point => point.Plan)
                            .ToArray()
                    )
            );
}
