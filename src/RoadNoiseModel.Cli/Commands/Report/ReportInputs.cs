using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;
using static System.FormattableString;

namespace RoadNoiseModel.Cli.Commands.Report;

/// <summary>The part of a report that lets someone else check it: inputs, warnings and method.</summary>
internal static class ReportInputs
{
    public static void Add(Page page, Scenario scenario, Precision precision)
    {
        Site site = scenario.Site;
        bool isUs = scenario.Units == UnitSystem.Us;
        string folder = Path.GetDirectoryName(Path.GetFullPath(scenario.Source.Path))!;
        page.Section("Inputs")
            .Values([
                (new Column("ground", "Ground"), Invariant($"{site.Ground.Name} ({site.Ground.Efr:0} cgs rayls)")),
                (
                    new Column("air", "Air"),
                    Invariant(
                        $"{(isUs ? site.Air.Temperature.Fahrenheit : site.Air.Temperature.Celsius):0.#} °{(isUs ? 'F' : 'C')}, {site.Air.HumidityPercent:0} % humidity"
                    )
                ),
                (new Column("crs", "Coordinates"), scenario.Where.Frame?.Crs.Name ?? "local"),
                (Column.Count("reflections", "Most reflections"), site.Propagation.Reflections),
                (new Column("precision", "Precision"), precision.ToString().ToLowerInvariant()),
                (new Column("version", "RoadNoiseModel"), Page.Version),
            ])
            .Table(Traffic(scenario, isUs))
            .Table(
                new TableOf<string>("files", scenario.Files.Distinct())
                    .Text("file", "File", file => Path.GetRelativePath(folder, file))
                    .Text("sha256", "SHA-256", InputFile.Hash)
                    .Build("Input files")
            );
        if (!scenario.Warnings.IsEmpty)
        {
            page.Section("Warnings")
                .Table(
                    new TableOf<Language.Diagnostics.Diagnostic>("warnings", scenario.Warnings)
                        .Text("place", "Place", warning => $"{Path.GetFileName(warning.File)}, line {warning.Line}")
                        .Text("code", "Code", warning => warning.Code)
                        .Text("message", "Message", warning => warning.Message)
                        .Build()
                );
        }

        page.Section("Method")
            .Paragraphs(
                "Levels are A-weighted Leq for the design hour. Each vehicle emits by its reference energy mean emission level (REMEL), in 24 one-third-octave bands from two heights, "
                    + "adjusted for the pavement. Each path takes spreading, reflection from the ground by its flow resistivity, diffraction over walls and terrain, reflection from walls "
                    + "and facades, foliage, and absorption by air.",
                Invariant(
                    $"The weather is neutral: wind and inversions can change distant or screened levels by several decibels. Ground and screening together take at most {site.Propagation.AttenuationLimit:0} dB from a path. "
                )
                    + "Impacts are judged by 23 CFR 772, Table 1. A Federal-aid project must use TNM, or a model that FHWA has found consistent with it."
            );
    }

    private static ResultTable Traffic(Scenario scenario, bool isUs)
    {
        (string Case, LanePath Lane, Flow[] Flows)[] lanes =
        [
            .. scenario
                .Cases.SelectMany(one =>
                    new TrafficHours(one.Site).Busiest is var busiest
                        ? LanePath
                            .Of(Placement.Place(one.Site))
                            .Select(lane =>
                                (
                                    one.Name,
                                    lane,
                                    Flows: lane.Lane.Traffic.Where(flow =>
                                            flow.Volume > 0 && flow.Hour == lane.DesignHour(busiest)
                                        )
                                        .ToArray()
                                )
                            )
                        : []
                )
                .Where(row => row.Flows.Length > 0),
        ];
        TableOf<(string Case, LanePath Lane, Flow[] Flows)> table = new TableOf<(
            string Case,
            LanePath Lane,
            Flow[] Flows
        )>("traffic", lanes)
            .Text("case", "Case", row => row.Case, scenario.Cases.Length > 1)
            .Text("roadway", "Roadway", row => row.Lane.Road.Roadway.Name)
            .Text("lane", "Lane", row => row.Lane.Lane.Name)
            .Text("pavement", "Pavement", row => row.Lane.Road.Roadway.Pavement.Name);
        foreach (
            Vehicle vehicle in lanes
                .SelectMany(row => row.Flows)
                .Select(flow => flow.Vehicle)
                .Distinct()
                .OrderBy(vehicle => vehicle.Class)
        )
        {
            table.Text(
                vehicle.Name,
                char.ToUpperInvariant(vehicle.Name[0]) + vehicle.Name[1..].Replace('_', ' '),
                row =>
                    row.Flows.FirstOrDefault(flow => flow.Vehicle == vehicle) is { } flow
                        ? Invariant(
                            $"{flow.Volume:0.#} at {(isUs ? flow.Speed.MilesPerHour : flow.Speed.KilometresPerHour):0.#}"
                        )
                        : null
            );
        }

        return table
            .Text("stretches", "Remark", row =>
                row.Lane.Road.Roadway.Stretches.IsEmpty ? null : "differs along the road"
            )
            .Build($"Vehicles an hour, and {(isUs ? "mph" : "km/h")}");
    }
}
