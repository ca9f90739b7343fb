using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Validation;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Validation;

/// <summary>The 30 readings of Cohn et al., whose traffic must be reconstructed.</summary>
internal static class ArizonaChecks
{
    private static readonly List<Row> Readings = Repository.Published("arizona-leq.csv");

    /// <summary>Tables 11 and 12: the mean difference and |t| at 100, 200 and 400 ft, and overall.</summary>
    private static readonly (string Column, string Name, double[] Means, double[] Ts)[] Published =
    [
        ("tnm_national", "TNM, national REMELs", [3.3, 4.7, 5.0, 4.3], [4.249, 4.778, 4.087, 7.489]),
        ("tnm_arizona", "TNM, Arizona REMELs", [2.0, 3.3, 3.7, 3.0], [2.984, 3.347, 3.094, 5.349]),
        ("stamina_national", "STAMINA, national REMELs", [2.0, 3.5, 3.9, 3.2], [2.647, 2.929, 3.516, 5.255]),
        ("stamina_arizona", "STAMINA, Arizona REMELs", [-0.1, 1.2, 2.1, 1.1], [0.155, 0.991, 1.773, 1.747]),
    ];

    /// <summary>Table 6: Arizona's STAMINA emission less the national one at 60 mph, for autos, medium and heavy trucks.</summary>
    private static readonly double[] ArizonaOffsets = [73.89 - 73.18, 79.25 - 83.66, 83.04 - 87.23];

    public static Section Statistics() =>
        new(
            "Arizona's own statistics",
            $"{Model.Cohn}, Tables 11 and 12",
            "From the published predictions, by the code of `roadnoise validate`. The worst of the 16 values of each table is shown; the tolerance is half its last digit.",
            [
                Check.Worst(
                    Cells(
                        (model, i, agreement) =>
                            new Check($"Mean difference, {model.Name}", model.Means[i], agreement.Bias!.Value, 0.05)
                    )
                ),
                Check.Worst(
                    Cells(
                        (model, i, agreement) =>
                            new Check($"t, {model.Name}", model.Ts[i], Math.Abs(agreement.Test!.Value.T), 0.0005)
                    )
                ),
            ]
        );

    public static Section Predictions()
    {
        static object?[] Line(string name, Agreement agreement) =>
            [name, agreement.Bias, agreement.Rmse, agreement.Deviation];
        Assumptions usual = new();
        (string Name, Assumptions Changed)[] variations =
        [
            ("As assumed", usual),
            ("45 mph", usual with { Mph = 45 }),
            ("70 mph", usual with { Mph = 70 }),
            ("A tenth of the trucks are medium", usual with { MediumShare = 0.1 }),
            ("Two thirds of the trucks are medium", usual with { MediumShare = 2 / 3.0 }),
            ("10 % trucks everywhere", usual with { TruckShare = 0.1 }),
            ("Four lanes", usual with { Lanes = 4 }),
            ("Hard soil has an EFR of 2,000, not 5,000", usual with { HardSoil = 2000 }),
            ("Hard soil is loose soil, 500", usual with { HardSoil = 500 }),
        ];
        return new(
            "Arizona field readings, with reconstructed traffic",
            $"{Model.Cohn}, Tables 7-10",
            "**The report gives no traffic, so our inputs are reconstructed**, from the two published STAMINA predictions of each reading and never from the measured level. "
                + "Their difference gives the truck share, by the emission levels of Table 6; the national one then gives the volume, by our STAMINA. "
                + "Assumed: a flat two-lane road with 8 ft shoulders, 60 mph, a third of the trucks medium, receivers 5 ft high, and the report's ground types. "
                + "The published models had the true counts and geometry, so this compares the reconstruction as much as the model. "
                + "`roadnoise validate validation-data/scenarios/arizona.rnm --pavement average,arizona` repeats our two rows.",
            []
        )
        {
            More =
                Section.Table(
                    ["Model", "Bias", "RMSE", "SD"],
                    [
                        .. Published.Select(model =>
                            Line($"{model.Name} (published)", AgreementOf(model.Column, Readings))
                        ),
                        Line("Ours, national REMELs (reconstructed inputs)", Predict(usual, "average")),
                        Line("Ours, Arizona REMELs (reconstructed inputs)", Predict(usual, "arizona")),
                    ]
                )
                + "\nHow far the result moves with the assumptions; the traffic is reconstructed again each time:\n\n"
                + Section.Table(
                    ["Reconstruction", "National: bias", "RMSE", "Arizona: bias", "RMSE"],
                    variations.Select(v =>
                        (Predict(v.Changed, "average"), Predict(v.Changed, "arizona")) is var (a, b)
                            ? new object?[] { v.Name, a.Bias, a.Rmse, b.Bias, b.Rmse }
                            : []
                    )
                ),
        };
    }

    /// <summary>The measurement table of the Arizona scenario.</summary>
    public static string ReconstructedTable() =>
        $"# Leq from {Model.Cohn}, Table 8. The traffic is RECONSTRUCTED from the report's STAMINA predictions; it was not counted.\n".Replace(
            ",",
            "",
            StringComparison.Ordinal
        )
        + "site,session,receiver,leq_dba,duration_min,roadway,auto,medium_truck,heavy_truck,speed_mph\n"
        + string.Concat(
            Readings.Select(row =>
                Invariant(
                    $"{row.Text("site")},{row.Text("site")} {row["distance_ft"]} ft,{row.Text("ground")}_{row["distance_ft"]},{row["measured"]:0.0},60,{row.Text("ground")},"
                )
                + string.Concat(Reconstruct(row, new()).Select(flow => Invariant($"{flow.Volume:0.0},")))
                + "60\n"
            )
        );

    public static Agreement Predict(Assumptions assumed, string pavement) =>
        Agreement.Of(
            Readings.Select(row =>
                (
                    row["measured"],
                    Level(
                        (
                            SiteOf(row, assumed, Reconstruct(row, assumed)) with
                            {
                                Ground = Ground.FromEfr(row.Text("ground") == "hard_soil" ? assumed.HardSoil : 500),
                            }
                        ).On(pavement)
                    )
                )
            )
        );

    private static IEnumerable<Check> Cells(
        Func<(string Column, string Name, double[] Means, double[] Ts), int, Agreement, Check> check
    ) =>
        from model in Published
        from distance in new[] { 100, 200, 400, 0 }.Index()
        select check(
            model,
            distance.Index,
            AgreementOf(model.Column, Readings.Where(row => distance.Item == 0 || row["distance_ft"] == distance.Item))
        );

    private static Agreement AgreementOf(string column, IEnumerable<Row> rows) =>
        Agreement.Of(rows.Select(row => (row["measured"], row[column])));

    private static Flow[] Reconstruct(Row row, Assumptions assumed)
    {
        // The Arizona prediction over the national one is the mean of the offsets, weighted by each vehicle's energy.
        double[] energies =
        [
            .. Enumerable
                .Range(0, 3)
                .Select(i => Decibels.ToEnergy(Stamina.Emission((VehicleClass)i, assumed.Mph * 1.609344))),
        ];
        double ratio = Decibels.ToEnergy(row["stamina_arizona"] - row["stamina_national"]);
        double Excess(int vehicle) => energies[vehicle] * (Decibels.ToEnergy(ArizonaOffsets[vehicle]) - ratio);
        double trucks = (assumed.MediumShare * Excess(1)) + ((1 - assumed.MediumShare) * Excess(2));
        double share = assumed.TruckShare ?? Math.Clamp(Excess(0) / (Excess(0) - trucks), 0, 1);
        Flow[] Mix(double volume) =>
            [
                .. new[] { 1 - share, share * assumed.MediumShare, share * (1 - assumed.MediumShare) }.Select(
                    (part, i) => Traffic(Vehicle.BuiltIn[i], volume * part, assumed.Mph)
                ),
            ];
        double trial = Stamina.Predict(SiteOf(row, assumed, Mix(1000)), new PredictionOptions(), default)[0].Leq!.Value;
        return Mix(1000 * Decibels.ToEnergy(row["stamina_national"] - trial));
    }

    private static Site SiteOf(Row row, Assumptions assumed, Flow[] traffic) =>
        new()
        {
            Ground = Ground.Named.Single(ground => ground.Name == row.Text("ground")).Ground,
            Roadways =
            [
                new Roadway
                {
                    Name = "road",
                    Path =
                    [
                        SitePoint.FromFeet(-5000, -6 * (assumed.Lanes - 1)),
                        SitePoint.FromFeet(5000, -6 * (assumed.Lanes - 1)),
                    ],
                    LeftShoulder = Quantities.Length.FromFeet(8),
                    RightShoulder = Quantities.Length.FromFeet(8),
                    Lanes =
                    [
                        .. Enumerable.Repeat(
                            new Lane
                            {
                                Traffic =
                                [
                                    .. traffic.Select(flow => flow with { Volume = flow.Volume / assumed.Lanes }),
                                ],
                            },
                            assumed.Lanes
                        ),
                    ],
                },
            ],
            Receivers = [At(0, 0.3048 * row["distance_ft"], height: 1.524)],
        };

    internal sealed record Assumptions(
        double Mph = 60,
        double MediumShare = 1 / 3.0,
        double? TruckShare = null,
        int Lanes = 2,
        double HardSoil = 5000
    );
}
