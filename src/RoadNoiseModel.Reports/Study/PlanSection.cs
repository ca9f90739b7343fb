using RoadNoiseModel.Geometry;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Maps;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>The section of a report that shows each case from above, over its contours.</summary>
internal static class PlanSection
{
    /// <summary>As plan.css shows the plan.</summary>
    private const double WidthPerHeight = 2;

    /// <summary>The view is enlarged by this factor, and then by these metres, to keep markers off its edge.</summary>
    private const double ViewFactor = 1.1;
    private const double ViewMargin = 30;

    /// <summary>The maps of a report have about this many sound paths between them, which takes some seconds.</summary>
    private const double PathsInAllMaps = 2.5e6;

    /// <summary>The paths that a cell is taken to need where there is no receiver to judge by.</summary>
    private const double UsualPathsPerCell = 200;

    /// <summary>Of a map whose spacing is not given: fewer cells look coarse, and more do not show.</summary>
    private const double FewestUsualCells = 800;
    private const double MostUsualCells = 30_000;

    /// <summary>Of a map whose spacing is given, so that the page stays of a size that a browser opens.</summary>
    private const int MostCells = 4_000_000;

    public static void Add(Page page, ReportJob job, ReportFindings findings)
    {
        ImmutableArray<ReportCase> cases = findings.Cases;
        ReceiverView[] receivers = [.. cases.SelectMany(one => one.Views)];
        Box view = ViewOf(receivers.Length > 0 ? ReceiversAndTheirRoads(receivers) : AllObjects(cases));

        var maps = new Grid?[cases.Length];
        List<string> notes = [];
        if (job.Options.HasMap)
        {
            double cell = job.Options.MapSpacing?.Metres ?? UsualSpacing(view, receivers, cases.Length);
            Length height = CommonestHeight(receivers);
            maps = MakeMaps(job, cases, CellsOver(view, cell), height);
            notes.Add(MapNote(height, cell, job.Unit));
        }

        PlanCase[] shown =
        [
            .. cases.Select(
                (one, i) => new PlanCase(one.Name, one.Site, one.Views, findings.Impacts.Cases[i].Impacts, maps[i])
            ),
        ];
        page.Section("Plan");
        page.Html(new Plan(view, job.Unit).Html(shown, findings.OpeningIndex));
        page.Paragraphs(notes);
    }

    /// <summary>Each receiver, and the nearest point of the lane that it hears most.</summary>
    private static Vec2[] ReceiversAndTheirRoads(ReceiverView[] receivers) =>
        [
            .. receivers.Select(one => one.Receiver.Position.Plan),
            .. receivers.Select(one => one.Section).OfType<SectionView>().Select(section => section.Start.Plan),
        ];

    /// <summary>An empty site is drawn about the origin.</summary>
    private static Vec2[] AllObjects(IEnumerable<ReportCase> cases)
    {
        IEnumerable<SitePoint> points = cases.SelectMany(one => one.Site.Objects).SelectMany(item => item.Points);
        return [.. points.Select(point => point.Plan).DefaultIfEmpty(new Vec2(0, 0))];
    }

    private static Box ViewOf(Vec2[] points)
    {
        Box tight = Box.Around(points);
        double halfHeight = (ViewFactor * Math.Max(tight.Half.Y, tight.Half.X / WidthPerHeight)) + ViewMargin;
        return new Box(tight.Centre, new Vec2(WidthPerHeight * halfHeight, halfHeight));
    }

    /// <summary>Metres. A cell is taken to need one path more than the mean receiver, and so never none.</summary>
    private static double UsualSpacing(Box view, ReceiverView[] receivers, int mapCount)
    {
        double pathsPerCell = receivers.Length > 0 ? receivers.Average(one => one.Paths + 1.0) : UsualPathsPerCell;
        double cells = Math.Clamp(PathsInAllMaps / mapCount / pathsPerCell, FewestUsualCells, MostUsualCells);
        double area = 4 * view.Half.X * view.Half.Y;
        return Math.Sqrt(area / cells);
    }

    private static Length CommonestHeight(ReceiverView[] receivers)
    {
        if (receivers.Length == 0)
        {
            return new MapOptions().Height;
        }

        return receivers.CountBy(one => one.Receiver.Height).MaxBy(count => count.Value).Key;
    }

    /// <summary>They reach one cell beyond the view, so that the contours close out of sight.</summary>
    private static Lattice CellsOver(Box view, double cell)
    {
        var beyond = new Vec2(cell, cell);
        Lattice cells = Lattice.Over(view.Low - beyond, view.High + beyond, cell);
        if (cells.Count > MostCells)
        {
            throw new TooManyCellsException(cells.Count, MostCells);
        }

        return cells;
    }

    private static Grid[] MakeMaps(ReportJob job, ImmutableArray<ReportCase> cases, Lattice cells, Length height)
    {
        IProgress<double> stage = job.Begin(ReportStage.Maps);
        var map = new NoiseMap(cells, IsExact: false);
        var grids = new Grid[cases.Length];
        for (int i = 0; i < cases.Length; i++)
        {
            var field = new LevelField(cases[i].Site, minus: null, height, job.Options.Prediction);
            var ofCase = new PartProgress(stage, i, cases.Length);
            grids[i] = map.Whole(tile =>
                map.Make(tile, field, new PartProgress(ofCase, tile, map.TileCount), job.Cancellation)
            );
        }

        return grids;
    }

    private static string MapNote(Length height, double cell, LengthUnit unit) =>
        Invariant($"Contours are {unit.FromMetres(height.Metres):0.#} {unit.Name} above the ground, ")
        + Invariant($"from a grid of {unit.FromMetres(cell):0.#} {unit.Name}. ")
        + "Levels at receivers are calculated directly.";
}
