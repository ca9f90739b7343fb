using Antlr4.Runtime;

namespace RoadNoiseModel.Language.Syntax;

/// <summary>Ties ANTLR's tokens to the text. A token's StopIndex is the offset of its last character.</summary>
internal static class Tokens
{
    public static TextSpan Span(this IToken token, SourceText source) =>
        new(source, token.StartIndex, token.StopIndex + 1);

    /// <summary>A token that the grammar needs and the text lacks. It covers no characters.</summary>
    public static IToken Supplied(int type, int offset) =>
        new CommonToken(type, "") { StartIndex = offset, StopIndex = offset - 1 };

    public static bool IsSupplied(this IToken token) => token.StopIndex < token.StartIndex;
}
