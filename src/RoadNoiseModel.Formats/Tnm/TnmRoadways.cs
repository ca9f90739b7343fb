using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>Makes roadways of TNM's rows, each of which describes the segment that starts at it.</summary>
internal static class TnmRoadways
{
    private static readonly string[] ShortNames = ["autos", "mt", "ht", "bus", "mc"];
    private static readonly Pavement[] Pavements = [Pavement.Average, Pavement.Dgac, Pavement.Ogac, Pavement.Pcc];

    /// <summary>One roadway for each run of one width; <paramref name="traffic"/> has a row for each point.</summary>
    public static IEnumerable<Roadway> Of(TnmRow[] rows, TnmRow[] traffic)
    {
        Length[] widths =
        [
            .. rows.Select(
                (_, i) =>
                    rows[..(i + 1)].Select(row => row.Length("Width")).LastOrDefault(width => width is not null)
                    ?? rows[0].Required("Width")
            ),
        ];
        return TnmModelBuilder
            .Runs(rows.Length, i => widths[i])
            .Select(run => Road(rows[0].Name, rows[run], traffic[run], widths[run.Start]));
    }

    private static Roadway Road(string name, TnmRow[] rows, TnmRow[] traffic, Length width)
    {
        ImmutableArray<SitePoint> path = [.. rows.Select(row => row.Point)];
        double[] stations = Polyline.Stations([.. path.Select(point => point.Plan)]);
        (Pavement Pavement, bool OnStructure, Flow[] Flows)[] segments =
        [
            .. rows.Select((row, i) => (PavementOf(row), row.Flag("OnStructure"), Flows(traffic[i]))),
        ];
        (Pavement pavement, bool onStructure, Flow[] flows) = segments[0];
        IEnumerable<RoadStretch> stretches = TnmModelBuilder
            .Runs(rows.Length, i =>
                (
                    segments[i].Pavement,
                    segments[i].OnStructure,
                    string.Concat(segments[i].Flows.Select(flow => (flow.Volume, flow.Speed.MetresPerSecond)))
                )
            )
            .Where(run => stations[run.End.Value - 1] > stations[run.Start])
            .Select(run => new RoadStretch(
                Length.FromMetres(stations[run.Start]),
                Length.FromMetres(stations[run.End.Value - 1])
            )
            {
                Pavement = segments[run.Start].Pavement == pavement ? null : segments[run.Start].Pavement,
                OnStructure = segments[run.Start].OnStructure == onStructure ? null : !onStructure,
                Traffic = ImmutableDictionary<string, ImmutableArray<Flow>>.Empty.Add(
                    "",
                    [.. segments[run.Start].Flows.Except(flows)]
                ),
            })
            .Where(part => part.Pavement is not null || part.OnStructure is not null || !part.Traffic[""].IsEmpty);

        // A device that is repeated down the rows stands at the first of them.
        IEnumerable<FlowControl> controls = rows.Index()
            .SkipLast(1)
            .Where(row =>
                row.Item.Text("ControlDevice").ToUpperInvariant() is not ("" or "NONE")
                && (row.Index == 0 || row.Item.Text("ControlDevice") != rows[row.Index - 1].Text("ControlDevice"))
            )
            .Select(row => new FlowControl
            {
                At = Length.FromMetres(stations[row.Index]),
                Speed = row.Item.Speed("ConstraintSpeed") ?? default,
                Affected = row.Item.Number(0, 100, "AffectedVehicles") / 100 ?? 1,
            });
        return new Roadway
        {
            Name = name,
            Path = path,
            Pavement = pavement,
            OnStructure = onStructure,
            Lanes =
            [
                new Lane
                {
                    Width = width,
                    Traffic = [.. flows.Where(flow => flow.Volume > 0)],
                    Controls = [.. controls],
                },
            ],
            Stretches = [.. stretches],
        };
    }

    private static Pavement PavementOf(TnmRow row) =>
        row.Text("PavementType") is not { Length: > 0 } text
            ? Pavement.Average
            : Pavements.FirstOrDefault(known => InputTable.Key(known.Name) == InputTable.Key(text))
                ?? throw row.Error(Spelling.Unknown("pavement", text, Pavements.Select(known => known.Name)));

    private static Flow[] Flows(TnmRow row) =>
        [
            .. Vehicle.BuiltIn.Select(
                (vehicle, i) =>
                    row.Number(0, 1e7, TnmTables.Vehicles[i] + "Volume", ShortNames[i] + "_vph")
                        is > 0
                            and double volume
                        ? new Flow(
                            vehicle,
                            volume,
                            row.Speed(TnmTables.Vehicles[i] + "Speed", ShortNames[i])
                                is { MilesPerHour: >= SiteCheck.SlowestMph } speed
                                ? speed
                                : throw row.Error($"the {vehicle.Name} traffic has no speed")
                        )
                        : new Flow(vehicle, 0, default)
            ),
        ];
}
