using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>Puts the settings of one case, and the physics that its objects call on, into words.</summary>
internal sealed class SiteDescription(ReportCase shown, ReportJob job)
{
    private readonly Site site = shown.Site;
    private readonly UnitSystem units = job.Scenario.Units;

    private Pavement[] Pavements =>
        [
            .. shown
                .Placed.Roadways.Where(road => road.Lanes.Any(road.HasTrafficOn))
                .SelectMany(road => new RoadLayout(road).Segments)
                .Select(segment => segment.Pavement)
                .DistinctBy(pavement => pavement.Name),
        ];

    public string Sources()
    {
        List<string> sentences =
        [
            "Each vehicle emits by its reference energy mean emission level (REMEL), in 24 one-third-octave "
                + "bands from two heights.",
        ];
        string[] measured = [.. Pavements.Where(pavement => pavement.IsFromObsi).Select(pavement => pavement.Name)];
        if (measured.Length > 0)
        {
            string where = site.Emission.TyreNoise == TyreNoise.Low ? "the lower source" : "both sources";
            sentences.Add(
                $"On {Words.List(measured)}, the tire noise of {where} is adjusted by on-board sound intensity (OBSI)."
            );
        }

        string[] own =
        [
            .. site
                .Roadways.SelectMany(road => road.Flows)
                .Select(flow => flow.Vehicle)
                .Except(Vehicle.BuiltIn)
                .Select(vehicle => vehicle.Name)
                .Distinct(),
        ];
        if (own.Length > 0)
        {
            sentences.Add($"The model has its own definition of {Words.List(own)}.");
        }

        if (site.Roadways.Any(road => road.Lanes.Any(lane => !lane.Controls.IsEmpty)))
        {
            sentences.Add("Vehicles leave stops and on-ramps at full throttle.");
        }

        if (site.Roadways.Any(road => road.HasTunnel))
        {
            sentences.Add("Nothing is heard from a tunnel, and its portals are not modeled.");
        }

        return string.Join(' ', sentences);
    }

    public string Propagation()
    {
        bool hasWalls = !site.Barriers.IsEmpty;
        bool hasBuildings = !site.Buildings.IsEmpty;
        bool reflects = site.Propagation.Reflections > 0;
        string[] screens = Present(
            ("the terrain", true),
            ("berms", !site.Berms.IsEmpty),
            ("barriers", hasWalls),
            ("buildings", hasBuildings)
        );
        string[] mirrors = Present(("barriers", hasWalls), ("facades", hasBuildings));
        string[] losses = Present(
            ("foliage", !site.TreeZones.IsEmpty),
            ("rows of buildings", !site.BuildingRows.IsEmpty)
        );
        List<string> sentences =
        [
            "Each path takes spreading, absorption by the air, reflection from the ground by its effective flow "
                + $"resistivity, and diffraction by {Words.List(screens)}.",
        ];
        if (mirrors.Length > 0)
        {
            sentences.Add($"Reflections from {Words.List(mirrors)} are {(reflects ? "included" : "left out")}.");
        }

        if (losses.Length > 0)
        {
            sentences.Add($"Sound is also lost in {Words.List(losses)}.");
        }

        return string.Join(' ', sentences);
    }

    public Fact[] Settings()
    {
        string zones = site.Zones.IsEmpty ? "" : $", with {Words.Count(site.Zones.Length, "zone")} of other ground";
        int reflections = site.Propagation.Reflections;
        Fact[] weather = job.Weather.IsUsed ? [new("Weather", WeatherNotes.Describe(site.Weather, units))] : [];
        return
        [
            new(
                "Pavement",
                Pavements.Length == 0
                    ? "none, since no road has traffic"
                    : Words.List([.. Pavements.Select(pavement => pavement.Name)])
            ),
            new(
                "Ground",
                $"{site.Ground.Name?.Replace('_', ' ') ?? "the model's own"}, "
                    + $"{NumberStyle.Count.Text(site.Ground.Efr)} cgs rayls{zones}"
            ),
            new("Terrain", Terrain()),
            new("Air", Describe(site.Air)),
            .. weather,
            new("Reflections from walls", reflections == 0 ? "none" : $"up to {reflections} in a path"),
            new(
                "Most loss by ground and screening",
                Invariant($"{site.Propagation.AttenuationLimit} dB on a direct path")
            ),
            new(
                "Split between source heights",
                site.Emission.Split == SourceSplit.Fitted
                    ? "fitted to TNM's published results"
                    : "TNM's constants, as recalled"
            ),
        ];
    }

    private static string[] Present(params (string Name, bool IsThere)[] things) =>
        [.. things.Where(thing => thing.IsThere).Select(thing => thing.Name)];

    private string Terrain()
    {
        string[] sources = Present(
            ("an elevation model", site.Elevation is not null),
            (Words.Count(site.TerrainLines.Length, "terrain line"), !site.TerrainLines.IsEmpty),
            ("the elevations of the roads and other objects", true)
        );
        return $"from {Words.List(sources)}";
    }

    private string Describe(Air air)
    {
        string temperature =
            units == UnitSystem.Us
                ? Invariant($"{air.Temperature.Fahrenheit:0.#} °F")
                : Invariant($"{air.Temperature.Celsius:0.#} °C");
        return Invariant($"{temperature}, {air.HumidityPercent:0} % humidity");
    }
}
