using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>The parts of the day, by their keywords.</summary>
internal static class DayPeriods
{
    public const int HoursInDay = 24;

    public static readonly ImmutableArray<string> Keywords = ["day", "evening", "night"];

    /// <summary>The period of the hour that starts at a time. Without an evening, the day lasts until night.</summary>
    public static string Of(int hour, bool hasEvening)
    {
        if (hour is < TrafficHours.Day or >= TrafficHours.Night)
        {
            return "night";
        }

        return hasEvening && hour >= TrafficHours.Evening ? "evening" : "day";
    }
}
