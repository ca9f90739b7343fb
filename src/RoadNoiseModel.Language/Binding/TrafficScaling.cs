using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads <c>traffic * FACTOR</c>, and <c>heavy_truck * FACTOR</c> for one vehicle.</summary>
internal static class TrafficScaling
{
    public const string Keyword = "traffic";

    /// <summary>The keyword as a word processor writes it at the start of a line.</summary>
    private const string Capitalised = "Traffic";

    /// <summary>
    /// The parser sees a product. This makes it the statement <c>traffic WORD FACTOR</c>, and leaves others alone.
    /// </summary>
    public static Statement Recognise(Statement statement)
    {
        if (statement is not { Head: null, Items: [Operation product, ..] } || Split(product) is not { } split)
        {
            return statement;
        }

        return statement with
        {
            Head = new Word(split.Word.Span, Keyword),
            Keyword = Keyword,
            Items = [split.Word, split.Factor, .. statement.Items[1..]],
        };
    }

    /// <summary>Gives what the statement does to a flow.</summary>
    public static Func<Flow, Flow> Read(Arguments arguments, Definitions definitions)
    {
        // Only Recognise makes the first item the same word as the head.
        if (arguments.Peek is not Word word || word.Span != arguments.Statement.HeadSpan)
        {
            arguments.Expected("'*'", "write: traffic * 1.2");
            return flow => flow;
        }

        string everyVehicle = word.Text == Capitalised ? Capitalised : Keyword;
        string[] names = [everyVehicle, .. definitions.Vehicles.Select(vehicle => vehicle.Name)];
        string scaled = arguments.Pick("vehicle", names, name => name) ?? everyVehicle;
        double factor = arguments.Value() ?? 1;
        bool IsScaled(Flow flow) => scaled == everyVehicle || scaled == flow.Vehicle.Name;

        return flow => IsScaled(flow) ? flow with { Volume = flow.Volume * factor } : flow;
    }

    private static SplitProduct? Split(Item item) =>
        item switch
        {
            Word word => new SplitProduct(word, new Number(word.Span, 1)),
            Operation { Operator: '*' or '/' } product when Split(product.Left) is { } left => new SplitProduct(
                left.Word,
                product with
                {
                    Left = left.Factor,
                }
            ),
            _ => null,
        };

    /// <summary>The first word of a product, and the product with 1 in its place.</summary>
    private sealed record SplitProduct(Word Word, Item Factor);
}
