using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Importing;

/// <summary>The condition of <c>where</c>: comparisons, joined by <c>and</c> and, more loosely, <c>or</c>.</summary>
internal sealed class Filter
{
    private const string Example = "write: where [TYPE] = \"ramp\" and [LANES] >= 2";

    private readonly List<List<(Item Left, string Sign, Item Right)>> alternatives =
    [
        [],
    ];

    public Filter(Arguments arguments)
    {
        do
        {
            Item? left = arguments.TakeValue("a column");
            string? sign =
                arguments.Peek is Symbol { Text: not ("," or ":") } symbol && arguments.TakeSymbol(symbol.Text)
                    ? symbol.Text
                    : null;
            if (left is null || sign is null || arguments.TakeValue("a value") is not { } right)
            {
                arguments.Expected("a comparison", Example);
                return;
            }

            alternatives[^1].Add((left, sign, right));
        } while (arguments.TakeWord("and") || Or(arguments));
    }

    public bool Accepts(Scope feature) =>
        alternatives.Exists(all =>
            all.TrueForAll(test =>
                Compare(feature, test.Left, test.Right) is var order
                && test.Sign switch
                {
                    "<" => order < 0,
                    "<=" => order <= 0,
                    ">" => order > 0,
                    ">=" => order >= 0,
                    "=" or "==" => order == 0,
                    _ => order != 0,
                }
            )
        );

    /// <summary>Text is compared in any letter case. An empty cell has no order against a number.</summary>
    private static int? Compare(Scope feature, Item left, Item right)
    {
        string? Text(Item item) =>
            item switch
            {
                ColumnName column => feature.Cell(column) ?? "",
                Quoted quoted => quoted.Text,
                Word word when !feature.Values.ContainsKey(word.Text) => word.Text,
                _ => null,
            };
        return (Text(left), Text(right)) switch
        {
            ({ } a, { } b)
                when left is not ColumnName
                    || right is not ColumnName
                    || !double.TryParse(a, System.Globalization.CultureInfo.InvariantCulture, out _) => string.Compare(
                a,
                b,
                StringComparison.OrdinalIgnoreCase
            ),
            ("", _) or (_, "") => null,
            _ => (feature.Evaluate(left, Dimension.None), feature.Evaluate(right, Dimension.None))
                is (double a, double b)
                ? a.CompareTo(b)
                : null,
        };
    }

    private bool Or(Arguments arguments)
    {
        bool goesOn = arguments.TakeWord("or");
        alternatives.AddRange(
            goesOn
                ?
                [
                    [],
                ]
                : []
        );
        return goesOn;
    }
}
