using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Maps;
using static System.FormattableString;

namespace RoadNoiseModel.Editing.Viewing;

/// <summary>
/// One case of one version of a scenario. Its shapes are ready at once; levels follow, and then contours.
/// </summary>
internal sealed class DrawnSite : IDisposable
{
    /// <summary>A browser with more markers than this crawls. Those of a larger site are an even sample.</summary>
    private const int MostReceivers = 3000;

    private readonly CancellationTokenSource cancellation = new();
    private readonly PredictionOptions options;

    /// <summary>With every elevation filled in, and only the receivers that are shown.</summary>
    private readonly Site placed;

    private volatile string work = "";
    private volatile PageLevel[]? levels;
    private volatile PageBand[]? contours;

    public DrawnSite(Scenario scenario, PredictionOptions options)
    {
        Scenario = scenario;
        this.options = options;
        ImmutableArray<Receiver> all = scenario.Site.Receivers;
        int every = 1 + ((all.Length - 1) / MostReceivers);
        Site given = scenario.Site with { Receivers = [.. all.Where((_, index) => index % every == 0)] };
        placed = Placement.Place(given);

        Vec2 middle = Box.Around(AllPoints).Centre;
        Frame = new PageFrame(new Vec2(Math.Round(middle.X), Math.Round(middle.Y)), scenario.Units);
        var stationing = new Stationing(scenario.Site);
        Ground = new GroundView(scenario, placed, stationing, Frame);

        List<string> notes = every > 1 ? [Invariant($"One in {every} of the {all.Length:N0} receivers is shown.")] : [];
        notes.AddRange(
            given.Weather is { } weather ? [$"Weather: {WeatherText.Describe(weather, scenario.Units)}."] : []
        );
        Model = new PageModel(
            Guid.NewGuid(),
            scenario.Title ?? Path.GetFileName(scenario.Path),
            scenario.Units.LengthUnit(),
            [Frame.Length(Frame.Origin.X), Frame.Length(Frame.Origin.Y)],
            [.. scenario.Cases.Select(one => one.Name)],
            scenario.CaseName,
            [.. notes],
            new ObjectViews(scenario, stationing, Ground, Frame).Of(placed)
        );
        work = "Predicting the receivers";

        // A thread of its own leaves one of the pool free to answer the page.
        new Thread(Predict) { IsBackground = true }.Start();
    }

    public Scenario Scenario { get; }

    public PageFrame Frame { get; }

    public GroundView Ground { get; }

    public PageModel Model { get; }

    /// <summary>What is being done, or why it stopped; empty when all is done.</summary>
    public string Work => work;

    public PageLevel[]? Levels => levels;

    public PageBand[]? Contours => contours;

    /// <summary>An empty site is drawn about the origin.</summary>
    private Vec2[] AllPoints =>
        [.. placed.Objects.SelectMany(item => item.Points).Select(point => point.Plan).DefaultIfEmpty()];

    /// <summary>Stops the work.</summary>
    public void Dispose() => cancellation.Cancel();

    private void Predict()
    {
        try
        {
            if (!placed.Roadways.Any(road => road.Lanes.Any(road.HasTrafficOn)))
            {
                work = "There is no traffic, and so no level";
                return;
            }

            PredictionOptions watched = options with { Progress = new Stage(this, "Predicting the receivers") };
            levels =
            [
                .. Predictor
                    .Predict(placed, watched, cancellation.Token)
                    .Select(level => new PageLevel(level.Receiver.Name, level.Leq, level.Reason)),
            ];
            work = "Drawing the contours";
            contours = MapBands();
            work = "";
        }
        catch (Exception error)
        {
            // After a cancellation nobody looks; any other cause belongs on the page.
            work = $"Stopped: {error.GetBaseException().Message}";
        }
    }

    /// <summary>They are those of a report, at the commonest height of the receivers.</summary>
    private PageBand[] MapBands()
    {
        var mapping = new ContourMapOptions { Prediction = options };
        if (placed.Receivers.GroupBy(receiver => receiver.Height).MaxBy(same => same.Count()) is { } commonest)
        {
            mapping = mapping with { Height = commonest.Key };
        }

        var progress = new Stage(this, "Drawing the contours");
        Grid map = ContourMaps
            .Make(
                [Scenario.Site with { Receivers = placed.Receivers }],
                SitePlan.Around(AllPoints),
                mapping,
                progress,
                cancellation.Token
            )
            .Grids[0];
        return
        [
            .. new PlanContours(map, unabated: null, typical: null, isOnPhoto: false)
                .Bands()
                .Select(band => new PageBand(
                    band.Name!,
                    band.Paints[0].Fill!,
                    Array.ConvertAll(band.Items[0].Lines, ring => Array.ConvertAll(ring, Frame.Of))
                )),
        ];
    }

    private sealed class Stage(DrawnSite site, string name) : IProgress<double>
    {
        public void Report(double value) => site.work = Invariant($"{name}: {Math.Floor(100 * value)} %");
    }
}
