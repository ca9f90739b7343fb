using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Validation;

internal static class EmissionChecks
{
    public static Section MaxLevels() =>
        new(
            "Emission at 60 mph",
            $"{Model.Cohn}, Table 6",
            "Lmax in dBA at 50 ft.",
            [
                .. new[] { ("average", new[] { 75.37, 81.13, 85.19 }), ("arizona", [74.87, 79.85, 81.46]) }.SelectMany(
                    set =>
                        set.Item2.Select(
                            (expected, i) =>
                                new Check(
                                    $"{set.Item1}, {Vehicle.BuiltIn[i].Name}",
                                    expected,
                                    new VehicleEmission(
                                        Vehicle.BuiltIn[i],
                                        PavementCatalogue.Find(set.Item1)!
                                    ).MaxLevel(Speed.FromMilesPerHour(60)),
                                    0.02
                                )
                        )
                ),
            ]
        );

    public static Section HourlyLevels()
    {
        (Flow Flow, double Expected)[] cases =
        [
            (Traffic(Vehicle.Auto, 1236, 61.972), 73.70),
            (Traffic(Vehicle.HeavyTruck, 286, 57.545), 76.29),
        ];
        return new(
            "Hourly emission",
            "the Volpe Center's TNMAide",
            "Leq in dBA at 50 ft. After propagation at the REMEL site it is lower, because oblique paths lose more to the ground.",
            [
                .. cases.SelectMany(c =>
                    new Check[]
                    {
                        new(
                            $"{c.Flow.Vehicle.Name}, emitted",
                            c.Expected,
                            new VehicleEmission(c.Flow.Vehicle, Pavement.Average).HourlyLevel(
                                c.Flow.Speed,
                                c.Flow.Volume
                            ),
                            0.05
                        ),
                        new(
                            $"{c.Flow.Vehicle.Name}, propagated",
                            c.Expected,
                            Level(new Site { Roadways = [Road(3000, 0, c.Flow)], Receivers = [At(0, 15.24)] }),
                            1.5
                        ),
                    }
                ),
            ]
        );
    }

    public static Section Texture()
    {
        static double PassBy(bool isTruck, double depth, double kmh) => TextureEffect.PassBy(isTruck, 0, depth, kmh);

        // Eq. 15-17, at 7.5 m, for 1,000 vehicles an hour: cars at 90 km/h and trucks at 70.
        static double Leq(double depth, double trucks) =>
            Decibels.Sum(
                new[]
                {
                    (IsTruck: false, Kmh: 90.0, Share: 1 - trucks),
                    (IsTruck: true, Kmh: 70, Share: trucks),
                }.Select(flow =>
                    PassBy(flow.IsTruck, depth, flow.Kmh)
                    + (10 * Math.Log10(7.5 / (flow.Kmh / 3.6) * 1000 * flow.Share))
                    - 30
                )
            );
        List<Row> table = Repository.Published("gardziejczyk-table-2.csv");
        return new(
            "Macrotexture",
            "Gardziejczyk (2014), Baltic Journal of Road and Bridge Engineering 9(3), Table 2 and section 6",
            "Table 2 is truck minus car at 80 km/h; ours is rounded as it is, and the worst of ten depths is shown. "
                + "The paper's own eq. 14 lies about 0.25 dB under its overall column.",
            [
                .. new[] { 0, 250, 500, 1000, 2000, 4000 }.Select(octave =>
                    Check.Worst(
                        table.Select(row => new Check(
                            Invariant($"Table 2, {(octave == 0 ? "overall" : $"{octave} Hz")}, {row["mpd_mm"]} mm"),
                            row[Invariant($"{octave}")],
                            Math.Round(
                                TextureEffect.PassBy(true, octave, row["mpd_mm"], 80)
                                    - TextureEffect.PassBy(false, octave, row["mpd_mm"], 80),
                                1
                            ),
                            0.3
                        ))
                    )
                ),
                .. new[] { (0.4, 5, 74.9), (0.4, 50, 79.2), (1.1, 5, 77.0), (1.1, 50, 78.9) }.Select(c => new Check(
                    Invariant($"Leq, {c.Item1} mm, {c.Item2} % trucks"),
                    c.Item3,
                    Leq(c.Item1, c.Item2 / 100.0),
                    0.3
                )),
            ]
        );
    }
}
