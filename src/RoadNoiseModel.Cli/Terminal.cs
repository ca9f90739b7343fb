using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Reports;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Cli;

/// <summary>Where a command's results and messages go, and the user's wish to stop.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive, CancellationToken Cancellation)
{
    private const int MostShown = 200,
        MostWarningsOfAKind = 10;

    /// <summary>Reads a scenario and shows its warnings; a run shows only the first few of each kind.</summary>
    public Scenario Load(string path, bool allWarnings = false)
    {
        Scenario scenario = Scenario.Load(path);
        HashSet<Diagnostic> shown =
        [
            .. scenario
                .Warnings.GroupBy(warning => warning.Code)
                .SelectMany(kind => allWarnings ? kind : kind.Take(MostWarningsOfAKind)),
        ];
        foreach (Diagnostic warning in scenario.Warnings.Where(shown.Contains))
        {
            Error.WriteLine(warning);
        }

        if (shown.Count < scenario.Warnings.Length)
        {
            Error.WriteLine(
                $"... and {Words.Count(scenario.Warnings.Length - shown.Count, "more warning")}; 'roadnoise check' lists them all"
            );
        }

        return scenario;
    }

    /// <summary>Runs a study under a progress bar.</summary>
    public T Watch<T>(Func<IProgress<StudyProgress>, T> study)
    {
        using var progress = new ProgressBar(this);
        return study(progress);
    }

    public void Show(ImmutableArray<Diagnostic> diagnostics)
    {
        foreach (Diagnostic diagnostic in diagnostics.Take(MostShown))
        {
            Error.WriteLine(diagnostic);
        }

        int errors = diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Error);
        Error.WriteLine(
            Words.Count(errors, "error")
                + (diagnostics.Length > MostShown ? $"; the first {MostShown} messages are shown" : "")
        );
    }
}
