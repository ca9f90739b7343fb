using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Diagnostics;

/// <summary>Collects the diagnostics of one load.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<Diagnostic> diagnostics = [];

    /// <summary>
    /// How often something could not be understood, counting what follows silently from an earlier error.
    /// </summary>
    public int Failures { get; private set; }

    public void Add(Diagnostic diagnostic)
    {
        diagnostics.Add(diagnostic);
        if (diagnostic.Severity == Severity.Error)
        {
            Failures++;
        }
    }

    /// <summary>Counts a failure whose cause has been reported already.</summary>
    public void FailQuietly() => Failures++;

    /// <summary>File by file, in reading order, without repeats.</summary>
    public ImmutableArray<Diagnostic> Sorted()
    {
        List<SourceText> files = [.. diagnostics.Select(diagnostic => diagnostic.Span.Source).Distinct()];
        return
        [
            .. diagnostics
                .DistinctBy(diagnostic => (diagnostic.Span, diagnostic.Message))
                .OrderBy(diagnostic => files.IndexOf(diagnostic.Span.Source))
                .ThenBy(diagnostic => diagnostic.Span.Start),
        ];
    }
}
