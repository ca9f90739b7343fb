using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sampling;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Prediction;

public class FlatSiteTests
{
    [Fact]
    public void Low_frequencies_on_hard_ground_follow_the_angle_of_view()
    {
        // At 50 Hz neither air nor pavement takes anything, so the energy is the angle over the distance.
        (double X, double Y)[] places = [(0, 40), (0, 160), (150, 60), (400, 30), (300, 0)];
        ImmutableArray<ReceiverLevel> levels = Predictor.Predict(
            new Site
            {
                Ground = Ground.FromEfr(1e9),
                Roadways =
                [
                    Road(200, 0, Traffic(Vehicle.Auto, 1000)) with
                    {
                        Pavement = Pavement.Average with { Surface = Ground.FromEfr(1e9) },
                    },
                ],
                Receivers = [.. places.Select(place => At(place.X, place.Y))],
            }
        );
        static double AngleOverDistance(double x, double y) =>
            y == 0 ? (1 / (x - 200)) - (1 / (x + 200)) : (Math.Atan((200 - x) / y) + Math.Atan((200 + x) / y)) / y;
        double[] expected = [.. places.Select(place => 10 * Math.Log10(AngleOverDistance(place.X, place.Y)))];
        double[] excess = [.. levels.Select((level, i) => level.Spectrum![0] - expected[i])];
        Assert.All(excess, value => Assert.Equal(excess[0], value, 0.03));
    }

    [Fact]
    public void Contributions_add_up_to_the_level()
    {
        Site site = Flat(At(0, 60)) with { Roadways = [Road(), Road() with { Name = "far", Path = Along(-30) }] };
        ReceiverLevel level = Predictor.Predict(site, new PredictionOptions { Contributions = true }).Single();
        Assert.Equal(6, level.Contributions.Length);
        Assert.Equal(level.Leq!.Value, Decibels.Sum(level.Contributions.Select(part => part.Spectrum.Level)), 1e-9);
    }

    [Fact]
    public void The_thread_count_changes_nothing()
    {
        Site site = Flat([.. Enumerable.Range(0, 40).Select(i => At(11 * i, 20 + (3 * i)))]) with
        {
            Barriers = [Wall(10, 4, 200)],
        };
        double?[] With(int threads) =>
            [.. Predictor.Predict(site, new PredictionOptions { Threads = threads }).Select(level => level.Leq)];
        Assert.Equal(With(1), With(5));
    }

    [Fact]
    public void Tracing_a_receiver_allocates_nothing()
    {
        ReceiverTracer tracer = new Simulation(
            Flat() with
            {
                Barriers = [Wall(10, 4, 200), Wall(-10, 3)],
            },
            new PredictionOptions()
        ).NewTracer();
        var listener = Listener.At(At(0, 40));
        tracer.Trace(listener);
        long before = GC.GetAllocatedBytesForCurrentThread();
        tracer.Trace(listener);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void A_prediction_can_be_cancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Predictor.Predict(Flat(At(0, 30)), cancellation: new CancellationToken(true))
        );
}
