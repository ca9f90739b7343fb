using RoadNoiseModel.Studies.Validation;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>Plots predicted against measured levels, over the band in which they pass.</summary>
internal static class AgreementChart
{
    /// <summary>Decibels by which the band reaches past the readings, so that none lies on its end.</summary>
    private const double Overhang = 2;

    /// <summary>The validation must have at least one reading.</summary>
    public static Chart Of(ValidationResult result)
    {
        ImmutableArray<Reading> readings = result.Models[0].Readings;
        double low = readings.Min(reading => reading.Measured) - Overhang;
        double high = readings.Max(reading => reading.Measured) + Overhang;

        List<Series> series = [ToleranceBand(low, high, result.Tolerance)];
        foreach (ModelValidation model in result.Models)
        {
            string name = result.Models.Length > 1 ? model.Name : "Readings";
            series.Add(Series.Of(name, Mark.Points, model.Readings, one => one.Measured, one => one.Predicted));
        }

        Reading[] inWeather = [.. readings.Where(one => one.Weather is not null)];
        if (inWeather.Length > 0)
        {
            series.Add(Series.Of("Neutral", Mark.Points, inWeather, one => one.Measured, one => one.Neutral));
        }

        series.Add(LineOfEquality(low, high));
        return new Chart("Predicted against measured", "Measured Leq (dBA)", "Predicted Leq (dBA)", series)
        {
            Labels = [.. readings.Where(one => one.Predicted is not null).Select(one => LabelOf(one, readings))],
        };
    }

    /// <summary>A reading goes by its receiver's name, and by its own too if that had several.</summary>
    private static ChartLabel LabelOf(Reading reading, ImmutableArray<Reading> all)
    {
        bool isOnlyOne = all.Count(other => other.Receiver == reading.Receiver) == 1 && reading.Receiver.Length > 0;
        return new ChartLabel(
            isOnlyOne || reading.Name == reading.Receiver
                ? reading.Receiver
                : $"{reading.Receiver} {reading.Name}".Trim(),
            new ChartPoint(reading.Measured, reading.Predicted!.Value)
        );
    }

    private static Series ToleranceBand(double low, double high, double tolerance) =>
        new(
            Invariant($"Within {tolerance} dB"),
            Mark.Band,
            [
                new ChartPoint(low, low - tolerance),
                new ChartPoint(high, high - tolerance),
                new ChartPoint(high, high + tolerance),
                new ChartPoint(low, low + tolerance),
            ]
        );

    private static Series LineOfEquality(double low, double high) =>
        new("Equal", Mark.Dashed, [new ChartPoint(low, low), new ChartPoint(high, high)]);
}
