using System.Globalization;
using RoadNoiseModel.Language.Syntax;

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
    private const int Context = 70;

    private Diagnostic(Severity severity, int number, TextSpan span, string message, string? help) =>
        (Severity, Code, Span, Message, Help) = (
            severity,
            string.Create(CultureInfo.InvariantCulture, $"RN{number}"),
            span,
            message,
            help
        );

    /// <summary>Whether it is an error or a warning.</summary>
    public Severity Severity { get; }

    /// <summary>A code such as RN2001, which keeps its meaning from release to release.</summary>
    public string Code { get; }

    /// <summary>What is wrong.</summary>
    public string Message { get; }

    /// <summary>How to put it right, if there is more to say.</summary>
    public string? Help { get; }

    /// <summary>The path of the file.</summary>
    public string File => Span.Source.Path;

    /// <summary>The line, from 1.</summary>
    public int Line => Span.Line;

    /// <summary>The column, from 1.</summary>
    public int Column => Span.Source.Position(Span.Start).Column;

    internal TextSpan Span { get; }

    /// <summary>The message after its place and code, then the source line with a caret under the place, then any help.</summary>
    public override string ToString()
    {
        ReadOnlySpan<char> line = Span.Source.LineAt(Span.Start);
        int start = Math.Min(Column - 1, line.Length),
            width = Math.Clamp(Span.End - Span.Start, 1, Math.Clamp(line.Length - start, 1, Context));
        int from = start > 2 * Context ? start - Context : 0,
            to = Math.Min(line.Length, start + width + Context);
        string before = (from > 0 ? "..." : "") + line[from..start].ToString();
        string shown = Printable(before + line[start..to].ToString() + (to < line.Length ? "..." : ""));
        string number = Line.ToString(CultureInfo.InvariantCulture).PadLeft(5),
            margin = new(' ', number.Length);
        return string.Create(
                CultureInfo.InvariantCulture,
                $"{File}({Line},{Column}): {(Severity == Severity.Error ? "error" : "warning")} {Code}: {Printable(Message)}\n"
            )
            + $"{number} | {shown}".TrimEnd()
            + $"\n{margin} | {new string(' ', before.Length)}{new string('^', width)}"
            + (Help is null ? "" : $"\n{margin} = help: {Printable(Help)}");
    }

    /// <summary>A copy whose message starts with a place in another file.</summary>
    internal Diagnostic At(string place) =>
        new(Severity, int.Parse(Code[2..], CultureInfo.InvariantCulture), Span, place + Message, Help);

    internal static Diagnostic Error(int number, TextSpan span, string message, string? help = null) =>
        new(Severity.Error, number, span, message, help);

    internal static Diagnostic Warning(int number, TextSpan span, string message, string? help = null) =>
        new(Severity.Warning, number, span, message, help);

    private static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
}
