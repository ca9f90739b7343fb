using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Diagnostics;

namespace RoadNoiseModel.Editing.Viewing;

/// <summary>
/// Keeps the last good model of a scenario as its files change. It looks at their dates, since notices of change are
/// lost on network drives and when an editor saves by renaming.
/// </summary>
internal sealed class LiveModel : IDisposable
{
    /// <summary>Errors come first, and more than these would not be read.</summary>
    private const int MostProblems = 50;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(150);

    private readonly string path;
    private readonly ViewerOptions options;
    private readonly PeriodicTimer timer = new(Interval);

    /// <summary>Held while the model is replaced.</summary>
    private readonly Lock gate = new();

    private Dictionary<string, FileStamp> stamps = [];
    private string? shownCase;
    private bool isDisposed;
    private volatile bool isReading;
    private volatile Shown shown = new(Site: null, Problems: []);

    /// <exception cref="InputException">The file cannot be read, or has no such case.</exception>
    public LiveModel(string path, ViewerOptions options)
    {
        this.path = path;
        this.options = options;
        shownCase = options.Case;
        ScenarioCheck check = Check();
        if (shownCase is not null && check.Scenario is { } scenario)
        {
            shownCase = scenario.Case(shownCase).Name;
        }

        Replace(check.Scenario, ProblemsOf(check));
        _ = Task.Run(WatchAsync);
    }

    /// <summary>Null until the scenario has once been free of errors.</summary>
    public DrawnSite? Site => shown.Site;

    public PageState State
    {
        get
        {
            (DrawnSite? site, PageProblem[] problems) = shown;
            string work = isReading ? "Reading the scenario" : site?.Work ?? "";
            bool isStale = problems.Any(problem => problem.IsError);
            return new PageState(
                site?.Model.Id,
                site?.Levels is not null,
                site?.Contours is not null,
                isStale,
                work,
                problems
            );
        }
    }

    /// <summary>Turns to another case.</summary>
    public void Show(string? caseName)
    {
        lock (gate)
        {
            shownCase = caseName;
            Replace(shown.Site?.Scenario, shown.Problems);
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;
            timer.Dispose();
            shown.Site?.Dispose();
        }
    }

    private static PageProblem[] ProblemsOf(ScenarioCheck check) =>
        [
            .. check
                .Diagnostics.OrderByDescending(diagnostic => diagnostic.Severity)
                .Take(MostProblems)
                .Select(diagnostic => new PageProblem(diagnostic.Severity == Severity.Error, diagnostic.ToString())),
        ];

    private async Task WatchAsync()
    {
        while (await timer.WaitForNextTickAsync().ConfigureAwait(false))
        {
            if (stamps.Any(file => FileStamp.Of(file.Key) != file.Value))
            {
                Reload();
            }
        }
    }

    private void Reload()
    {
        isReading = true;
        try
        {
            ScenarioCheck check = Check();
            Replace(check.Scenario, ProblemsOf(check));
        }
        catch (Exception error)
        {
            // Whatever went wrong, the next save must be seen.
            string text = error is InputException ? error.Message : $"This is a fault in the program: {error.Message}";
            Replace(scenario: null, [new PageProblem(IsError: true, text)]);
        }
        finally
        {
            isReading = false;
        }
    }

    /// <summary>Files are stamped before they are read, so that a save during the reading is not missed.</summary>
    private ScenarioCheck Check()
    {
        stamps = stamps.Keys.Append(path).Distinct().ToDictionary(file => file, FileStamp.Of);
        ScenarioCheck check = Scenario.Check(InputFile.ReadText(path), path);
        stamps = check
            .NamedFiles.Append(path)
            .Distinct()
            .ToDictionary(
                file => file,
                file => stamps.TryGetValue(file, out FileStamp before) ? before : FileStamp.Of(file)
            );
        return check;
    }

    /// <summary>With no scenario, the model stays. A case that has gone gives way to the base.</summary>
    private void Replace(Scenario? scenario, PageProblem[] problems)
    {
        lock (gate)
        {
            DrawnSite? site = shown.Site;
            if (scenario is not null && !isDisposed)
            {
                ScenarioCase chosen = scenario.Cases.FirstOrDefault(one => one.Name == shownCase, scenario.Cases[0]);
                site = new DrawnSite(scenario.In(chosen), options.Prediction);
                shown.Site?.Dispose();
            }

            shown = new Shown(site, problems);
        }
    }

    private sealed record Shown(DrawnSite? Site, PageProblem[] Problems);
}
