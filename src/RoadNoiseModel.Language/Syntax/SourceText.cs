using System.Buffers;

namespace RoadNoiseModel.Language.Syntax;

/// <summary>The text of one file, and the path as the user gave it.</summary>
internal sealed class SourceText(string path, string text)
{
    /// <summary>The characters at which the grammar ends a line.</summary>
    private static readonly SearchValues<char> LineBreaks = SearchValues.Create("\r\n\u000B\u0085\u2028\u2029");

    /// <summary>The offset of each line's first character, found when a position is first asked for.</summary>
    private List<int>? lineStarts;

    public string Path => path;

    public string Text => text;

    /// <summary>Where the text names other files, and their paths; filled in as it is bound.</summary>
    public Dictionary<TextSpan, string> FileNames { get; } = [];

    public TextPosition Position(int offset)
    {
        lineStarts ??= FindLineStarts();
        int lineIndex = lineStarts.BinarySearch(offset);
        if (lineIndex < 0)
        {
            // The offset starts no line, and the search has given the complement of the next line's index.
            lineIndex = ~lineIndex - 1;
        }

        return new TextPosition(Line: lineIndex + 1, Column: offset - lineStarts[lineIndex] + 1);
    }

    /// <summary>The whole line that holds an offset, without its line break.</summary>
    public ReadOnlySpan<char> LineAt(int offset)
    {
        int lineStart = offset - (Position(offset).Column - 1);
        ReadOnlySpan<char> rest = text.AsSpan(lineStart);
        int lineBreak = rest.IndexOfAny(LineBreaks);
        return lineBreak >= 0 ? rest[..lineBreak] : rest;
    }

    private List<int> FindLineStarts()
    {
        List<int> starts = [0];
        for (int offset = 0; offset < text.Length; offset++)
        {
            // Windows ends a line with two characters, and only the second counts.
            if (LineBreaks.Contains(text[offset]) && !text.AsSpan(offset).StartsWith("\r\n"))
            {
                starts.Add(offset + 1);
            }
        }

        return starts;
    }
}

/// <summary>A place in a file as an editor shows it. Both numbers count from 1.</summary>
internal readonly record struct TextPosition(int Line, int Column);

/// <summary>The characters of a file from the offset Start up to, but not including, the offset End.</summary>
internal readonly record struct TextSpan(SourceText Source, int Start, int End)
{
    public string Text => Source.Text[Start..End];

    public int Length => End - Start;

    /// <summary>The line on which it starts, from 1.</summary>
    public int Line => Source.Position(Start).Line;

    /// <summary>The column in which it starts, from 1.</summary>
    public int Column => Source.Position(Start).Column;

    /// <summary>The empty place just after it.</summary>
    public TextSpan After => this with { Start = End };

    /// <summary>From its start to the end of a later span.</summary>
    public TextSpan Through(TextSpan last) => this with { End = last.End };
}
