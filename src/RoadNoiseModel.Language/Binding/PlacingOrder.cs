using RoadNoiseModel.Formats;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Statements may stand in any order, but one that is placed along a roadway must be bound after it.</summary>
internal static class PlacingOrder
{
    /// <summary>
    /// The indexes of the statements in the order to bind them: those that follow no roadway, then the roadways that
    /// follow others, and then the rest.
    /// </summary>
    public static List<int> Of(IReadOnlyList<ScopedStatement> statements)
    {
        string?[] followed = [.. statements.Select(scoped => RoadFollowedBy(scoped.Statement))];
        int[] all = [.. Enumerable.Range(0, statements.Count)];
        List<int> order = [.. all.Where(index => followed[index] is null)];
        List<int> waiting = [.. all.Where(index => followed[index] is not null && IsRoadway(index))];

        bool IsRoadway(int index) => statements[index].Statement.Keyword == "roadway";
        bool Waits(int index) =>
            waiting.Exists(other => Names.AreAlike(NameOf(statements[other].Statement), followed[index]!));

        while (waiting.Count > 0)
        {
            // Roadways that follow each other in a circle are bound as they stand, which reports them.
            int next = Math.Max(0, waiting.FindIndex(index => !Waits(index)));
            order.Add(waiting[next]);
            waiting.RemoveAt(next);
        }

        order.AddRange(all.Where(index => followed[index] is not null && !IsRoadway(index)));
        return order;
    }

    private static string? RoadFollowedBy(Statement statement) =>
        statement.Block?.Select(AlongReader.RoadOf).FirstOrDefault(name => name is not null);

    private static string NameOf(Statement statement) =>
        statement.Items switch
        {
            [Quoted quoted, ..] => quoted.Text,
            [Item name, ..] => name.Span.Text,
            _ => "",
        };
}
