namespace RoadNoiseModel.Language.Syntax;

/// <summary>The text of one file, and the path as the user gave it.</summary>
internal sealed class SourceText(string path, string text)
{
    private static readonly System.Buffers.SearchValues<char> LineBreaks = System.Buffers.SearchValues.Create(
        "\r\n\u000B\u0085\u2028\u2029"
    );

    private List<int>? lineStarts;

    public string Path => path;

    public string Text => text;

    /// <summary>Where the text names other files, and their paths; filled in as it is bound.</summary>
    public Dictionary<TextSpan, string> FileNames { get; } = [];

    /// <summary>The line and column of an offset, both from 1.</summary>
    public (int Line, int Column) Position(int offset)
    {
        lineStarts ??= FindLineStarts();
        int found = lineStarts.BinarySearch(offset),
            line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - lineStarts[line] + 1);
    }

    /// <summary>The whole line that holds an offset, without its line break.</summary>
    public ReadOnlySpan<char> LineAt(int offset)
    {
        ReadOnlySpan<char> rest = text.AsSpan(offset - Position(offset).Column + 1);
        return rest.IndexOfAny(LineBreaks) is >= 0 and int end ? rest[..end] : rest;
    }

    private List<int> FindLineStarts()
    {
        List<int> starts = [0];
        for (int i = 0; i < text.Length; i++)
        {
            if (LineBreaks.Contains(text[i]) && !text.AsSpan(i).StartsWith("\r\n"))
            {
                starts.Add(i + 1);
            }
        }

        return starts;
    }
}

/// <summary>A range of characters in a file.</summary>
internal readonly record struct TextSpan(SourceText Source, int Start, int End)
{
    public string Text => Source.Text[Start..End];

    public int Line => Source.Position(Start).Line;

    /// <summary>The empty place just after it.</summary>
    public TextSpan After => this with { Start = End };

    public TextSpan Through(TextSpan last) => this with { End = last.End };
}
