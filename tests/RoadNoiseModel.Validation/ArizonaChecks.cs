using RoadNoiseModel.FieldData;
using RoadNoiseModel.Studies.Validation;

namespace RoadNoiseModel.Validation;

/// <summary>Against the 30 field readings of Cohn et al., and their statistics of four models.</summary>
internal static class ArizonaChecks
{
    public const string NationalPavement = "average";
    public const string ArizonaPavement = "arizona";

    private const string HalfLastDigit = "half the last digit that the report prints";

    private static readonly Limit MeanLimit = new(0.05, HalfLastDigit);
    private static readonly Limit TLimit = new(0.0005, HalfLastDigit);

    private static readonly PublishedModel TnmNational = new(
        "tnm_national",
        "TNM, national REMELs",
        [new(100, 3.3, 4.249), new(200, 4.7, 4.778), new(400, 5.0, 4.087), new(Feet: null, 4.3, 7.489)]
    );

    private static readonly PublishedModel TnmArizona = new(
        "tnm_arizona",
        "TNM, Arizona REMELs",
        [new(100, 2.0, 2.984), new(200, 3.3, 3.347), new(400, 3.7, 3.094), new(Feet: null, 3.0, 5.349)]
    );

    private static readonly PublishedModel StaminaNational = new(
        "stamina_national",
        "STAMINA, national REMELs",
        [new(100, 2.0, 2.647), new(200, 3.5, 2.929), new(400, 3.9, 3.516), new(Feet: null, 3.2, 5.255)]
    );

    private static readonly PublishedModel StaminaArizona = new(
        "stamina_arizona",
        "STAMINA, Arizona REMELs",
        [new(100, -0.1, 0.155), new(200, 1.2, 0.991), new(400, 2.1, 1.773), new(Feet: null, 1.1, 1.747)]
    );

    private static readonly PublishedModel[] Published = [TnmNational, TnmArizona, StaminaNational, StaminaArizona];

    private static readonly Variation[] Variations =
    [
        new("As assumed", new()),
        new("45 mph", new() { Mph = 45 }),
        new("70 mph", new() { Mph = 70 }),
        new("A tenth of the trucks are medium", new() { MediumShare = 0.1 }),
        new("Two thirds of the trucks are medium", new() { MediumShare = 2 / 3.0 }),
        new("10 % trucks everywhere", new() { TruckShare = 0.1 }),
        new("Four lanes", new() { Lanes = 4 }),
        new("Hard soil has an EFR of 2,000, not 5,000", new() { HardSoilEfr = 2000 }),
        new("Hard soil is loose soil, 500", new() { HardSoilEfr = 500 }),
    ];

    public static Section Statistics()
    {
        List<Figure> means = [];
        List<Figure> ts = [];
        foreach (PublishedModel model in Published)
        {
            foreach (PublishedStatistic printed in model.Statistics)
            {
                Agreement ours = model.AgreementAt(printed.Feet);
                means.Add(new Figure($"Mean difference, {model.Name}", printed.MeanDifference, ours.Bias!.Value));
                ts.Add(new Figure($"t, {model.Name}", printed.T, Math.Abs(ours.Test!.Value.T)));
            }
        }

        const string Method = """
            From the published predictions, by the code of `roadnoise validate`. The worst of the 16 values of each
            table is shown.
            """;
        return new Section("Arizona's own statistics", $"{Model.Cohn}, Tables 11 and 12", Method)
        {
            Checks = [Figure.Worst(means).Within(MeanLimit), Figure.Worst(ts).Within(TLimit)],
        };
    }

    public static Section Predictions()
    {
        const string Method = """
            **The report gives no traffic, so our inputs are reconstructed**, from the two published STAMINA predictions
            of each reading and never from the measured level. Their difference gives the truck share, by the emission
            levels of Table 6; the national one then gives the volume, by our STAMINA. Assumed: a flat two-lane road
            with 8 ft shoulders, 60 mph, a third of the trucks medium, receivers 5 ft high, and the report's ground
            types. The published models had the true counts and geometry, so this compares the reconstruction as much as
            the model. `roadnoise validate validation-data/scenarios/arizona.rnm --pavement average,arizona` repeats our
            two rows.
            """;
        var assumed = new ArizonaReconstruction();
        return new Section("Arizona field readings, with reconstructed traffic", $"{Model.Cohn}, Tables 7-10", Method)
        {
            Checks = RmseChecks(assumed.Predict),
            Comment = "These limits are loose, as TNM overpredicts these readings; they catch only a large error.",
            Information = [BesidePublishedModels(assumed), Sensitivity()],
        };
    }

    /// <summary>Our RMSE with each set of REMELs must be no larger than TNM's with the same set.</summary>
    /// <param name="predict">Gives our Leq in dBA for a reading, on the pavement of that name.</param>
    public static Check[] RmseChecks(Func<Row, string, double> predict) =>
        [
            RmseCheck("RMSE, national REMELs", reading => predict(reading, NationalPavement), TnmNational),
            RmseCheck("RMSE, Arizona REMELs", reading => predict(reading, ArizonaPavement), TnmArizona),
        ];

    /// <summary>How well our predictions match all the readings.</summary>
    public static Agreement Predict(ArizonaReconstruction assumed, string pavement) =>
        AgreementOf(ArizonaReconstruction.Readings, reading => assumed.Predict(reading, pavement));

    private static Check RmseCheck(string what, Func<Row, double> predict, PublishedModel tnm)
    {
        const string Reason = "the RMSE of the report's TNM predictions of the same readings, with the same REMELs";
        var limit = new Limit(tnm.AgreementAt(feet: null).Rmse!.Value, Reason);
        Agreement ours = AgreementOf(ArizonaReconstruction.Readings, predict);
        return Figure.Error(what, ours.Rmse!.Value).Within(limit);
    }

    private static Information BesidePublishedModels(ArizonaReconstruction assumed)
    {
        static string[] Cells(string name, Agreement agreement) =>
            [name, Shown(agreement.Bias), Shown(agreement.Rmse), Shown(agreement.Deviation)];

        return new Information(
            "Predicted minus measured, for each model:",
            ["Model", "Bias", "RMSE", "SD"],
            [
                .. Published.Select(model => Cells($"{model.Name} (published)", model.AgreementAt(feet: null))),
                Cells("Ours, national REMELs (reconstructed inputs)", Predict(assumed, NationalPavement)),
                Cells("Ours, Arizona REMELs (reconstructed inputs)", Predict(assumed, ArizonaPavement)),
            ]
        );
    }

    private static Information Sensitivity()
    {
        List<string[]> rows = [];
        foreach ((string name, ArizonaReconstruction assumed) in Variations)
        {
            Agreement national = Predict(assumed, NationalPavement);
            Agreement arizona = Predict(assumed, ArizonaPavement);
            rows.Add([name, Shown(national.Bias), Shown(national.Rmse), Shown(arizona.Bias), Shown(arizona.Rmse)]);
        }

        return new Information(
            "How far the result moves with the assumptions; the traffic is reconstructed again each time:",
            ["Reconstruction", "National: bias", "RMSE", "Arizona: bias", "RMSE"],
            rows
        );
    }

    private static Agreement AgreementOf(IEnumerable<Row> readings, Func<Row, double> predict)
    {
        ImmutableArray<LevelPair> pairs =
        [
            .. readings.Select(reading => new LevelPair(reading.Text("site"), reading["measured"], predict(reading))),
        ];
        return ValidationStudy.RunPairs([new ModelPairs("model", pairs)]).Models[0].Overall;
    }

    private static string Shown(double? statistic) => Markdown.Level(statistic!.Value);

    /// <summary>A cell of Tables 11 and 12.</summary>
    /// <param name="Feet">The distance of the readings that it covers; null for all of them.</param>
    /// <param name="MeanDifference">Predicted minus measured, in decibels.</param>
    /// <param name="T">The size of the paired t statistic.</param>
    private sealed record PublishedStatistic(double? Feet, double MeanDifference, double T);

    /// <summary>A model whose predictions stand in a column of arizona-leq.csv.</summary>
    private sealed record PublishedModel(string Column, string Name, PublishedStatistic[] Statistics)
    {
        /// <summary>For the readings at one distance, or for all of them if that is null.</summary>
        public Agreement AgreementAt(double? feet)
        {
            IEnumerable<Row> readings = ArizonaReconstruction.Readings.Where(reading =>
                feet is null || reading["distance_ft"] == feet
            );
            return AgreementOf(readings, reading => reading[Column]);
        }
    }

    private sealed record Variation(string Name, ArizonaReconstruction Assumed);
}
