using RoadNoiseModel.FieldData;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Testing;

/// <summary>Hours of weather as an airport would report them, and the levels of predicting each one.</summary>
internal static class InventedWeather
{
    private const double Knot = 1852 / 3600.0;

    private static readonly double[] Skies = [0, 0, 1.5 / 8, 3.5 / 8, 6 / 8.0, 1, 1];

    /// <summary>
    /// Winds of about 7 kt that favor one side and drop at night, in whole knots and tens of degrees.
    /// </summary>
    public static WeatherRecord Hours(int count, int seed, double prevailing = 330)
    {
        var random = new Random(seed);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());

        WeatherSpell Next(int hour)
        {
            bool isDay = hour is >= 7 and < 17;
            double along = 2.5 + (5.5 * Normal());
            double across = 5.5 * Normal();
            double knots = Math.Round(double.Hypot(along, across) * (isDay ? 1.15 : 0.75));
            double from = prevailing + double.RadiansToDegrees(Math.Atan2(across, along));
            var weather = new Weather
            {
                WindSpeed = Speed.FromMetresPerSecond(knots < 3 ? 0 : knots * Knot),
                WindFrom = knots < 3 ? null : 10 * Math.Round(from / 10),
                Time = isDay ? TimeOfDay.Day : TimeOfDay.Night,
                CloudCover = Skies[random.Next(Skies.Length)],
            };
            return new WeatherSpell(weather) { Hour = hour };
        }

        return new WeatherRecord([.. Enumerable.Range(0, count).Select(hour => Next(hour % 24))]);
    }

    /// <summary>For each spell, the prediction at each receiver.</summary>
    public static ImmutableArray<ReceiverLevel>[] EachPredicted(Site site, WeatherRecord record) =>
        [.. record.Spells.Select(spell => Predictor.Predict(site with { Weather = spell.Weather }))];

    public static double EnergyMean(IEnumerable<double> levels) =>
        10 * Math.Log10(levels.Average(level => Math.Pow(10, level / 10)));

    /// <summary>The least of the levels that has this part of them at or under it.</summary>
    public static double Percentile(IReadOnlyCollection<double> levels, double part) =>
        levels.Order().ElementAt((int)Math.Ceiling((part * levels.Count) - 1e-9) - 1);
}
