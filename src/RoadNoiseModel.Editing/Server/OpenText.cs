using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Editing.Server;

/// <summary>
/// One version of a scenario file, from the editor or the disk. It never changes, so threads share it.
/// </summary>
internal sealed class OpenText(string uri, string text)
{
    public string Uri => uri;

    public string Text => text;

    public string Path { get; } = FileUris.PathOf(uri);

    /// <summary>The editor's number for it; null if it is from the disk.</summary>
    public int? Version { get; init; }

    /// <summary>Stands for the file, with its statements as children.</summary>
    public Clause Top => field ??= ClauseReader.Read(new SourceText(Path, text));

    /// <summary>The full paths of the files that it includes.</summary>
    public IEnumerable<string> Includes =>
        Top
            .Children.Where(clause => clause is { Keyword: "include", Tokens.Count: > 1 })
            .Select(clause => Beside(clause.Tokens[1].Name))
            .OfType<string>();

    /// <summary>The protocol ends a line at LF, CR or both, and at nothing else.</summary>
    private List<int> LineStarts =>
        field ??= [
            0,
            .. Enumerable
                .Range(1, text.Length)
                .Where(next =>
                    text[next - 1] == '\n' || (text[next - 1] == '\r' && (next == text.Length || text[next] != '\n'))
                ),
        ];

    /// <summary>The full path of a file that it names; null if that is no possible path.</summary>
    public string? Beside(string name) =>
        name.Contains('\0', StringComparison.Ordinal)
            ? null
            : System.IO.Path.GetFullPath(
                System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Path) ?? "", name.Replace('\\', '/'))
            );

    /// <summary>A position past the end of its line, or of the text, is at that end.</summary>
    public int OffsetOf(Position position)
    {
        if (position.Line >= LineStarts.Count)
        {
            return text.Length;
        }

        int start = LineStarts[Math.Max(0, position.Line)];
        int length = text.AsSpan(start).IndexOfAny('\r', '\n');
        return start + Math.Clamp(position.Character, 0, length < 0 ? text.Length - start : length);
    }

    public TextRange RangeOf(int start, int end) => new(PositionOf(start), PositionOf(end));

    public TextRange RangeOf(Token token) => RangeOf(token.Start, token.End);

    /// <summary>The text with a part replaced.</summary>
    public string With(TextRange range, string part) =>
        text[..OffsetOf(range.Start)] + part + text[OffsetOf(range.End)..];

    private Position PositionOf(int offset)
    {
        offset = Math.Clamp(offset, 0, text.Length);
        int found = LineStarts.BinarySearch(offset);
        int line = found >= 0 ? found : ~found - 1;
        return new Position(line, offset - LineStarts[line]);
    }
}
