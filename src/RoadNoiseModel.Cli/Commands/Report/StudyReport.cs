using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;
using RoadNoiseModel.Studies.Maps;
using RoadNoiseModel.Studies.Validation;
using static System.FormattableString;

namespace RoadNoiseModel.Cli.Commands.Report;

/// <summary>Runs the studies that a scenario has the data for, and lays them out as one page.</summary>
internal sealed class StudyReport(
    Scenario scenario,
    ReportChoices choices,
    PredictionOptions options,
    CancellationToken cancellation
)
{
    /// <summary>The maps of a report have about this many sound paths between them, unless a spacing is given.</summary>
    private const double MapPaths = 2.5e6;

    private const int MostMapCells = 4_000_000;

    private readonly PredictionOptions quiet = options with { Progress = null };
    private readonly LengthUnit unit = scenario.Units.Shown();

    public string Html()
    {
        BarrierDesign? design =
            choices.HasDesign && DesignCommand.HasChoices(choices.First) && !choices.First.Site.Receivers.IsEmpty
                ? DesignCommand.Design(
                    scenario.In(choices.First),
                    choices.Today,
                    null,
                    new DesignLimits(),
                    quiet,
                    cancellation
                )
                : null;
        ScenarioCase[] cases =
        [
            .. scenario.Cases,
            .. design?.Area > 0
                ? [new ScenarioCase($"{choices.First.Name} with wall", design.Site)]
                : Array.Empty<ScenarioCase>(),
        ];
        ReceiverView[][] views = [.. cases.Select(one => ReceiverView.Of(one.Site, quiet, cancellation))];
        Outcome[][] outcomes = [.. views.Select(all => Array.ConvertAll(all, view => view.Outcome))];
        Dictionary<string, double?> before = Impact.ByName(
            choices.Today.Site,
            outcomes[scenario.Cases.IndexOf(choices.Today)]
        );
        (string Case, Impact[] Impacts)[] judged =
        [
            .. cases.Select((one, i) => (one.Name, Impact.Of(one.Site, outcomes[i], before, scenario.Policy))),
        ];
        int first = scenario.Cases.IndexOf(choices.First);

        var page = new Page(
            scenario.Title ?? Path.GetFileNameWithoutExtension(scenario.Source.Path),
            "Traffic noise study"
        );
        page.Section("Summary").Paragraphs(judged.Select(one => Summary(one.Case, one.Impacts, cases.Length > 1)));
        AddPlan(page, cases, views, judged, cases.Length > scenario.Cases.Length ? cases.Length - 1 : first);
        if (views.Any(all => all.Length > 0))
        {
            page.Section("Levels and impacts").Table(ImpactsCommand.Totals(judged));
            (
                cases.Length > 1
                    ? page.Table(CompareCommand.Table(cases, outcomes) with { Caption = "Levels in each case" })
                    : page
            )
                .Table(ImpactsCommand.Receivers(judged) with { Caption = "Impacts" })
                .Paragraphs(ImpactsCommand.Rules(scenario.Policy, choices.Today.Name));
        }

        AddWalls(page, design);
        AddPavements(page, views[first]);
        AddValidation(page);
        ReportInputs.Add(page, scenario, options.Precision);
        return page.ToString();
    }

    private static string Summary(string name, Impact[] impacts, bool isNamed) =>
        (isNamed ? $"Case '{name}': " : "")
        + (
            impacts.MaxBy(impact => impact.Outcome.Leq) is { Outcome.Leq: double loudest } at
                ? Invariant(
                    $"{impacts.Where(impact => impact.IsImpacted).Sum(impact => impact.Receiver.Dwellings):0.##} of {impacts.Sum(impact => impact.Receiver.Dwellings):0.##} dwellings are impacted. "
                )
                    + Invariant(
                        $"Levels run from {impacts.Min(impact => impact.Outcome.Leq):0.0} to {loudest:0.0} dBA, the highest at receiver {at.Receiver.Name}."
                    )
                : "No receiver has a level."
        );

    private void AddPlan(
        Page page,
        ScenarioCase[] cases,
        ReceiverView[][] views,
        (string Case, Impact[] Impacts)[] judged,
        int first
    )
    {
        // The view holds the receivers and the roads that they hear most, with a margin, and is twice as wide as high.
        ReceiverView[] all = [.. views.SelectMany(some => some)];
        Vec2[] points =
            all.Length > 0
                ?
                [
                    .. all.Select(view => view.Receiver.Position.Plan),
                    .. all.Select(view => view.Section?.Start.Plan).OfType<Vec2>(),
                ]
                :
                [
                    .. cases
                        .SelectMany(one => one.Site.Objects)
                        .SelectMany(item => item.Points)
                        .Select(point => point.Plan)
                        .DefaultIfEmpty(),
                ];
        Box tight = Box.Around(points);
        double halfHeight = (1.1 * Math.Max(tight.Half.Y, tight.Half.X / 2)) + 30;
        var box = new Box(tight.Centre, new Vec2(2 * halfHeight, halfHeight));
        double cells = Math.Clamp(
            MapPaths / cases.Length / all.Select(view => view.Paths + 1.0).DefaultIfEmpty(200).Average(),
            800,
            30_000
        );
        double cell = choices.Spacing ?? (2 * Math.Sqrt(box.Half.X * box.Half.Y / cells));
        var map = new NoiseMap(
            Lattice.Over(box.Low - new Vec2(cell, cell), box.High + new Vec2(cell, cell), cell),
            IsExact: false
        );
        Quantities.Length height = all.Select(view => view.Receiver.Height)
            .DefaultIfEmpty(Quantities.Length.FromMetres(1.5))
            .CountBy(one => one)
            .MaxBy(count => count.Value)
            .Key;
        Grid? MapOf(int index) =>
            !choices.HasMap ? null
            : map.Lattice.Count > MostMapCells
                ? throw new UsageException(
                    Invariant(
                        $"that --spacing makes {map.Lattice.Count:N0} cells, which is past the limit of {MostMapCells:N0} for a report"
                    )
                )
            : new LevelField(cases[index].Site, null, height, quiet) is var field
                ? map.Whole(tile =>
                    map.Make(
                        tile,
                        field,
                        new PartProgress(
                            options.Progress,
                            (index * map.TileCount) + tile,
                            cases.Length * map.TileCount
                        ),
                        cancellation
                    )
                )
            : null;
        page.Section("Plan")
            .Html(
                new Plan(box, unit).Html(
                    [
                        .. cases.Select(
                            (one, i) => new PlanCase(one.Name, one.Site, views[i], judged[i].Impacts, MapOf(i))
                        ),
                    ],
                    first
                )
            )
            .Paragraphs(
                choices.HasMap
                    ?
                    [
                        Invariant(
                            $"Contours are {height.Metres / unit.Metres:0.#} {unit.Name} above the ground, from a grid of {cell / unit.Metres:0.#} {unit.Name}. Levels at receivers are calculated directly."
                        ),
                    ]
                    : []
            );
    }

    private void AddWalls(Page page, BarrierDesign? design)
    {
        Chart[] standing =
        [
            .. Placement
                .Place(choices.First.Site)
                .Barriers.Where(wall => (design is null || wall.DesignHeights.IsEmpty) && wall.Height.Metres > 0)
                .Take(12)
                .Select(wall => Charts.Elevation(wall, unit)),
        ];
        if (design is not null)
        {
            Results results = DesignResults.Of(scenario.In(choices.First), [(null, design)], choices.Today.Name);
            page.Section("Barrier design")
                .Table(results.Tables[^1])
                .Charts([.. results.Charts, .. standing])
                .Table(results.Tables[0] with { Caption = "Insertion loss" })
                .Paragraphs(results.Notes.Except(ImpactsCommand.Rules(scenario.Policy, choices.Today.Name)));
        }
        else if (standing.Length > 0)
        {
            page.Section("Barriers").Charts(standing);
        }
    }

    /// <summary>Along the line from the road through the loudest receiver.</summary>
    private void AddPavements(Page page, ReceiverView[] views)
    {
        if (
            views.Where(view => view.Section?.Ground[^1].X > 1).MaxBy(view => view.Outcome.Leq)
            is not { Section.Start.Plan: var start } through
        )
        {
            return;
        }

        Site site = choices.First.Site;
        (Vec2 away, Func<Vec2, double> ground) = (
            (through.Receiver.Position.Plan - start).Unit,
            Placement.Surface(site)
        );
        double[] distances = [.. Enumerable.Range(0, 14).Select(i => 15.24 * Math.Pow(2, i / 3.0))];
        Site line = Placement.Place(site) with
        {
            Receivers =
            [
                .. distances
                    .Select(metres => start + (away * metres))
                    .Select(at => through.Receiver with { Position = new SitePoint(at.X, at.Y, ground(at)) }),
            ],
        };
        Outcome[][] levels = Variants.Predict([.. choices.Pavements.Select(line.Paved)], quiet, cancellation);
        Chart Of(string title, string measure, Func<int, int, double?> value) =>
            new(
                title,
                $"Distance from the lane ({unit.Name})",
                measure,
                [
                    .. choices.Pavements.Select(
                        (pavement, p) =>
                            Series.Of(
                                pavement.Name,
                                p % 2 == 0 ? Mark.Line : Mark.Dashed,
                                distances.Index(),
                                at => at.Item / unit.Metres,
                                at => value(p, at.Index)
                            )
                    ),
                ]
            )
            {
                LogX = true,
            };
        page.Section("Pavement options")
            .Paragraphs(
                $"Each pavement is laid on every roadway{(scenario.Cases.Length > 1 ? $" of case '{choices.First.Name}'" : "")}. Levels are on the line from {through.Section.Roadway} through receiver {through.Receiver.Name}."
            )
            .Charts(
                Of("Level against distance", Charts.Leq, (p, i) => levels[p][i].Leq),
                Of($"Change from {choices.Pavements[0].Name}", "Change (dB)", (p, i) =>
                    levels[p][i].Leq - levels[0][i].Leq
                )
            );
    }

    private void AddValidation(Page page)
    {
        if (
            !scenario.Measurements.IsEmpty
            && new Comparison(
                "standard",
                FieldStudy.Predict(
                    scenario.Site,
                    scenario.Measurements,
                    NoiseModel.Standard,
                    _ => "",
                    quiet,
                    cancellation
                )
            )
                is { Overall.Count: > 0 } comparison
        )
        {
            page.Section("Agreement with measurements")
                .Results(ValidationResults.Of(null, [comparison], [], ValidateCommand.UsualTolerance));
        }
    }
}
