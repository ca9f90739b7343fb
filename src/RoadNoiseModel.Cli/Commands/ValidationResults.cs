using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies.Validation;

namespace RoadNoiseModel.Cli.Commands;

/// <summary>Lays out a validation. The single values are the first model's.</summary>
internal static class ValidationResults
{
    /// <summary>Under this many readings, an interval is too wide to mean much.</summary>
    private const int FewReadings = 6;

    private static readonly (Column Column, string Long, Func<Agreement, double?> Value)[] Statistics =
    [
        (Column.Count("n", "n"), "Readings", a => a.Count),
        (new("bias_db", "Bias", "0.000"), "Bias, predicted - measured (dB)", a => a.Bias),
        (new("bias_low_db", "95 % from", "0.000"), "  95 % interval from", a => a.Bias - a.Margin),
        (new("bias_high_db", "to", "0.000"), "  to", a => a.Bias + a.Margin),
        (new("rmse_db", "RMSE", "0.000"), "RMSE (dB)", a => a.Rmse),
        (new("sd_db", "SD", "0.000"), "Standard deviation (dB)", a => a.Deviation),
        (new("t", "t", "0.000"), "Paired t", a => a.Test?.T),
        (new("p", "p", "0.0000"), "  p, two-sided", a => a.Test?.P),
        (new("slope", "Slope", "0.000"), "Slope of predicted on measured", a => a.Line?.Slope),
        (new("intercept_db", "Intercept", "0.00"), "  intercept (dB)", a => a.Line?.Intercept),
        (new("r_squared", "r2", "0.000"), "  r-squared", a => a.Line?.RSquared),
    ];

    public static Results Of(string? title, Comparison[] comparisons, Grouping[] groupings, double tolerance)
    {
        bool several = comparisons.Length > 1;
        Agreement first = comparisons[0].Overall;
        int Failed(Comparison comparison) => comparison.Readings.Count(reading => reading.Passes(tolerance) == false);
        var results = new Results
        {
            Values =
            {
                (new Column("scenario", "Scenario"), title),
                (new Column("model", several ? "Model" : ""), comparisons[0].Model),
            },
        };
        results.Values.AddRange(
            Statistics.Select(statistic => new ResultValue(
                statistic.Column with
                {
                    Heading = statistic.Long,
                },
                (object?)statistic.Value(first)
            ))
        );
        results.Values.Add((new Column("tolerance_db", "Tolerance (dB)", "0.0#"), tolerance));
        results.Values.Add((Column.Count("failed", "Outside it"), Failed(comparisons[0])));

        results.Tables.Add(
            new TableOf<(string Model, Reading Reading)>(
                "readings",
                Enumerable
                    .Range(0, comparisons[0].Readings.Length)
                    .SelectMany(_ => comparisons, (i, comparison) => (comparison.Model, comparison.Readings[i]))
            )
                .Text("measurement", "Measurement", row => row.Reading.Name)
                .Text("receiver", "Receiver", row => row.Reading.Receiver)
                .Add(new Column("model", several ? "Model" : ""), row => row.Model)
                .Level("measured_dba", "Measured", row => row.Reading.Measured)
                .Level("predicted_dba", "Predicted", row => row.Reading.Predicted)
                .Level("difference_db", "Difference", row => row.Reading.Difference)
                .Text("result", "Result", row => row.Reading.Passes(tolerance) switch
                    {
                        true => "pass",
                        false => "fail",
                        null => "left out",
                    })
                .Text("remark", "Remark", row => row.Reading.Remark)
                .Build()
        );
        results.Tables.Add(
            WithStatistics(
                    new TableOf<Comparison>("models", several ? comparisons : []).Text("model", "Model", row =>
                        row.Model
                    ),
                    row => row.Overall,
                    all: true
                )
                .Number("failed", "Failed", "0", row => Failed(row))
                .Build("Models, in dB")
        );

        (string Model, Grouping By, string Group, Agreement Agreement)[] groups =
        [
            .. from grouping in groupings
            from comparison in comparisons
            from entry in comparison.By(grouping)
            select (comparison.Model, grouping, entry.Group, entry.Agreement),
        ];
        results.Tables.Add(
            WithStatistics(
                    new TableOf<(string Model, Grouping By, string Group, Agreement Agreement)>("groups", groups)
                        .Add(new Column("model", several ? "Model" : ""), row => row.Model)
                        .Text("by", "By", row => row.By.ToString().ToLowerInvariant())
                        .Text("group", "Group", row => row.Group.Length > 0 ? row.Group : "(none)"),
                    row => row.Agreement
                )
                .Build("Groups, in dB")
        );
        results.Tables.Add(
            WithStatistics(
                    new TableOf<(string Model, int Hertz, Agreement Agreement)>(
                        "bands",
                        comparisons.SelectMany(c => c.ByBand(), (c, band) => (c.Model, band.Hertz, band.Agreement))
                    )
                        .Add(new Column("model", several ? "Model" : ""), row => row.Model)
                        .Number("band_hz", "Band (Hz)", "0", row => row.Hertz),
                    row => row.Agreement
                )
                .Build("Bands, in dB")
        );
        results.Charts.Add(Reports.Charts.Agreement(comparisons, tolerance));
        results.Notes.AddRange(
            Notes(first, Failed(comparisons[0]), tolerance, groups.Any(group => group.Agreement.Count < 2))
        );
        return results;
    }

    /// <summary>Small groups get no regression line.</summary>
    private static TableOf<T> WithStatistics<T>(TableOf<T> table, Func<T, Agreement> agreement, bool all = false) =>
        Statistics
            .SkipLast(all ? 0 : 3)
            .Aggregate(table, (sofar, statistic) =>
                sofar.Add(statistic.Column, row => statistic.Value(agreement(row)))
            );

    private static IEnumerable<string> Notes(Agreement agreement, int failed, double tolerance, bool hasLoneGroups) =>
        new[]
        {
            failed == 0
                ? $"Pass: every reading is within {tolerance} dB."
                : $"Fail: {failed} of {Words.Count(agreement.Count, "reading")} outside {tolerance} dB.",
            agreement switch
            {
                { Count: 1 } =>
                    "One reading is too few for a standard deviation, an interval or a t-test; they need two.",
                { Test: null } => "The differences are all the same, so there is no t-test.",
                { Test.P: < 0.05 } => "The bias is significant at the 5 % level.",
                _ => "The bias is not significant at the 5 % level.",
            },
            agreement.Line is null
                ? "There are too few readings for a regression line; it needs three, at different measured levels."
                : null,
            agreement.Count is > 1 and < FewReadings
                ? $"{agreement.Count} readings are few: the interval is wide, and the test will miss all but a large bias."
                : null,
            hasLoneGroups ? "A group with one reading is too small for an interval or a t-test." : null,
        }.OfType<string>();
}
