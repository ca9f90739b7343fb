using System.Text;
using Antlr4.Runtime;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using static RoadNoiseModel.Language.Generated.RnmLexer;

namespace RoadNoiseModel.Language.Printing;

/// <summary>Lays out scenario text in the one standard way.</summary>
public static class ScenarioFormatter
{
    private const int SpacesPerLevel = 2;

    /// <summary>
    /// Evens out indentation, spaces and blank lines, and makes typeset quotes and minus signs plain. Line breaks and
    /// comments stay where they are. The files that the scenario refers to are not read.
    /// </summary>
    /// <param name="text">The scenario.</param>
    /// <param name="path">The name that messages give it.</param>
    /// <returns>The text, with a line feed after every line.</returns>
    /// <exception cref="ScenarioException">The text has syntax errors.</exception>
    public static string Format(string text, string path = "scenario.rnm")
    {
        ArgumentNullException.ThrowIfNull(text);
        var source = new SourceText(path, text);
        ThrowIfSyntaxIsWrong(source);

        var formatted = new StringBuilder();
        int openBlocks = 0;
        bool statementGoesOn = false;
        bool followsBlankLine = false;
        foreach (List<IToken> line in Lines(source))
        {
            if (line.Count == 0)
            {
                followsBlankLine = true;
                continue;
            }

            // Blank lines shrink to one, and to none at the start of the text or the end of a block.
            bool closesBlock = line[0].Type == RBRACE;
            if (followsBlankLine && formatted.Length > 0 && !closesBlock)
            {
                formatted.Append('\n');
            }

            int blockLevel = closesBlock ? openBlocks - 1 : openBlocks;
            int level = statementGoesOn ? blockLevel + 1 : blockLevel;
            formatted.Append(LineText(line, level, source)).Append('\n');

            followsBlankLine = false;
            openBlocks += line.Count(token => token.Type == LBRACE) - line.Count(token => token.Type == RBRACE);
            if (line.FindLast(token => token.Type != COMMENT) is { } last)
            {
                statementGoesOn = TokenFilter.GoesOn(last);
            }
        }

        return formatted.ToString();
    }

    /// <summary>Whether <see cref="Format"/> would change nothing but the kind of line ending.</summary>
    /// <param name="text">The scenario.</param>
    /// <param name="path">The name that messages give it.</param>
    /// <exception cref="ScenarioException">The text has syntax errors.</exception>
    public static bool IsFormatted(string text, string path = "scenario.rnm") =>
        Format(text, path) == text.ReplaceLineEndings("\n");

    private static void ThrowIfSyntaxIsWrong(SourceText source)
    {
        var bag = new DiagnosticBag();
        ScenarioParser.Parse(source, bag);
        if (bag.Failures > 0)
        {
            throw new ScenarioException(bag.Sorted());
        }
    }

    /// <summary>The tokens of each line in turn.</summary>
    private static IEnumerable<List<IToken>> Lines(SourceText source)
    {
        List<IToken> line = [];
        foreach (IToken token in ScenarioParser.Tokens(source))
        {
            bool isLineBreak = token.Type == END && token.Text != ";";
            if (isLineBreak)
            {
                yield return line;
                line = [];
            }
            else
            {
                line.Add(token);
            }
        }

        yield return line;
    }

    private static string LineText(List<IToken> tokens, int level, SourceText source)
    {
        var text = new StringBuilder();
        text.Append(' ', SpacesPerLevel * level).Append(PlainText(tokens[0]));
        for (int index = 1; index < tokens.Count; index++)
        {
            IToken token = tokens[index];
            if (token.Type == COMMENT)
            {
                // It keeps its column where it can, so that aligned comments stay aligned.
                int charactersBefore = source.Position(token.StartIndex).Column - 1;
                text.Append(' ', Math.Max(1, charactersBefore - text.Length));
            }
            else if (NeedsSpaceBefore(tokens, index))
            {
                text.Append(' ');
            }

            text.Append(PlainText(token));
        }

        return text.ToString();
    }

    /// <summary>Pasted text may have a dash for a minus, a cross for a star, and curly quotes.</summary>
    private static string PlainText(IToken token) =>
        token.Type switch
        {
            MINUS => "-",
            STAR => "*",
            STRING => $"\"{token.Text[1..^1]}\"",
            _ => token.Text.TrimEnd(),
        };

    private static bool NeedsSpaceBefore(List<IToken> tokens, int index)
    {
        bool clingsToPrevious = tokens[index].Type is RPAREN or COMMA or END or COLON || tokens[index].Text == "\u00B0";
        bool previousClings = tokens[index - 1].Type is LPAREN or COLON || IsSign(tokens, index - 1);
        return !clingsToPrevious && !previousClings && !IsInStation(tokens, index) && !IsInStation(tokens, index - 1);
    }

    /// <summary>
    /// Whether a token is the plus sign of a station such as 105+00, which must stay as it is written.
    /// </summary>
    private static bool IsInStation(List<IToken> tokens, int index) =>
        index > 0
        && index + 1 < tokens.Count
        && (tokens[index - 1].Type, tokens[index].Type, tokens[index + 1].Type) is (NUMBER, PLUS, NUMBER)
        && tokens[index + 1].Text.TakeWhile(char.IsAsciiDigit).Count() is 2 or 3
        && Touch(tokens[index - 1], tokens[index])
        && Touch(tokens[index], tokens[index + 1]);

    /// <summary>Whether a token is the sign of the value after it, rather than an operator between two.</summary>
    private static bool IsSign(List<IToken> tokens, int index)
    {
        IToken token = tokens[index];
        if (token.Type is not (MINUS or PLUS))
        {
            return false;
        }

        if (index == 0)
        {
            return true;
        }

        IToken before = tokens[index - 1];
        if (before.Type == NAME)
        {
            // No word is reserved, so "at -5" differs from "length - 5" only by how it was written.
            return !Touch(before, token) && Touch(token, tokens[index + 1]);
        }

        bool followsValue = before.Type is NUMBER or RPAREN or COLUMN or UNIT;
        return !followsValue;
    }

    private static bool Touch(IToken left, IToken right) => left.StopIndex + 1 == right.StartIndex;
}
