using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Reports;

/// <summary>One part of a report's work.</summary>
/// <param name="Name">What progress calls it.</param>
/// <param name="Weight">Its rough share of the work.</param>
internal sealed record ReportStage(string Name, double Weight)
{
    public static ReportStage Design { get; } = new("designing the barriers", 4);

    public static ReportStage Receivers { get; } = new("predicting the cases", 1);

    public static ReportStage Maps { get; } = new("mapping the cases", 10);

    public static ReportStage Pavements { get; } = new("comparing pavements", 1);

    public static ReportStage PavementDesigns { get; } = new("designing for each pavement", 4);

    public static ReportStage Validation { get; } = new("predicting the measurements", 1);
}

/// <summary>What the sections of a report share: its inputs, the cases that they name, and its progress.</summary>
internal sealed class ReportJob
{
    private readonly StudyStages stages;

    /// <summary>The weather that the chosen case states, if it is not judged in it.</summary>
    private readonly Weather? leftOut;

    public ReportJob(
        Scenario scenario,
        ReportOptions options,
        IProgress<StudyProgress>? progress,
        CancellationToken cancellation
    )
    {
        Scenario = scenario.WithSites(site => site.AsJudged(options.Weather));
        Options = options;
        Cancellation = cancellation;
        Chosen = options.Case is null
            ? StudyReport.UsualCase(Scenario, options.Design.Barrier)
            : Scenario.Case(options.Case);
        Existing = ExistingOf(Scenario);
        Weather = JudgedWeather.Of(
            [.. scenario.Cases.Select(one => one.Site)],
            ExistingOf(scenario).Site,
            options.Weather
        );
        leftOut = options.Weather is null ? scenario.Case(Chosen.Name).Site.Weather : null;
        stages = new StudyStages(progress, Stages().Sum(stage => stage.Weight));
    }

    /// <summary>With each case in the weather that it is judged in.</summary>
    public Scenario Scenario { get; }

    public JudgedWeather Weather { get; }

    public ReportOptions Options { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The case to open with, and to design and weigh pavements for.</summary>
    public ScenarioCase Chosen { get; }

    /// <summary>The case that an increase is measured from.</summary>
    public ScenarioCase Existing { get; }

    /// <summary>The stations of the chosen case.</summary>
    public Stationing Stationing => field ??= new Stationing(Chosen.Site);

    public LengthUnit Unit => Scenario.Units.Shown();

    public NumberStyle Money => NumberStyle.Money(Scenario.Currency);

    /// <summary>The user's limits on the walls, with the report's own existing site and precision.</summary>
    public DesignOptions DesignOptions =>
        Options.Design with
        {
            Existing = Existing.Site,
            Pavements = [],
            ChecksOnly = Options.Design.ChecksOnly || !Options.HasDesign,
            Weather = WeatherChoice.AsStated,
            TrialWeather = leftOut,
            Prediction = Options.Prediction,
        };

    /// <summary>
    /// Whether it has walls to judge: those that it designs, or else proposed ones as they are drawn.
    /// </summary>
    public bool HasDesign
    {
        get
        {
            bool isAskedFor = Options.Design.ChecksOnly || Options.Design.Barrier is not null;
            bool hasWalls = Options.HasDesign
                ? DesignStudy.CanDesign(Chosen.Site)
                : ProposedWalls.AreDrawnIn(Chosen.Site);
            return isAskedFor || (hasWalls && !Chosen.Site.Receivers.IsEmpty);
        }
    }

    /// <summary>Whether the walls are also designed on each of the pavements that the user named.</summary>
    public bool HasPavementDesigns => HasDesign && !Options.Pavements.IsEmpty;

    /// <summary>Levels that were measured today say nothing of a model of a future road.</summary>
    public bool HasValidation => !Scenario.Measurements.IsEmpty && Scenario.Cases.Contains(Existing);

    /// <summary>The station and offset of a point of an object, as plans letter them; null if there are none.</summary>
    public string? Lettered(SiteObject item, SitePoint point) =>
        StationColumns.Lettered(Stationing.Of(item, point), Stationing, Scenario.Units);

    public StudyStages.Stage Begin(ReportStage stage)
    {
        Cancellation.ThrowIfCancellationRequested();
        return stages.Begin(stage.Name, stage.Weight);
    }

    /// <summary>The options of a prediction that reports to a stage, or to a part of one.</summary>
    public PredictionOptions Prediction(IProgress<double> progress) => Options.Prediction with { Progress = progress };

    public void Finish() => stages.Finish();

    private ScenarioCase ExistingOf(Scenario scenario) =>
        Options.ExistingCase is null ? scenario.ExistingCase : scenario.Case(Options.ExistingCase);

    /// <summary>Those that this report has.</summary>
    private IEnumerable<ReportStage> Stages()
    {
        if (HasDesign)
        {
            yield return ReportStage.Design;
        }

        yield return ReportStage.Receivers;
        if (Options.HasMap)
        {
            yield return ReportStage.Maps;
        }

        yield return ReportStage.Pavements;
        if (HasPavementDesigns)
        {
            yield return ReportStage.PavementDesigns;
        }

        if (HasValidation)
        {
            yield return ReportStage.Validation;
        }
    }
}
