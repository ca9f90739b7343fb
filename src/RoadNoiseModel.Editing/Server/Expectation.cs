using RoadNoiseModel.Language.Schema;
using static RoadNoiseModel.Language.Generated.RnmLexer;

namespace RoadNoiseModel.Editing.Server;

/// <summary>What may come after some tokens of a statement. Every way in which they fit its schema is tried.</summary>
internal sealed class Expectation
{
    private readonly Token[] tokens;

    private Expectation(Token[] tokens) => this.tokens = tokens;

    /// <summary>The single arguments that may come next, or go on.</summary>
    public HashSet<ArgumentSchema> Arguments { get; } = [];

    /// <summary>Where the tokens end in a number, what that measures.</summary>
    public HashSet<Dimension> Units { get; } = [];

    /// <param name="statement">Null expects nothing.</param>
    /// <param name="tokens">From the statement's first.</param>
    public static Expectation After(StatementSchema? statement, Token[] tokens)
    {
        var expectation = new Expectation(tokens);
        int first = statement?.Start == StatementStart.Number ? 0 : 1;
        if (statement is not null && tokens.Length >= first)
        {
            expectation.Sequence(statement.Arguments, [first]);
        }

        return expectation;
    }

    // Each of these takes the indexes of the tokens at which it may start, and gives those at which it may end.
    private int[] Sequence(ImmutableArray<ArgumentSchema> parts, int[] starts) =>
        parts.Aggregate(starts, (at, part) => Match(part, at));

    private int[] Match(ArgumentSchema argument, int[] starts)
    {
        IEnumerable<int> ends = argument.Kind switch
        {
            ArgumentKind.Sequence => Sequence(argument.Parts, starts),
            ArgumentKind.Optional => starts.Concat(Sequence(argument.Parts, starts)),
            ArgumentKind.Either => argument.Parts.SelectMany(part => Match(part, starts)),
            ArgumentKind.List => List(argument, starts),
            _ => starts.Select(start => Single(argument, start)).OfType<int>(),
        };
        return [.. ends.Distinct()];
    }

    private List<int> List(ArgumentSchema list, int[] starts)
    {
        List<int> all = [];
        while (starts.Length > 0)
        {
            int[] ends = Sequence(list.Parts, starts);
            all.AddRange(ends);
            starts = [.. ends.Where(end => TypeAt(end) == COMMA).Select(end => end + 1)];
        }

        return all;
    }

    private int? Single(ArgumentSchema argument, int start)
    {
        if (start == tokens.Length)
        {
            Arguments.Add(argument);
            return null;
        }

        switch (argument.Kind)
        {
            case ArgumentKind.Word:
                return tokens[start].Text == argument.Label ? start + 1 : null;
            case ArgumentKind.Number or ArgumentKind.Expression or ArgumentKind.Place or ArgumentKind.Point:
                bool hasLead = tokens[start].Text is "station" or "point";
                return Value(argument, hasLead ? start + 1 : start);
            case ArgumentKind.Points when tokens[start].Type != LPAREN:
                return null;
            case ArgumentKind.Points or ArgumentKind.Condition:
                // These take all the rest.
                Arguments.Add(argument);
                return null;
            default:
                return tokens[start].CanName || tokens[start].Type == COLUMN ? start + 1 : null;
        }
    }

    /// <summary>Terms with operators between them. What stands in brackets is not looked into.</summary>
    private int? Value(ArgumentSchema argument, int next)
    {
        int open = 0;
        bool wantsTerm = true;
        for (; next < tokens.Length; next++)
        {
            Token token = tokens[next];
            bool isOperator = token.Type is PLUS or MINUS or STAR or SLASH or CARET;
            bool isTerm =
                token.Type is NUMBER or COLUMN or LPAREN || (token.IsWord && !Vocabulary.IsJoiner(token.Text));
            if (open == 0 && !isOperator && !(wantsTerm ? isTerm : token.Type == UNIT))
            {
                return wantsTerm ? null : next;
            }

            open += token.Type == LPAREN ? 1 : (token.Type == RPAREN ? -1 : 0);
            wantsTerm = isOperator;
        }

        if (wantsTerm || open > 0)
        {
            Arguments.Add(argument);
            return null;
        }

        if (tokens[^1].Type is NUMBER or RPAREN && argument.Kind != ArgumentKind.Expression)
        {
            Units.Add(argument.Measure?.Dimension ?? Dimension.Length);
        }

        return next;
    }

    private int? TypeAt(int index) => index < tokens.Length ? tokens[index].Type : null;
}
