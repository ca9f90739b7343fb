using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Testing;

/// <summary>Short ways to build a site, in metres and mph.</summary>
internal static class Sketch
{
    public static ImmutableArray<Flow> Mixed { get; } =
    [Traffic(Vehicle.Auto, 1100), Traffic(Vehicle.MediumTruck, 60), Traffic(Vehicle.HeavyTruck, 75)];

    public static Length M(double metres) => Length.FromMetres(metres);

    public static Flow Traffic(Vehicle vehicle, double volume, double mph = 60) =>
        new(vehicle, volume, Speed.FromMilesPerHour(mph));

    public static ImmutableArray<SitePoint> Points(params (double X, double Y, double Z)[] points) =>
        [.. points.Select(p => new SitePoint(p.X, p.Y, p.Z))];

    /// <summary>A line along the x axis.</summary>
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

    public static Receiver At(double x, double y, double? z = 0, double height = 1.5) =>
        new()
        {
            Name = "R",
            Position = new(x, y, z),
            Height = M(height),
        };

    public static Site Flat(params Receiver[] receivers) => new() { Roadways = [Road()], Receivers = [.. receivers] };

    public static double[] Levels(Site site, Precision precision = Precision.Normal) =>
        [
            .. Predictor
                .Predict(site, new PredictionOptions { Precision = precision })
                .Select(level => level.Leq ?? throw new InvalidOperationException(level.Reason)),
        ];

    /// <summary>The energy sum of band levels from 100 Hz to 2 kHz, weighted by an A-weighted traffic spectrum.</summary>
    public static double TrafficWeighted(Func<int, double> levelAtHertz) =>
        Decibels.Sum(
            new[] { -20, -20, -18, -16, -15, -14, -13, -12, -11, -9, -8, -9, -10, -11 }.Select(
                (weight, i) => weight + levelAtHertz(Bands.Centres[3 + i])
            )
        );

    public static double Level(Site site) => Levels(site).Single();
}
