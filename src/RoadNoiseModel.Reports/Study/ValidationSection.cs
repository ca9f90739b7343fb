using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Validation;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>The section of a report that compares predictions with the scenario's measurements, if any.</summary>
internal static class ValidationSection
{
    /// <summary>Null if nothing was measured.</summary>
    public static ValidationResult? Run(ReportJob job) =>
        job.HasValidation
            ? ValidationStudy.Run(
                MeasuredCase(job).Site,
                job.Scenario.Measurements,
                new ValidationOptions { Prediction = job.Options.Prediction },
                job.Begin(ReportStage.Validation),
                job.Cancellation
            )
            : null;

    /// <summary>One sentence if some reading is outside the tolerance; otherwise none.</summary>
    public static IEnumerable<string> Warnings(ValidationResult? result) =>
        result?.Models[0].Failed > 0 ? [VerdictOn(result)] : [];

    public static void Add(Document document, ReportJob job, ValidationResult? result)
    {
        if (result is null || result.Models[0].Readings.All(reading => reading.Predicted is null))
        {
            return;
        }

        ImmutableArray<Measurement> measurements = job.Scenario.Measurements;
        ModelValidation model = result.Models[0];
        document.Section("Validation");
        document.Paragraphs(Opening(result, job));
        document.Add(
            Readings(
                [.. measurements.Zip(model.Readings, (one, reading) => new Row(one, reading))],
                result.Tolerance,
                job
            )
        );
        if (measurements.Any(one => !one.Counts.IsEmpty))
        {
            document.Add(Counts(measurements, job.Scenario.Units));
        }

        if (model.Overall.Count > 0)
        {
            document.Add(ChartDrawing.Figures([AgreementChart.Of(result)], Drawing.FullWidth));
            AddStatistics(document, model.Overall);
        }
    }

    /// <summary>
    /// Today's road, if it has every microphone and every roadway that was counted; otherwise the base.
    /// </summary>
    private static ScenarioCase MeasuredCase(ReportJob job)
    {
        Site today = job.Existing.Site;
        bool HasLane(TrafficCount count) =>
            today.Roadways.Any(road =>
                road.Name == count.Roadway && (count.Lane is null || road.Lanes.Any(lane => lane.Name == count.Lane))
            );

        bool hasAll = job.Scenario.Measurements.All(one =>
            today.Receivers.Any(receiver => receiver.Name == one.Receiver) && one.Counts.All(HasLane)
        );
        return hasAll ? job.Existing : job.Scenario.Case(ScenarioCase.Base);
    }

    private static string VerdictOn(ValidationResult result)
    {
        ModelValidation model = result.Models[0];
        int count = model.Overall.Count;
        if (count == 0)
        {
            return "No reading can be compared with a prediction.";
        }

        string tolerance = Invariant($"{result.Tolerance} dB");
        string readings = Words.Count(count, "reading");
        return model.Passes
            ? $"The model is validated: it is within {tolerance} at {count} of {readings}."
            : $"The model is not validated: it is out by more than {tolerance} at {model.Failed} of {readings}.";
    }

    private static string Opening(ValidationResult result, ReportJob job)
    {
        string inCase = job.Scenario.Cases.Length > 1 ? $" in the {CaseTitles.Of(MeasuredCase(job), job)} case" : "";
        string traffic = job.Scenario.Measurements.Any(one => !one.Counts.IsEmpty)
            ? "the traffic that was counted during it. A roadway that was not counted keeps that of its design hour"
            : "the traffic of the design hour, since none was counted";
        return $"{VerdictOn(result)} Each reading is predicted{inCase} with {traffic}.{InStillAir(result)}";
    }

    /// <summary>Impacts are judged in still air, so a reviewer needs to know how the model fares there too.</summary>
    private static string InStillAir(ValidationResult result)
    {
        if (result.Models[0].Neutral is not { Count: int count })
        {
            return "";
        }

        int within = result
            .Models[0]
            .Readings.Count(one => (one with { Predicted = one.Neutral }).VerdictAt(result.Tolerance) == Verdict.Pass);
        return " It is predicted in its own weather where that is known. "
            + Invariant($"In still air the model is within {result.Tolerance} dB at {within} of {count}.");
    }

    private static DocumentTable Readings(Row[] rows, double tolerance, ReportJob job)
    {
        UnitSystem units = job.Scenario.Units;
        bool isUs = units == UnitSystem.Us;
        NumberStyle signed = NumberStyle.Tenths with { IsSigned = true };
        TableCell Result(Reading reading) =>
            reading.VerdictAt(tolerance) switch
            {
                Verdict.Pass => new TableCell("Pass") { Mark = CellMark.Favorable },
                Verdict.Fail => new TableCell("Fail") { Mark = CellMark.Adverse },
                _ => new TableCell("Left out"),
            };

        return new TableMaker<Row>(rows)
            .Text("Reading", row => rows.All(one => one.Reading.Name == one.Reading.Receiver) ? null : row.Reading.Name)
            .Text("Receptor", row => row.Reading.Receiver)
            .Number("Measured (dBA)", NumberStyle.Tenths, row => row.Reading.Measured)
            .Number("Predicted (dBA)", NumberStyle.Tenths, row => row.Reading.Predicted)
            .Add(new TableColumn("Difference (dB)", signed), row =>
                TableCell.Judged(row.Reading.Difference, signed, shown => Math.Round(Math.Abs(shown), 2) <= tolerance)
            )
            .Add(new TableColumn("Result"), row => Result(row.Reading))
            .Number("In still air (dBA)", NumberStyle.Tenths, row =>
                row.Reading.Weather is null ? null : row.Reading.Neutral
            )
            .Number(isUs ? "Air (°F)" : "Air (°C)", NumberStyle.Brief, row =>
                isUs ? row.Measurement.Air?.Temperature.Fahrenheit : row.Measurement.Air?.Temperature.Celsius
            )
            .Number("Humidity (%)", NumberStyle.Whole, row => row.Measurement.Air?.HumidityPercent)
            .Number($"Wind ({FlowColumns.SpeedUnit(units)})", NumberStyle.Brief, row =>
                row.Reading.Weather is null ? FlowColumns.SpeedIn(row.Measurement.Wind, units) : null
            )
            .Text("Weather", row =>
                row.Reading.Weather is { } weather ? Words.Capitalized(WeatherText.Describe(weather, units)) : null
            )
            .Text("Remark", row => Words.Capitalized(row.Reading.Remark ?? ""))
            .Build("Validation", "Measured and predicted Leq") with
        {
            Notes = ["The difference is predicted less measured, before rounding."],
        };
    }

    /// <summary>Readings that were taken together share their counts, which are given once.</summary>
    private static DocumentTable Counts(ImmutableArray<Measurement> measurements, UnitSystem units)
    {
        CountRow[] rows =
        [
            .. measurements
                .GroupBy(one => one.Counts, one => one.Name)
                .SelectMany(together => together.Key.Select(count => new CountRow(string.Join(", ", together), count))),
        ];
        return new TableMaker<CountRow>(rows)
            .Text("Reading", row => row.Readings)
            .Text("Roadway", row => row.Count.Roadway)
            .Text("Lane", row => row.Count.Lane)
            .Flows(rows, row => row.Count.Flows, units)
            .Build("Counts", "Traffic counted during the readings, scaled to an hour");
    }

    private static void AddStatistics(Document document, Agreement agreement)
    {
        if (
            agreement
            is not {
                Count: >= ValidationNotes.FewReadings,
                Bias: double bias,
                Margin: double margin,
                Rmse: double rmse,
                Deviation: double deviation
            }
        )
        {
            document.Paragraphs(
                $"With fewer than {ValidationNotes.FewReadings} readings, statistics would mean little, so "
                    + "none are given."
            );
            return;
        }

        NumberStyle signed = NumberStyle.Tenths with { IsSigned = true };
        document.Subsection("Statistics");
        document.Add(
            new Facts([
                new("Readings compared", NumberStyle.Whole.Text(agreement.Count)),
                new("Mean difference", $"{signed.Text(bias)} dB"),
                new("Its 95 % confidence interval", $"{signed.Text(bias - margin)} to {signed.Text(bias + margin)} dB"),
                new("Standard deviation", $"{NumberStyle.Tenths.Text(deviation)} dB"),
                new("Root-mean-square difference", $"{NumberStyle.Tenths.Text(rmse)} dB"),
            ])
        );
        document.Paragraphs(ValidationNotes.Significance(agreement));
    }

    private sealed record Row(Measurement Measurement, Reading Reading);

    private sealed record CountRow(string Readings, TrafficCount Count);
}
