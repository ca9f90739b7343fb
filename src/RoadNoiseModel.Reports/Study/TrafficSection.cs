using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Reports;

/// <summary>
/// The section of a report that gives the traffic of each case, in each hour in which a receptor is judged.
/// </summary>
internal static class TrafficSection
{
    public static void Add(Document document, ReportJob job, ReportFindings findings)
    {
        ReportCase[] cases = [.. findings.Cases.Where(one => !one.HasProposedWalls)];
        ItemGroup<Row>[] groups =
        [
            .. cases
                .SelectMany(one => Groups(one, HoursOf(one, findings), job, isAlone: cases.Length == 1))
                .Where(group => group.Items.Count > 0),
        ];
        Row[] rows = [.. groups.SelectMany(group => group.Items)];
        if (rows.Length == 0)
        {
            return;
        }

        bool pavementsDiffer = rows.DistinctBy(row => row.Pavement).Count() > 1;
        DocumentTable table = new TableMaker<Row>(groups)
            .Text("Roadway", row => row.Roadway)
            .Text("Lane", row => row.Lane)
            .Text("Pavement", row => pavementsDiffer ? row.Pavement : null)
            .Flows(rows, row => row.Flows, job.Scenario.Units)
            .Text("Remark", row => row.Remark)
            .Build("Traffic", cases.Length > 1 ? "Hourly traffic in each case" : "Hourly traffic");
        document.Section("Traffic");
        document.Add(
            table with
            {
                GroupName = "Case",

                Notes = ["Speeds are those of free flow. Stops and upgrades slow vehicles from them."],
            }
        );
    }

    /// <summary>
    /// Readings are predicted in the design hour of the existing case, which need not be its loudest.
    /// </summary>
    private static IEnumerable<int?> HoursOf(ReportCase one, ReportFindings findings)
    {
        bool hasDesignHour = one.Site.Roadways.SelectMany(road => road.Flows).Any(flow => flow.Hour is null);
        int? designHour = hasDesignHour ? null : new TrafficHours(one.Site).Busiest;
        bool isMeasured =
            one == findings.Existing && findings.Validation is not null && LoudestHours.HasHours(one.Site);
        return (isMeasured ? one.Hours.Union([designHour]) : one.Hours).Order();
    }

    private static IEnumerable<ItemGroup<Row>> Groups(
        ReportCase one,
        IEnumerable<int?> hours,
        ReportJob job,
        bool isAlone
    )
    {
        foreach (int? hour in hours)
        {
            string heading = hour is null ? one.Title : $"{one.Title}, the hour from {Columns.HourName(hour)}";
            Site site = LoudestHours.InHour(one.Placed, hour);
            int busiest = new TrafficHours(site).Busiest;
            IEnumerable<Row> rows = LanePath
                .Of(site)
                .SelectMany(lane => RowsOf(lane, lane.DesignHour(busiest), job.Unit));
            yield return new ItemGroup<Row>(
                isAlone && hour is null ? null : heading,
                [.. rows.Where(row => row.Flows.Length > 0)]
            );
        }
    }

    /// <summary>The lane, and then each stretch in which its traffic or its pavement differs.</summary>
    private static IEnumerable<Row> RowsOf(LanePath path, int? hour, LengthUnit unit)
    {
        Roadway road = path.Road.Roadway;
        Lane lane = path.Lane;
        Flow[] InHour(IEnumerable<Flow> flows) => [.. flows.Where(flow => flow.Volume > 0 && flow.Hour == hour)];
        string Shown(Length length) => NumberStyle.Whole.Text(unit.FromMetres(length.Metres));

        yield return new Row(road.Name, lane.Name, road.Pavement.Name, InHour(lane.Traffic), RemarkOn(road, lane));
        foreach (
            RoadStretch part in road.Stretches.Where(part => part.Pavement is not null || !part.FlowsOf(lane).IsEmpty)
        )
        {
            Flow[] flows = InHour(Flow.Replace(lane.Traffic, part.FlowsOf(lane)));
            string where = $"From {Shown(part.From)} to {Shown(part.To)} {unit.Name}";
            yield return new Row(road.Name, lane.Name, (part.Pavement ?? road.Pavement).Name, flows, where);
        }
    }

    private static string? RemarkOn(Roadway road, Lane lane)
    {
        if (road.InTunnel)
        {
            return "In a tunnel";
        }

        if (!lane.Controls.IsEmpty)
        {
            return "Accelerating";
        }

        return lane.HoldsSpeed ? "Holds speed" : null;
    }

    private sealed record Row(string Roadway, string Lane, string Pavement, Flow[] Flows, string? Remark);
}
