using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds the path and the height of a barrier, a berm or a row of buildings.</summary>
internal static class RaisedLineBinder
{
    /// <summary>Lets a block take <c>path</c> or <c>along</c>, and <c>height</c>.</summary>
    /// <param name="block">The object's block. Its schema has the path bound before the height.</param>
    /// <param name="definitions">What is known so far.</param>
    /// <param name="line">Gives the object as it stands.</param>
    /// <param name="setLine">Takes the object when it has changed.</param>
    public static Block OnPathAndHeight<T>(this Block block, Definitions definitions, Func<T> line, Action<T> setLine)
        where T : RaisedLine
    {
        WrittenPath path = WrittenPath.Of(line().Path);
        void SetPath(WrittenPath written)
        {
            path = written;
            setLine(line() with { Path = path.Points, PlacedAlong = path.Along ?? line().PlacedAlong });
        }

        return block
            .On("path", a => SetPath(PathReader.Read(a)))
            .On("along", a => SetPath(AlongReader.Line(a, definitions)))
            .On("height", a => setLine((T)ReadHeight(a, line(), path)));
    }

    /// <summary>One height, or one for each point as written.</summary>
    private static RaisedLine ReadHeight(Arguments arguments, RaisedLine line, WrittenPath path)
    {
        ImmutableArray<double> heights = arguments.List(() => arguments.Value());
        RaisedLine level = line.Level(Length.FromMetres(heights.DefaultIfEmpty().Max()));
        if (heights.Length <= 1)
        {
            return level;
        }

        if (heights.Length == path.Written.Length)
        {
            return level with { PointHeights = [.. path.Spread(heights).Select(Length.FromMetres)] };
        }

        if (!arguments.HasFailed && !path.Points.IsEmpty)
        {
            arguments.Report(
                StatementErrors.Conflict(
                    arguments.Statement.Span,
                    $"there are {heights.Length} heights for {path.Written.Length} points",
                    "give one height, or one for each point; decimals take a point, not a comma"
                )
            );
        }

        return level;
    }
}
