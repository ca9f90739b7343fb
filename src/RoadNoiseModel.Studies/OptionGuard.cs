using System.Runtime.CompilerServices;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies;

/// <summary>Checks of the lengths that an options record is given. An exception names the property.</summary>
internal static class OptionGuard
{
    public static Length Positive(Length value, [CallerMemberName] string name = "") =>
        Length.FromMetres(Guard.Positive(value.Metres, name));

    public static Length? Positive(Length? value, [CallerMemberName] string name = "") =>
        value is Length given ? Positive(given, name) : null;

    public static Length NotNegative(Length value, [CallerMemberName] string name = "") =>
        Length.FromMetres(Guard.NotNegative(value.Metres, name));

    public static Length? NotNegative(Length? value, [CallerMemberName] string name = "") =>
        value is Length given ? NotNegative(given, name) : null;
}
