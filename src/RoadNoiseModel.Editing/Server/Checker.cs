using System.Collections.Concurrent;
using System.Threading.Channels;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Editing.Server;

/// <summary>Checks the open scenarios in the background, so that a large one never holds up the typing.</summary>
internal sealed class Checker : IDisposable
{
    /// <summary>Of one scenario. An editor with more markers than this crawls.</summary>
    private const int MostProblems = 500;

    /// <summary>The keys of a word come closer together than this.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);

    private readonly Workspace workspace;
    private readonly Func<string, object?, Task> notify;

    /// <summary>Holds one wish to check at most, so that a burst of changes makes one check.</summary>
    private readonly Channel<bool> wishes = Channel.CreateBounded<bool>(1);

    // By the path of each scenario's outermost file.
    private readonly ConcurrentDictionary<string, Scenario> lastGood = new(InputFile.PathComparer);
    private readonly Dictionary<string, Outcome> outcomes = new(InputFile.PathComparer);

    /// <summary>The addresses of the files whose problems the editor shows.</summary>
    private string[] shown = [];

    /// <param name="workspace">The files.</param>
    /// <param name="notify">Sends the editor a method's name and its parameters.</param>
    public Checker(Workspace workspace, Func<string, object?, Task> notify)
    {
        this.workspace = workspace;
        this.notify = notify;
        _ = Task.Run(CheckOnEveryWishAsync);
    }

    public void CheckSoon() => wishes.Writer.TryWrite(true);

    /// <summary>The scenario as it last was without errors, which knows the names that its imports make.</summary>
    public Scenario? LastGood(OpenText root) => lastGood.GetValueOrDefault(root.Path);

    public void Dispose() => wishes.Writer.TryComplete();

    private async Task CheckOnEveryWishAsync()
    {
        while (await wishes.Reader.WaitToReadAsync().ConfigureAwait(false))
        {
            await Task.Delay(Pause).ConfigureAwait(false);
            wishes.Reader.TryRead(out _);
            foreach (PublishedProblems problems in CheckAll())
            {
                await notify("textDocument/publishDiagnostics", problems).ConfigureAwait(false);
            }
        }
    }

    /// <summary>Every open file gets its list, and so does one that had problems, even if the list is empty.</summary>
    private List<PublishedProblems> CheckAll()
    {
        OpenText[] open = workspace.OpenTexts;
        OpenText[] roots = [.. open.Select(workspace.RootOf).Distinct()];
        ILookup<string, Problem> found = roots
            .SelectMany(ProblemsOf)
            .Distinct()
            .ToLookup(one => one.Uri, one => one.Problem);
        foreach (string closed in outcomes.Keys.Except(roots.Select(root => root.Path)).ToArray())
        {
            outcomes.Remove(closed);
            lastGood.TryRemove(closed, out _);
        }

        string[] faulty = [.. found.Select(file => file.Key)];
        IEnumerable<string> all = open.Select(text => text.Uri).Union(faulty).Union(shown);
        shown = faulty;
        int? VersionOf(string uri) => Array.Find(open, text => text.Uri == uri)?.Version;

        return [.. all.Select(uri => new PublishedProblems(uri, VersionOf(uri), [.. found[uri]]))];
    }

    /// <summary>A scenario is checked again only if one of its files has changed.</summary>
    private PlacedProblem[] ProblemsOf(OpenText root)
    {
        List<OpenText> texts = workspace.WithIncludes(root);
        if (outcomes.TryGetValue(root.Path, out Outcome? known) && known.HoldsFor(texts))
        {
            return known.Problems;
        }

        try
        {
            ScenarioCheck check = ScenarioBinder.Bind(new SourceText(root.Path, root.Text), path =>
                workspace.Read(Path.GetFullPath(path)).Text
            );
            if (check.Scenario is { } scenario)
            {
                lastGood[root.Path] = scenario;
            }

            PlacedProblem[] problems = [.. check.Diagnostics.Take(MostProblems).Select(one => Placed(one, texts))];
            outcomes[root.Path] = new Outcome(
                texts,
                check.NamedFiles.Distinct().ToDictionary(path => path, FileStamp.Of),
                problems
            );
            return problems;
        }
        catch (Exception error)
        {
            // Whatever went wrong, the next keystroke must be checked.
            string message = $"this is a fault in the program: {error.GetBaseException().Message}";
            return
            [
                new PlacedProblem(
                    root.Uri,
                    new Problem(root.RangeOf(0, 0), ProblemSeverity.Error, Code: null, message)
                ),
            ];
        }
    }

    private static PlacedProblem Placed(Diagnostic diagnostic, List<OpenText> texts)
    {
        TextSpan span = diagnostic.Span;
        string path = Path.GetFullPath(diagnostic.File);
        OpenText text = texts.Find(one => InputFile.PathComparer.Equals(one.Path, path))
            ?? new OpenText(FileUris.Of(path), span.Source.Text);
        var problem = new Problem(
            text.RangeOf(span.Start, span.End),
            diagnostic.Severity == Severity.Error ? ProblemSeverity.Error : ProblemSeverity.Warning,
            diagnostic.Code,
            diagnostic.Help is { } help ? $"{diagnostic.Message}\n{help}" : diagnostic.Message
        );
        return new PlacedProblem(text.Uri, problem);
    }

    private sealed record PlacedProblem(string Uri, Problem Problem);

    /// <summary>The problems of a scenario, and the files as they were when it had them.</summary>
    private sealed record Outcome(List<OpenText> Texts, Dictionary<string, FileStamp> Stamps, PlacedProblem[] Problems)
    {
        public bool HoldsFor(List<OpenText> texts) =>
            Texts.SequenceEqual(texts) && Stamps.All(file => FileStamp.Of(file.Key) == file.Value);
    }
}
