using RoadNoiseModel.FieldData;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Studies.Validation;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out the result of <see cref="ValidationStudy"/>.</summary>
public static class ValidationResults
{
    /// <summary>The statistics of the differences, which every table gives.</summary>
    private static readonly Statistic[] OfDifferences =
    [
        new("n", "n", "Readings", "0", agreement => agreement.Count),
        new("bias_db", "Bias", "Bias, predicted - measured (dB)", "0.000", agreement => agreement.Bias),
        new("bias_low_db", "95 % from", "  95 % interval from", "0.000", agreement =>
            agreement.Bias - agreement.Margin
        ),
        new("bias_high_db", "to", "  to", "0.000", agreement => agreement.Bias + agreement.Margin),
        new("rmse_db", "RMSE", "RMSE (dB)", "0.000", agreement => agreement.Rmse),
        new("sd_db", "SD", "Standard deviation (dB)", "0.000", agreement => agreement.Deviation),
        new("t", "t", "Paired t", "0.000", agreement => agreement.Test?.T),
        new("p", "p", "  p, two-sided", "0.0000", agreement => agreement.Test?.P),
    ];

    /// <summary>Those, and the regression line, for which groups and bands have too few readings.</summary>
    private static readonly Statistic[] AllStatistics =
    [
        .. OfDifferences,
        new("slope", "Slope", "Slope of predicted on measured", "0.000", agreement => agreement.Line?.Slope),
        new("intercept_db", "Intercept", "  intercept (dB)", "0.00", agreement => agreement.Line?.Intercept),
        new("r_squared", "r2", "  r-squared", "0.000", agreement => agreement.Line?.RSquared),
    ];

    /// <summary>
    /// The first model's statistics as single values; the tables "readings", "models", "groups" and "bands"; a chart
    /// of predicted against measured; and notes that say what the statistics mean.
    /// </summary>
    /// <param name="scenario">The scenario, which gives the title; null for a table of pairs.</param>
    /// <param name="result">The validation.</param>
    public static Results Of(Scenario? scenario, ValidationResult result)
    {
        var results = new Results { LeadsWithFirstTable = true };
        AddValues(results, scenario?.Title, result);
        results.Tables.Add(Readings(result, scenario?.Units ?? UnitSystem.Metric));
        results.Tables.Add(Models(result));
        results.Tables.Add(Groups(result));
        results.Tables.Add(Bands(result));
        if (!result.Models[0].Readings.IsEmpty)
        {
            results.Charts.Add(AgreementChart.Of(result));
        }

        results.Notes.AddRange(ValidationNotes.Of(result));
        return results;
    }

    private static void AddValues(Results results, string? title, ValidationResult result)
    {
        ModelValidation first = result.Models[0];
        results.Values.Add(new ResultValue(new Column("scenario", "Scenario"), title));
        results.Values.Add(new ResultValue(ModelColumn(result), first.Name));
        foreach (Statistic statistic in AllStatistics)
        {
            var column = new Column(statistic.Name, statistic.LongHeading, statistic.Format);
            results.Values.Add(new ResultValue(column, statistic.Value(first.Overall)));
        }

        if (first.Neutral is { } neutral)
        {
            results.Values.Add(
                new ResultValue(new Column("neutral_bias_db", "Neutral bias (dB)", "0.000"), neutral.Bias)
            );
            results.Values.Add(
                new ResultValue(new Column("neutral_rmse_db", "Neutral RMSE (dB)", "0.000"), neutral.Rmse)
            );
        }

        results.Values.Add(new ResultValue(new Column("tolerance_db", "Tolerance (dB)", "0.0#"), result.Tolerance));
        results.Values.Add(new ResultValue(Column.Count("failed", "Outside it"), first.Failed));
    }

    /// <summary>With only one model it has no heading, which hides it from people but not from programs.</summary>
    private static Column ModelColumn(ValidationResult result) => new("model", result.Models.Length > 1 ? "Model" : "");

    /// <summary>The predictions of one measurement stand together.</summary>
    private static ResultTable Readings(ValidationResult result, UnitSystem units)
    {
        List<ReadingRow> rows = [];
        for (int index = 0; index < result.Models[0].Readings.Length; index++)
        {
            foreach (ModelValidation model in result.Models)
            {
                rows.Add(new ReadingRow(model.Name, model.Readings[index]));
            }
        }

        bool hasWeather = result.Models.Any(model => model.Neutral is not null);
        return new TableOf<ReadingRow>("readings", rows)
            .Text("measurement", "Measurement", row => row.Reading.Name)
            .Text("receiver", "Receiver", row => row.Reading.Receiver)
            .Add(ModelColumn(result), row => row.Model)
            .Level("measured_dba", "Measured", row => row.Reading.Measured)
            .Level("predicted_dba", "Predicted", row => row.Reading.Predicted)
            .Level("difference_db", "Difference", row => row.Reading.Difference)
            .Text("result", "Result", row => InWords(row.Reading.VerdictAt(result.Tolerance)))
            .Level("neutral_dba", "Neutral", row => row.Reading.Neutral, when: hasWeather)
            .Level("neutral_difference_db", "Difference", row => row.Reading.NeutralDifference, when: hasWeather)
            .Text("weather", "Weather", row => WeatherNotes.Describe(row.Reading.Weather, units), when: hasWeather)
            .Text("remark", "Remark", row => row.Reading.Remark)
            .Build();
    }

    private static string InWords(Verdict verdict) =>
        verdict switch
        {
            Verdict.Pass => "pass",
            Verdict.Fail => "fail",
            _ => "left out",
        };

    /// <summary>With only one model it has no rows, since the single values say it all.</summary>
    private static ResultTable Models(ValidationResult result)
    {
        var table = new TableOf<ModelValidation>("models", result.Models.Length > 1 ? result.Models : []);
        table.Text("model", "Model", model => model.Name);
        AddStatistics(table, AllStatistics, model => model.Overall);
        table.Number("failed", "Failed", "0", model => model.Failed);
        return table.Build("Models, in dB");
    }

    private static ResultTable Groups(ValidationResult result)
    {
        List<GroupRow> rows = [];
        foreach (Grouping grouping in result.Groupings)
        {
            foreach (ModelValidation model in result.Models)
            {
                IEnumerable<GroupAgreement> groups = model.Groups.Where(group => group.Grouping == grouping);
                rows.AddRange(groups.Select(group => new GroupRow(model.Name, group)));
            }
        }

        var table = new TableOf<GroupRow>("groups", rows);
        table.Add(ModelColumn(result), row => row.Model);
        table.Text("by", "By", row => row.Group.Grouping.ToString().ToLowerInvariant());
        table.Text("group", "Group", row => row.Group.Name.Length > 0 ? row.Group.Name : "(none)");
        AddStatistics(table, OfDifferences, row => row.Group.Agreement);
        return table.Build("Groups, in dB");
    }

    private static ResultTable Bands(ValidationResult result)
    {
        IEnumerable<BandRow> rows = result.Models.SelectMany(model =>
            model.Bands.Select(band => new BandRow(model.Name, band))
        );
        var table = new TableOf<BandRow>("bands", rows);
        table.Add(ModelColumn(result), row => row.Model);
        table.Number("band_hz", "Band (Hz)", "0", row => row.Band.Hertz);
        AddStatistics(table, OfDifferences, row => row.Band.Agreement);
        return table.Build("Bands, in dB");
    }

    private static void AddStatistics<TRow>(TableOf<TRow> table, Statistic[] statistics, Func<TRow, Agreement> of)
    {
        foreach (Statistic statistic in statistics)
        {
            table.Number(statistic.Name, statistic.Heading, statistic.Format, row => statistic.Value(of(row)));
        }
    }

    /// <summary>The heading is for a column, and the long heading for a single value.</summary>
    private sealed record Statistic(
        string Name,
        string Heading,
        string LongHeading,
        string Format,
        Func<Agreement, double?> Value
    );

    private sealed record ReadingRow(string Model, Reading Reading);

    private sealed record GroupRow(string Model, GroupAgreement Group);

    private sealed record BandRow(string Model, BandAgreement Band);
}
