using RoadNoiseModel.Emission;

namespace RoadNoiseModel.Sites;

/// <summary>What is doubtful in a site that has no errors.</summary>
internal static class SiteWarnings
{
    /// <summary>Metres.</summary>
    private const double FarOffTheGrid = 10;

    public static IEnumerable<SiteProblem> Of(Site site)
    {
        Site placed = Placement.Place(site);
        var check = new ReceiverCheck(placed);
        return
        [
            .. site.Roadways.SelectMany(Speeds),
            .. Placement
                .FalseZeros(site)
                .Select(item => new SiteProblem(
                    ProblemKind.ZeroElevation,
                    item,
                    $"{item.Label} has z = 0, far under the rest of the site; it is put on the ground"
                )),
            .. site
                .Objects.Where(item =>
                    site.Elevation is { } model
                    && item is not (GroundZone or TreeZone)
                    && item.Points.Any(point => point.Z is null && double.IsNaN(model.At(point.Plan)))
                )
                .Select(item => new SiteProblem(
                    ProblemKind.ZeroElevation,
                    item,
                    $"{item.Label} has no z and reaches beyond the elevation data; the nearest known ground is used"
                )),
            .. placed
                .Objects.Where(item =>
                    item is Receiver or Roadway { OnStructure: false }
                    && site.Elevation is { } model
                    && item.Points.All(point => Math.Abs(point.Z - model.At(point.Plan) ?? 0) > FarOffTheGrid)
                )
                .Select(item => new SiteProblem(
                    ProblemKind.ZeroElevation,
                    item,
                    $"{item.Label} is over 10 m above or under the elevation data; check the units of z in both"
                )),
            .. check
                .SolidsOnLanes()
                .Select(pair => new SiteProblem(
                    ProblemKind.OnLane,
                    pair.Solid,
                    $"{pair.Solid.Label} covers a lane of {pair.Roadway.Label}"
                )),
            .. new TrafficHours(site).Incomplete.Select(road => new SiteProblem(
                ProblemKind.PartOfDay,
                road,
                $"{road.Label} does not give its traffic for all 24 hours, so there is no Ldn or Lden"
            )),
            .. placed.Receivers.Select(check.Problem).OfType<SiteProblem>(),
        ];
    }

    /// <summary>One problem for each pavement of the roadway whose data do not cover the speeds on it.</summary>
    public static IEnumerable<SiteProblem> Speeds(Roadway road)
    {
        IEnumerable<double> stops = road
            .Lanes.Where(lane => road.FlowsOf(lane).Any())
            .SelectMany(lane => lane.Controls)
            .Select(control => control.Speed.MilesPerHour);
        foreach (
            IGrouping<Pavement, RoadSegment> paved in new RoadLayout(road)
                .Segments.Distinct()
                .GroupBy(segment => segment.Pavement)
        )
        {
            (double low, double high) = paved.Key.SpeedRange;
            double[] speeds =
            [
                .. paved
                    .SelectMany(segment => segment.LaneTraffic)
                    .SelectMany(flows => flows)
                    .Where(flow => flow.Volume > 0)
                    .Select(flow => flow.Speed.MilesPerHour),
            ];
            bool isFast = speeds.Any(mph => mph > high + 1e-6);
            if (isFast || speeds.Concat(stops).Any(mph => mph < low - 1e-6))
            {
                double limit = isFast ? high : low;
                yield return new SiteProblem(
                    ProblemKind.SpeedOutsideData,
                    road,
                    FormattableString.Invariant(
                        $"{road.Label} has traffic {(isFast ? "above" : "under")} {limit:0.#} mph ({limit * 1.609344:0.#} km/h), where the data of pavement '{paved.Key.Name}' end; its level is extrapolated"
                    )
                );
            }
        }
    }
}
