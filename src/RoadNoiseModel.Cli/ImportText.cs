using RoadNoiseModel.Language;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Reports;
using static System.FormattableString;

namespace RoadNoiseModel.Cli;

/// <summary>Says what was read from a file, in a line for its contents and one for each fact of its place.</summary>
internal static class ImportText
{
    /// <summary>Metres within which a unit is the one of a name. The two feet are 0.0000006 m apart.</summary>
    private const double SameUnit = 1e-7;

    private static readonly OrderedDictionary<string, double> UnitNames = new()
    {
        ["meters"] = 1,
        ["feet"] = Length.FromFeet(1).Metres,
        ["US survey feet"] = 1200.0 / 3937,
        ["centimeters"] = 0.01,
        ["millimeters"] = 0.001,
        ["inches"] = Length.FromFeet(1.0 / 12).Metres,
    };

    public static IEnumerable<string> Lines(ImportSummary import, UnitSystem units)
    {
        string all = Words.Count(import.CountInFile, import.Noun);
        string taken = import.Count == import.CountInFile ? all : Invariant($"{import.Count:N0} of {all}");
        yield return $"{import.Path}: {taken}, read as {import.Kind}";
        if (import.HasPlaces)
        {
            string system = import.Crs?.Name ?? "none, so its coordinates are the site's";
            yield return $"  system: {system}{Assumed(import.AssumesCrs)}";
            yield return $"  units:  {Units(import)}";
            yield return $"  z:      {Range(import, units)}";
        }
    }

    private static string Units(ImportSummary import)
    {
        string inPlan = $"x and y in {(import.XyUnit is { } xy ? NameOf(xy) : "degrees")}";
        return import.ZUnit is { } z ? $"{inPlan}, z in {NameOf(z)}{Assumed(import.AssumesZUnit)}" : inPlan;
    }

    private static string Range(ImportSummary import, UnitSystem units)
    {
        if (import is not { Lowest: { } lowest, Highest: { } highest })
        {
            return "none";
        }

        return Invariant(
            $"{units.FromMetres(lowest.Metres):0.##} to {units.FromMetres(highest.Metres):0.##} {units.LengthUnit()}"
        );
    }

    private static string NameOf(Length unit) =>
        UnitNames.FirstOrDefault(known => Math.Abs(known.Value - unit.Metres) < SameUnit).Key
        ?? Invariant($"units of {unit.Metres:0.#######} m");

    private static string Assumed(bool isAssumed) => isAssumed ? " (assumed)" : "";
}
