using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>A site whose level is added to a <see cref="LevelField"/>, or taken from it.</summary>
internal sealed record FieldTerm(Site Site, bool IsSubtracted);

/// <summary>The terms of a field whose sites differ only in traffic and emission, and so share one tracing.</summary>
internal sealed class FieldTracing
{
    private readonly FieldTerm[] terms;
    private readonly Length height;
    private readonly Simulation simulation;
    private readonly Func<Vec2, double> groundElevation;

    /// <summary>One for each term.</summary>
    private readonly SiteEmission[] emissions;

    public FieldTracing(SharedTracing shared, FieldTerm[] terms, Length height, PredictionOptions options)
    {
        this.terms = terms;
        this.height = height;

        // Places come in many small batches, so the caller reports the progress.
        simulation = new Simulation(shared.Leader, options with { Progress = null });
        groundElevation = Placement.Surface(terms[0].Site);
        emissions = shared.Emissions();
    }

    /// <summary>The sum of the terms at each place, in decibels; NaN where one of them has no level.</summary>
    public double[] At(IReadOnlyList<Vec2> places, CancellationToken cancellation) =>
        simulation.Each(places.Count, simulation.NewTracer, (tracer, i) => At(places[i], tracer), cancellation);

    /// <summary>The lanes, and the lines and outlines of all that stands on the ground or shapes it.</summary>
    public IEnumerable<Vec2[]> BreakLines()
    {
        foreach (LanePath lane in simulation.Scene.Lanes)
        {
            yield return Array.ConvertAll(lane.Points, point => point.Plan);
        }

        foreach (SiteObject item in simulation.Site.Objects.Where(item => item is not (Roadway or Receiver)))
        {
            Vec2[] points = [.. item.Points.Select(point => point.Plan)];
            yield return item is AreaObject ? [.. points, points[0]] : points;
        }
    }

    private double At(Vec2 place, ReceiverTracer tracer)
    {
        var receiver = new Receiver
        {
            Name = "",
            Position = new SitePoint(place.X, place.Y, groundElevation(place)),
            Height = height,
        };
        if (simulation.WhyNoLevel(receiver) is not null)
        {
            return double.NaN;
        }

        Transfer transfer = tracer.Trace(Listener.At(receiver));
        double sum = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            double level = transfer.Total(emissions[i])?.Level ?? double.NaN;
            sum += terms[i].IsSubtracted ? -level : level;
        }

        return sum;
    }
}
