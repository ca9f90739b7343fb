using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.FieldData;

/// <summary>The argument checks that field data and their fits share. Each gives back the value it checked.</summary>
internal static class FieldGuard
{
    public static double? FiniteOrNull(double? value, string name) =>
        value is double number ? Guard.Finite(number, name) : null;

    public static T Known<T>(T value, string name)
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            throw new ArgumentOutOfRangeException(name, value, $"Must be a named {typeof(T).Name}.");
        }

        return value;
    }

    public static ImmutableSortedDictionary<int, double> BandLevels(
        ImmutableSortedDictionary<int, double> levels,
        string name
    )
    {
        foreach ((int hertz, double level) in levels)
        {
            Guard.Finite(level, name);
            if (!Bands.Centres.Contains(hertz))
            {
                throw new ArgumentOutOfRangeException(name, hertz, "Not a band center.");
            }
        }

        return levels;
    }
}
