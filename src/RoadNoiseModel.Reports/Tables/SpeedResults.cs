using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Reports;

/// <summary>Lays out how grades and controls change the speeds that a receiver hears.</summary>
internal static class SpeedResults
{
    private const int MostProfiles = Reports.Chart.MostSeries;

    /// <summary>Mph. The table has a row wherever the speed has changed by this much.</summary>
    private const double ShownChange = 5;

    public static ResultTable Table(ImmutableArray<SpeedProfile> profiles, UnitSystem units)
    {
        IEnumerable<SpeedRow> rows = profiles
            .Take(MostProfiles)
            .SelectMany(profile => Changes(profile).Select(stretch => new SpeedRow(profile, stretch)));
        string name = units == UnitSystem.Us ? "mph" : "kmh";
        return new TableOf<SpeedRow>("speeds", rows)
            .Text("roadway", "Roadway", row => row.Profile.Roadway)
            .Text("lane", "Lane", row => row.Profile.Lane)
            .Text("vehicle", "Vehicle", row => row.Profile.Vehicle)
            .Length("travelled", "Traveled", units, row => row.Stretch.From.Metres)
            .Number($"stated_{name}", $"Stated ({UnitOf(units)})", "0.0", row => In(units, row.Stretch.StatedSpeed))
            .Number($"speed_{name}", $"Speed ({UnitOf(units)})", "0.0", row => In(units, row.Stretch.Speed))
            .Number("full_throttle_percent", "Full throttle (%)", "0", row => 100 * row.Stretch.FullThrottleShare)
            .Build("Speeds along the lanes");
    }

    public static string Note(ImmutableArray<SpeedProfile> profiles)
    {
        if (profiles.IsEmpty)
        {
            return "All the traffic that is heard cruises at its stated speed.";
        }

        string shown =
            profiles.Length > MostProfiles
                ? $"Speeds are shown for the {MostProfiles} loudest of {profiles.Length} flows that do not cruise. "
                : "The traffic that is not listed cruises at its stated speed. ";
        return shown + "A truck that a grade slows loses tire noise; 'hold_speed' in its lane keeps its speed.";
    }

    public static Chart Chart(ImmutableArray<SpeedProfile> profiles, UnitSystem units)
    {
        Series Line(SpeedProfile profile) =>
            Series.Of(
                $"{profile.Roadway} {profile.Lane}".TrimEnd() + $", {profile.Vehicle}",
                Mark.Line,
                profile.Stretches.SelectMany(stretch =>
                    new Place[] { new(stretch.From, stretch), new(stretch.To, stretch) }
                ),
                place => units.FromMetres(place.Travelled.Metres),
                place => In(units, place.Stretch.Speed)
            );

        return new Chart(
            "Speed along the lanes",
            $"Traveled ({units.LengthUnit()})",
            $"Speed ({UnitOf(units)})",
            [.. profiles.Take(MostProfiles).Select(Line)]
        );
    }

    /// <summary>The first stretch, the last, and each at which the speed or the throttle has changed.</summary>
    private static List<SpeedStretch> Changes(SpeedProfile profile)
    {
        List<SpeedStretch> shown = [profile.Stretches[0]];
        foreach (SpeedStretch stretch in profile.Stretches.Skip(1))
        {
            bool speedDiffers = Math.Abs(stretch.Speed.MilesPerHour - shown[^1].Speed.MilesPerHour) >= ShownChange;
            bool throttleDiffers = (stretch.FullThrottleShare > 0) != (shown[^1].FullThrottleShare > 0);
            if (speedDiffers || throttleDiffers || stretch == profile.Stretches[^1])
            {
                shown.Add(stretch);
            }
        }

        return shown;
    }

    private static string UnitOf(UnitSystem units) => units == UnitSystem.Us ? "mph" : "km/h";

    private static double In(UnitSystem units, Speed speed) =>
        units == UnitSystem.Us ? speed.MilesPerHour : speed.KilometresPerHour;

    private sealed record SpeedRow(SpeedProfile Profile, SpeedStretch Stretch);

    private sealed record Place(Length Travelled, SpeedStretch Stretch);
}
