using RoadNoiseModel.Language.Syntax;
using static System.FormattableString;

namespace RoadNoiseModel.Language.Diagnostics;

/// <summary>How much a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>The scenario runs, but may not mean what its author thinks.</summary>
    Warning,

    /// <summary>The scenario does not run.</summary>
    Error,
}

/// <summary>A message about a place in a scenario.</summary>
public sealed class Diagnostic
{
    /// <summary>Characters of a long line that are shown either side of the place.</summary>
    private const int ContextWidth = 70;

    /// <summary>Characters kept for the line's number, so that the excerpts of several messages line up.</summary>
    private const int MarginWidth = 5;

    private readonly int number;

    private Diagnostic(Severity severity, int number, TextSpan span, string message, string? help)
    {
        this.number = number;
        Severity = severity;
        Span = span;
        Message = message;
        Help = help;
    }

    /// <summary>Whether it is an error or a warning.</summary>
    public Severity Severity { get; }

    /// <summary>A code such as RN2001, which keeps its meaning from release to release.</summary>
    public string Code => Invariant($"RN{number}");

    /// <summary>What is wrong.</summary>
    public string Message { get; }

    /// <summary>How to put it right, if there is more to say.</summary>
    public string? Help { get; }

    /// <summary>The path of the file.</summary>
    public string File => Span.Source.Path;

    /// <summary>The line, from 1.</summary>
    public int Line => Span.Line;

    /// <summary>The column, from 1.</summary>
    public int Column => Span.Column;

    internal TextSpan Span { get; }

    /// <summary>
    /// The message after its place and code, then the source line with carets under the place, then any help.
    /// </summary>
    public override string ToString()
    {
        string severity = Severity == Severity.Error ? "error" : "warning";
        string lineNumber = Invariant($"{Line}").PadLeft(MarginWidth);
        string margin = new(' ', lineNumber.Length);
        Excerpt excerpt = ExcerptOf(Span);
        List<string> lines =
        [
            Invariant($"{File}({Line},{Column}): {severity} {Code}: {Printable(Message)}"),
            $"{lineNumber} | {Printable(excerpt.Text)}".TrimEnd(),
            $"{margin} | {excerpt.Carets}",
        ];
        if (Help is not null)
        {
            lines.Add($"{margin} = help: {Printable(Help)}");
        }

        return string.Join('\n', lines);
    }

    /// <summary>A copy whose message starts with a place in another file.</summary>
    internal Diagnostic At(string place) => new(Severity, number, Span, place + Message, Help);

    internal static Diagnostic Error(int number, TextSpan span, string message, string? help = null) =>
        new(Severity.Error, number, span, message, help);

    internal static Diagnostic Warning(int number, TextSpan span, string message, string? help = null) =>
        new(Severity.Warning, number, span, message, help);

    private static Excerpt ExcerptOf(TextSpan span)
    {
        ReadOnlySpan<char> line = span.Source.LineAt(span.Start);
        int start = Math.Min(span.Column - 1, line.Length);

        // The carets stop at the end of the line, but even an empty place gets one.
        int mostCarets = Math.Clamp(line.Length - start, 1, ContextWidth);
        int caretCount = Math.Clamp(span.Length, 1, mostCarets);

        bool cutsStart = start > 2 * ContextWidth;
        string before = cutsStart ? $"...{line[(start - ContextWidth)..start]}" : line[..start].ToString();

        int end = start + caretCount + ContextWidth;
        bool cutsEnd = end < line.Length;
        string rest = cutsEnd ? $"{line[start..end]}..." : line[start..].ToString();

        return new Excerpt(before + rest, new string(' ', before.Length) + new string('^', caretCount));
    }

    /// <summary>A control character would disturb the terminal, or move the text away from its carets.</summary>
    private static string Printable(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));

    /// <summary>The part of a line that is shown, and the line of carets that goes under it.</summary>
    private sealed record Excerpt(string Text, string Carets);
}
