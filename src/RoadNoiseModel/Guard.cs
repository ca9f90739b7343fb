using System.Runtime.CompilerServices;

namespace RoadNoiseModel;

/// <summary>
/// Argument checks that stop a library caller's bad value from turning into a plausible level. Each returns the value
/// that it was given.
/// </summary>
internal static class Guard
{
    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!double.IsFinite(value))
        {
            throw new ArgumentOutOfRangeException(name, value, "Must be a finite number.");
        }

        return value;
    }

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (Finite(value, name) < 0)
        {
            throw new ArgumentOutOfRangeException(name, value, "Must not be negative.");
        }

        return value;
    }

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (Finite(value, name) <= 0)
        {
            throw new ArgumentOutOfRangeException(name, value, "Must be above zero.");
        }

        return value;
    }

    public static double Between(
        double value,
        double low,
        double high,
        [CallerArgumentExpression(nameof(value))] string name = ""
    )
    {
        // Asked this way round, so that NaN is refused too.
        bool isInRange = value >= low && value <= high;
        if (!isInRange)
        {
            string message = FormattableString.Invariant($"Must be from {low} to {high}.");
            throw new ArgumentOutOfRangeException(name, value, message);
        }

        return value;
    }

    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class
    {
        ArgumentNullException.ThrowIfNull(value, name);
        return value;
    }

    /// <summary>Refuses an array that was never made, or that holds a null.</summary>
    public static ImmutableArray<T> NoNulls<T>(
        ImmutableArray<T> items,
        [CallerArgumentExpression(nameof(items))] string name = ""
    )
        where T : class
    {
        if (items.IsDefault || items.Any(item => item is null))
        {
            throw new ArgumentException("Must be an array without nulls.", name);
        }

        return items;
    }
}
