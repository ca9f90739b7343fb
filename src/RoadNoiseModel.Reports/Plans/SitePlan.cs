using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;
using RoadNoiseModel.Studies.Maps;

namespace RoadNoiseModel.Reports;

/// <summary>One case as a plan shows it.</summary>
/// <param name="Title">The case's title.</param>
/// <param name="Layers">All that is drawn of it, from the bottom up.</param>
/// <param name="Marks">Its receivers.</param>
/// <param name="Names">The names of its walls and roads.</param>
internal sealed record PlanCase(string Title, PlanLayer[] Layers, ReceptorMark[] Marks, PlanName[] Names);

/// <summary>
/// What all the plans of a report share: the part of the site, its cases, and the photograph beneath.
/// </summary>
/// <param name="View">In the site's meters.</param>
/// <param name="Cases">In the report's order, so that the chosen one, with its walls if it has any, is last.</param>
/// <param name="Photos">Null if there is no photograph of the view.</param>
internal sealed record SitePlan(Box View, PlanCase[] Cases, PhotoMosaic? Photos)
{
    /// <summary>The view is enlarged by this factor, and then by these meters, to keep markers off its edge.</summary>
    private const double ViewFactor = 1.06;
    private const double ViewMargin = 30;

    /// <summary>Width over height. A narrower view does not fit a screen, and a wider one is a ribbon.</summary>
    private const double LeastAspect = 1.1;
    private const double MostAspect = 3;

    /// <summary>Null if the report has no contours.</summary>
    public ContourMapSet? Maps { get; private init; }

    /// <summary>Of the contours, above the ground.</summary>
    public Length Height { get; private init; }

    /// <summary>
    /// A receiver with the commonest outdoor criterion, whose impact level has a contour; null if none has one.
    /// </summary>
    public Impact? Typical { get; private init; }

    public ImmutableArray<string> Warnings { get; private init; } = [];

    public static SitePlan Of(ReportJob job, ReportFindings findings)
    {
        ReportCase[] cases = [.. findings.Cases.Append(findings.WithWalls).OfType<ReportCase>()];
        Impact[] impacts = [.. cases.SelectMany(one => one.Impacts)];
        Box view = Around(impacts.Length > 0 ? ReceiversRoadsAndWalls(cases) : AllObjects(cases));
        Length height = Commonest(impacts, one => one.Receiver.Height)?.Receiver.Height ?? new MapOptions().Height;
        Impact? typical = Commonest(impacts.Where(IsJudgedOutdoors), one => one.Criterion);

        AerialPhoto[] aerials = [.. job.Scenario.Aerials, .. job.Options.Aerials];
        var mosaic = new PhotoMosaic(aerials);
        PhotoMosaic? photos = mosaic.Covers(view) ? mosaic : null;
        ContourMapSet? maps = job.Options.HasMap ? MakeMaps(job, cases, view, height, typical) : null;

        PlanCase Shown(ReportCase one, int index)
        {
            bool isAbated = one == findings.WithWalls;
            Grid? unabated = isAbated ? maps?.Grids[index - 1] : null;
            var contours = new PlanContours(maps?.Grids[index], unabated, typical, isOnPhoto: photos is not null);
            var objects = new PlanObjects(one.Placed, isOnPhoto: photos is not null);
            IEnumerable<ReceptorMark> marks = isAbated
                ? findings.Design!.Receivers.Select(ReceptorMark.Of)
                : one.Impacts.Select(ReceptorMark.Of);
            return new PlanCase(
                one.Title,
                [.. contours.Bands(), .. objects.Ground(), .. contours.ImpactLines(), .. objects.Structures()],
                [.. marks.Select(mark => findings.IsMicrophone(mark.Impact.Receiver) ? mark.AsMicrophone() : mark)],
                [.. PlanName.OfWalls(one.Placed, isAbated ? findings.Design : null), .. PlanName.OfRoads(one.Placed)]
            );
        }

        IEnumerable<string> ofPhotos = job.Options.Aerials.SelectMany(photo =>
            PhotoWarnings(photo, view, cases).Select(warning => $"{Path.GetFileName(photo.Path)}: {warning}")
        );
        return new SitePlan(view, [.. cases.Select(Shown)], photos)
        {
            Maps = maps,
            Height = height,
            Typical = typical,
            Warnings = [.. maps?.Warnings ?? [], .. ofPhotos],
        };
    }

    /// <summary>A view that holds some places, with a margin, in a shape that suits a page.</summary>
    public static Box Around(Vec2[] places)
    {
        Box tight = Box.Around(places);
        Vec2 half = (tight.Half * ViewFactor) + new Vec2(ViewMargin, ViewMargin);
        return new Box(
            tight.Centre,
            new Vec2(Math.Max(half.X, LeastAspect * half.Y), Math.Max(half.Y, half.X / MostAspect))
        );
    }

    private static ImmutableArray<string> PhotoWarnings(AerialPhoto photo, Box view, ReportCase[] cases) =>
        new PhotoMosaic([photo]).Covers(view)
            ? photo.Warnings
            : photo.Warnings.Add(
                photo.DoubtAbout(cases.Select(one => one.Site)) ?? "it lies outside the plan, so it is not shown"
            );

    private static bool IsJudgedOutdoors(Impact impact) =>
        impact is { Criterion: not null, Receiver.Category: not ActivityCategory.D };

    private static Impact? Commonest<TKey>(IEnumerable<Impact> impacts, Func<Impact, TKey> key) =>
        impacts.GroupBy(key).MaxBy(same => same.Count())?.First();

    /// <summary>
    /// Each receiver, the nearest point of the lane that it hears most, and the proposed walls as built.
    /// </summary>
    private static Vec2[] ReceiversRoadsAndWalls(ReportCase[] cases)
    {
        IEnumerable<Impact> impacts = cases.SelectMany(one => one.Impacts);
        IEnumerable<NoiseBarrier> built = cases
            .SelectMany(one => one.Site.Barriers.Where(wall => wall.IsProposed))
            .SelectMany(wall => wall.Unstepped())
            .Where(part => part.FaceArea > 0);
        return
        [
            .. impacts.Select(one => one.Receiver.Position.Plan),
            .. impacts.Select(one => one.Outcome.View?.Section.Start.Plan).OfType<Vec2>(),
            .. built.SelectMany(part => part.Path).Select(point => point.Plan),
        ];
    }

    /// <summary>An empty site is drawn about the origin.</summary>
    private static Vec2[] AllObjects(ReportCase[] cases)
    {
        IEnumerable<SitePoint> points = cases.SelectMany(one => one.Site.Objects).SelectMany(item => item.Points);
        return [.. points.Select(point => point.Plan).DefaultIfEmpty(new Vec2(0, 0))];
    }

    /// <summary>Each case is mapped in the hour in which most of its receivers are judged.</summary>
    private static ContourMapSet MakeMaps(ReportJob job, ReportCase[] cases, Box view, Length height, Impact? typical)
    {
        var options = new ContourMapOptions
        {
            Height = height,
            Cell = job.Options.MapSpacing?.Metres,
            KeyLevel = typical?.Threshold,
            Prediction = job.Options.Prediction,
            WarnsInFeet = job.Scenario.Units == UnitSystem.Us,
        };
        Site[] sites = Array.ConvertAll(cases, one => LoudestHours.InHour(one.Site, one.Hours[0]));
        return ContourMaps.Make(sites, view, options, job.Begin(ReportStage.Maps), job.Cancellation);
    }
}
