using Antlr4.Runtime;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Schema;
using static RoadNoiseModel.Language.Generated.RnmLexer;

namespace RoadNoiseModel.Language.Syntax;

/// <summary>
/// Finds units in other letter cases, such as <c>MPH</c> and <c>Ft</c>. The lexer cannot, because <c>M</c> and
/// <c>H</c> are good names: such a word is a unit only straight after a value, and if no <c>let</c> has taken it.
/// </summary>
internal static class UnitTokens
{
    /// <summary>The tokens that the lexer makes of "KM/H"; "°c" has two.</summary>
    private const int MostPieces = 3;

    /// <summary>The words that the language has gained since release 0.1.</summary>
    private static readonly string[] NewerWords =
    [
        "currency",
        "weather",
        "north",
        "calm",
        "downwind",
        "none",
        "station",
        "elevation",
        "above",
        "below",
    ];

    public static IEnumerable<IToken> Recognise(IList<IToken> tokens, SourceText source)
    {
        HashSet<string> variables = [.. VariablesOf(tokens)];
        bool followsValue = false;
        bool startsStatement = true;
        int index = 0;
        while (index < tokens.Count)
        {
            IToken token = tokens[index];
            int pieces = followsValue ? PiecesOfUnit(tokens, index, variables) : 0;
            if (pieces > 0)
            {
                int stop = tokens[index + pieces - 1].StopIndex;
                string text = source.Text[token.StartIndex..(stop + 1)];
                token = new CommonToken(UNIT, text) { StartIndex = token.StartIndex, StopIndex = stop };
            }

            yield return token;

            bool isVariable =
                pieces == 0 && !startsStatement && token.Type is NAME or UNIT && variables.Contains(token.Text);
            followsValue = token.Type is NUMBER or RPAREN or COLUMN || (isVariable && !LeadsToName(token.Text));
            startsStatement = token.Type is END or LBRACE or RBRACE;
            index += Math.Max(1, pieces);
        }
    }

    private static IEnumerable<string> VariablesOf(IList<IToken> tokens)
    {
        for (int index = 2; index < tokens.Count; index++)
        {
            if (tokens[index].Type == EQUALS && tokens[index - 2].Text is "let" or "Let")
            {
                yield return tokens[index - 1].Text;
            }
        }
    }

    /// <summary>
    /// No word is reserved, so a variable may be called "lane" although "remove lane H" has no value. Variables
    /// called "currency" or "north" are older than those words of the language, and keep their units.
    /// </summary>
    private static bool LeadsToName(string word) =>
        !NewerWords.Contains(word)
        && (Schema.Vocabulary.Words.Any(known => known.Text == word) || LanguageSchema.TopLevel.Find(word) is not null);

    /// <summary>How many tokens from here on touch each other and spell a unit; zero if none do.</summary>
    private static int PiecesOfUnit(IList<IToken> tokens, int first, HashSet<string> variables)
    {
        int found = 0;
        string text = "";
        for (int index = first; index < Math.Min(first + MostPieces, tokens.Count); index++)
        {
            IToken piece = tokens[index];
            bool touches = index == first || tokens[index - 1].StopIndex + 1 == piece.StartIndex;
            if (!touches || piece.Type is not (NAME or UNIT or SLASH or UNKNOWN) || variables.Contains(piece.Text))
            {
                break;
            }

            text += piece.Text;
            if (Units.Find(text) is not null)
            {
                found = index - first + 1;
            }
        }

        return found;
    }
}
