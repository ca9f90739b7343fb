using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Testing;

/// <summary>Short ways to build a site, in metres and mph.</summary>
internal static class Sketch
{
    /// <summary>An A-weighted traffic spectrum: decibels by band, as validation-data/README.md gives them.</summary>
    private static readonly OrderedDictionary<int, double> TrafficSpectrum = new()
    {
        [100] = -20,
        [125] = -20,
        [160] = -18,
        [200] = -16,
        [250] = -15,
        [315] = -14,
        [400] = -13,
        [500] = -12,
        [630] = -11,
        [800] = -9,
        [1000] = -8,
        [1250] = -9,
        [1600] = -10,
        [2000] = -11,
    };

    /// <summary>An hour's autos, medium trucks and heavy trucks at 60 mph.</summary>
    public static ImmutableArray<Flow> Mixed { get; } =
    [Traffic(Vehicle.Auto, 1100), Traffic(Vehicle.MediumTruck, 60), Traffic(Vehicle.HeavyTruck, 75)];

    public static Length M(double metres) => Length.FromMetres(metres);

    public static Flow Traffic(Vehicle vehicle, double volume, double mph = 60) =>
        new(vehicle, volume, Speed.FromMilesPerHour(mph));

    public static ImmutableArray<SitePoint> Points(params (double X, double Y, double Z)[] points) =>
        [.. points.Select(point => new SitePoint(point.X, point.Y, point.Z))];

    /// <summary>A line parallel to the x axis, from -half to half.</summary>
    public static ImmutableArray<SitePoint> Along(double y, double z = 0, double half = 1000) =>
        Points((-half, y, z), (half, y, z));

    public static ImmutableArray<SitePoint> Rectangle(double x0, double y0, double x1, double y1) =>
        [new(x0, y0), new(x1, y0), new(x1, y1), new(x0, y1)];

    /// <summary>One lane along the x axis, paved to 5.5 m either side.</summary>
    public static Roadway Road(double half = 1000, double z = 0, params Flow[] traffic) =>
        new()
        {
            Name = "road",
            Path = Along(0, z, half),
            Lanes = [new Lane { Width = M(4), Traffic = traffic.Length > 0 ? [.. traffic] : Mixed }],
            LeftShoulder = M(3.5),
            RightShoulder = M(3.5),
        };

    public static NoiseBarrier Wall(double y, double height, double half = 1000, double z = 0) =>
        new()
        {
            Name = "wall",
            Path = Along(y, z, half),
            Height = M(height),
        };

    public static Building Block(double x0, double y0, double x1, double y1, double height) =>
        new()
        {
            Name = "block",
            Outline = Rectangle(x0, y0, x1, y1),
            Height = M(height),
        };

    public static Receiver At(double x, double y, double? z = 0, double height = 1.5) =>
        new()
        {
            Name = "R",
            Position = new(x, y, z),
            Height = M(height),
        };

    public static Site Flat(params Receiver[] receivers) => new() { Roadways = [Road()], Receivers = [.. receivers] };

    /// <summary>The Leq in dBA at each receiver, all of which must have one.</summary>
    public static double[] Levels(Site site, Precision precision = Precision.Normal) =>
        [.. Predictor.Predict(site, new PredictionOptions { Precision = precision }).Select(LeqOf)];

    /// <summary>The Leq in dBA at the only receiver.</summary>
    public static double Level(Site site) => Levels(site).Single();

    /// <summary>The energy sum of band levels from 100 Hz to 2 kHz, weighted by the traffic spectrum.</summary>
    public static double TrafficWeighted(Func<int, double> levelAtHertz) =>
        Decibels.Sum(TrafficSpectrum.Select(band => band.Value + levelAtHertz(band.Key)));

    private static double LeqOf(ReceiverLevel level)
    {
        if (level.Leq is not double leq)
        {
            throw new InvalidOperationException(level.Reason);
        }

        return leq;
    }
}
