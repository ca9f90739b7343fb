using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads <c>traffic * FACTOR</c>, and <c>heavy_truck * FACTOR</c> for one vehicle.</summary>
internal static class TrafficScaling
{
    public const string Keyword = "traffic";

    private static readonly Measure Factor = new("a factor", Dimension.None, 0, 1000, "from 0 to 1,000");

    /// <summary>The parser sees a product. This makes it the statement <c>traffic WORD FACTOR</c>; null if it is something else.</summary>
    public static Statement? Recognise(Statement statement) =>
        statement is { Head: null, Items: [Operation product, ..] } && Split(product) is (Word word, Item factor)
            ? statement with
            {
                Head = new Word(word.Span, Keyword),
                Keyword = Keyword,
                Items = [word, factor, .. statement.Items[1..]],
            }
            : null;

    public static Func<Flow, Flow> Read(Arguments arguments, Definitions definitions)
    {
        if (arguments.Peek is not Word word || word.Span != arguments.Statement.HeadSpan)
        {
            arguments.Expected("'*'", "write: traffic * 1.2");
            return flow => flow;
        }

        arguments.Choose(
            "vehicle",
            [
                (word.Text == "Traffic" ? word.Text : Keyword, null),
                .. definitions.Vehicles.Select(vehicle => (vehicle.Name, (Vehicle?)vehicle)),
            ],
            out Vehicle? only
        );
        double factor = arguments.Value(Factor) ?? 1;
        return flow =>
            only is null || flow.Vehicle.Name == only.Name ? flow with { Volume = flow.Volume * factor } : flow;
    }

    /// <summary>The first word of a product, and the product with 1 in its place.</summary>
    private static (Word, Item)? Split(Item item) =>
        item switch
        {
            Word word => (word, new Number(word.Span, 1)),
            Operation { Operator: '*' or '/' } product when Split(product.Left) is (Word word, Item left) => (
                word,
                product with
                {
                    Left = left,
                }
            ),
            _ => null,
        };
}
