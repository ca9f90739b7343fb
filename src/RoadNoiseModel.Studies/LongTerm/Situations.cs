using RoadNoiseModel.FieldData;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>A weather with a traffic, and its share of the time.</summary>
/// <param name="Weather">Its wind has a direction, unless it is calm.</param>
/// <param name="Hour">The hour of the day whose traffic it has; 0 if all have the design hour's.</param>
/// <param name="Point">The point of the compass that its wind is from; null if it is calm or variable.</param>
internal readonly record struct Situation(Weather Weather, int Hour, int? Point);

/// <summary>The distinct situations of a record of weather, in the order of their hours.</summary>
internal sealed class Situations
{
    /// <summary>A variable wind counts as this many, from all around.</summary>
    private const int VariableDirections = 12;

    private readonly int[] firstOfHour = new int[TrafficHours.HoursInADay + 1];

    /// <param name="record">The weather.</param>
    /// <param name="byHour">Whether each hour of the day has traffic of its own.</param>
    public Situations(WeatherRecord record, bool byHour)
    {
        Dictionary<Situation, double> shares = [];
        var shareOfHour = new double[TrafficHours.HoursInADay];
        foreach (WeatherSpell spell in record.Spells)
        {
            int[] hours = byHour ? HoursOf(spell) : [0];
            Weather[] weathers = WeathersOf(spell);
            int? point = spell is { IsCalm: false, Weather.WindFrom: double from } ? CompassPoints.Nearest(from) : null;
            foreach (int hour in hours)
            {
                shareOfHour[hour] += spell.Share / hours.Length;
                foreach (Situation situation in weathers.Select(weather => new Situation(weather, hour, point)))
                {
                    double share = spell.Share / (hours.Length * weathers.Length);
                    shares[situation] = shares.GetValueOrDefault(situation) + share;
                }
            }
        }

        // Each hour of the day weighs the same, so that gaps in the weather do not change the traffic.
        All = [.. shares.Keys.OrderBy(situation => situation.Hour)];
        Shares = Array.ConvertAll(All, situation => shares[situation] / shareOfHour[situation.Hour]);
        CoversTheDay = byHour && shareOfHour.All(share => share > 0);
        for (int hour = 0; hour < TrafficHours.HoursInADay; hour++)
        {
            firstOfHour[hour + 1] = firstOfHour[hour] + All.Count(situation => situation.Hour == hour);
        }

        Every = Where(_ => true);
        ByDay = Where(situation => situation.Weather.Time == TimeOfDay.Day);
        ByNight = Where(situation => situation.Weather.Time == TimeOfDay.Night);
    }

    public Situation[] All { get; }

    /// <summary>The share of each. Those of one hour add up to 1.</summary>
    public double[] Shares { get; }

    /// <summary>Whether each of the 24 hours has its own traffic, and some weather.</summary>
    public bool CoversTheDay { get; }

    // Indexes into All.
    public int[] Every { get; }
    public int[] ByDay { get; }
    public int[] ByNight { get; }

    public Range InHour(int hour) => firstOfHour[hour]..firstOfHour[hour + 1];

    /// <summary>A spell with no hour, as in a rose, is shared among the hours that it could be in.</summary>
    private static int[] HoursOf(WeatherSpell spell) =>
        spell.Hour is int known
            ? [known]
            :
            [
                .. Enumerable
                    .Range(0, TrafficHours.HoursInADay)
                    .Where(hour => spell.Weather.Time is not { } time || WeatherSpell.TimeByClock(hour) == time),
            ];

    private static Weather[] WeathersOf(WeatherSpell spell) =>
        spell.IsVariable
            ?
            [
                .. Enumerable
                    .Range(0, VariableDirections)
                    .Select(turn => spell.Weather with { WindFrom = 360.0 * turn / VariableDirections }),
            ]
            : [spell.Weather];

    private int[] Where(Func<Situation, bool> holds) =>
        [.. Enumerable.Range(0, All.Length).Where(index => holds(All[index]))];
}
