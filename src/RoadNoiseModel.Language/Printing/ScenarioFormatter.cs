using System.Text;
using Antlr4.Runtime;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using static RoadNoiseModel.Language.Generated.RnmLexer;

namespace RoadNoiseModel.Language.Printing;

/// <summary>Evens out a scenario's indentation, spaces and blank lines. Its line breaks and comments stay where they are.</summary>
internal static class ScenarioFormatter
{
    /// <exception cref="ScenarioException">The text has syntax errors.</exception>
    public static string Format(SourceText source)
    {
        var bag = new DiagnosticBag();
        ScenarioParser.Parse(source, bag);
        if (bag.Failures > 0)
        {
            throw new ScenarioException(bag.Sorted());
        }

        var text = new StringBuilder();
        (int depth, bool continues, bool followsBlank) = (0, false, false);
        foreach (List<IToken> line in Lines(source))
        {
            if (line.Count == 0)
            {
                followsBlank = text.Length > 0;
                continue;
            }

            int indent = depth - (line[0].Type == RBRACE ? 1 : 0) + (continues ? 1 : 0);
            text.Append(followsBlank && line[0].Type != RBRACE ? "\n" : "")
                .Append(Line(line, indent, source))
                .Append('\n');
            depth += line.Count(token => token.Type == LBRACE) - line.Count(token => token.Type == RBRACE);
            continues = line.FindLast(token => token.Type != COMMENT) is { } last
                ? TokenFilter.GoesOn(last)
                : continues;
            followsBlank = false;
        }

        return text.ToString();
    }

    private static List<List<IToken>> Lines(SourceText source)
    {
        List<List<IToken>> lines =
        [
            [],
        ];
        foreach (IToken token in ScenarioParser.Tokens(source))
        {
            if (token.Type == END && token.Text != ";")
            {
                lines.Add([]);
            }
            else
            {
                lines[^1].Add(token);
            }
        }

        return lines;
    }

    private static string Line(List<IToken> tokens, int indent, SourceText source)
    {
        var line = new StringBuilder().Append(' ', 2 * indent);
        foreach ((int i, IToken token) in tokens.Index())
        {
            // A comment after a statement keeps its column where it can, so that aligned ones stay aligned.
            int gap =
                i == 0 || IsTight(tokens, i) ? 0
                : token.Type == COMMENT ? Math.Max(1, source.Position(token.StartIndex).Column - 1 - line.Length)
                : 1;
            line.Append(' ', gap)
                .Append(
                    token.Type switch
                    {
                        MINUS => "-",
                        STAR => "*",
                        STRING => $"\"{token.Text[1..^1]}\"",
                        _ => token.Text.TrimEnd(),
                    }
                );
        }

        return line.ToString();
    }

    /// <summary>Whether a token follows the one before without a space.</summary>
    private static bool IsTight(List<IToken> tokens, int i)
    {
        bool Touches(int index) => tokens[index - 1].StopIndex + 1 == tokens[index].StartIndex;

        // No word is reserved, so the sign in "at -5" is known only by how it was written.
        bool followsSign =
            tokens[i - 1].Type is MINUS or PLUS
            && (
                i == 1
                || tokens[i - 2].Type is not (NUMBER or RPAREN or COLUMN or UNIT or NAME)
                || (tokens[i - 2].Type == NAME && Touches(i) && !Touches(i - 1))
            );
        return tokens[i].Type != COMMENT
            && (
                followsSign
                || tokens[i].Type is RPAREN or COMMA or END or COLON
                || tokens[i - 1].Type is LPAREN or COLON
            );
    }
}
