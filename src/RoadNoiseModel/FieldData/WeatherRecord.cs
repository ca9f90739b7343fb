using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.FieldData;

/// <summary>Some time in one weather: an hour of a table, or a cell of a wind rose.</summary>
/// <param name="Weather">A wind with no direction is variable here: it blows from every side in turn.</param>
public sealed record WeatherSpell(Weather Weather)
{
    /// <summary>Its weight among the others, such as a number of hours or a percentage; 1 by default.</summary>
    public double Share
    {
        get;
        init => field = Guard.Positive(value);
    } = 1;

    /// <summary>The hour of the day by the site's clock, from 0 to 23; null if that is not known.</summary>
    public int? Hour
    {
        get;
        init => field = value is null ? null : (int)Guard.Between(value.Value, 0, TrafficHours.HoursInADay - 1);
    }

    /// <summary>Whether there is no wind.</summary>
    public bool IsCalm => Weather.WindSpeed.MetresPerSecond == 0;

    /// <summary>Whether there is a wind, but from no one direction.</summary>
    public bool IsVariable => !IsCalm && Weather.WindFrom is null;

    /// <summary>
    /// Day or night where only the clock tells. The ground warms the air from about an hour after sunrise to an hour
    /// before sunset, which at the equinox is from 07:00 to 17:00.
    /// </summary>
    internal static TimeOfDay TimeByClock(int hour) => hour is >= 7 and < 17 ? TimeOfDay.Day : TimeOfDay.Night;
}

/// <summary>The weather of a long time, such as a year of airport reports or a wind rose.</summary>
/// <param name="Spells">Each weather that there was, with its share of the time.</param>
public sealed record WeatherRecord(ImmutableArray<WeatherSpell> Spells)
{
    /// <summary>Whether it is a wind rose. Otherwise each spell is one hour.</summary>
    public bool IsRose { get; init; }

    /// <summary>The hours between its first and its last that have no report, or none with a wind.</summary>
    public int MissingHours { get; init; }

    /// <summary>The start of its first hour by the site's clock, if it has dates.</summary>
    public DateTime? First { get; init; }

    /// <summary>The start of its last hour.</summary>
    public DateTime? Last { get; init; }

    /// <summary>The mean over the hours that give a temperature.</summary>
    public Temperature? MeanTemperature { get; init; }

    /// <summary>The mean over the hours that give a relative humidity.</summary>
    public double? MeanHumidityPercent { get; init; }

    /// <summary>Sentences that say how its table was understood.</summary>
    public ImmutableArray<string> Notes { get; init; } = [];

    /// <summary>Sentences that say what was in doubt, or left out.</summary>
    public ImmutableArray<string> Warnings { get; init; } = [];
}
