using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Collects new traffic for the lanes of a roadway that exists: in <c>lane</c> blocks, or directly where it has no named lanes.</summary>
internal sealed class TrafficChange(Definitions definitions, string roadLabel, string[] laneNames)
{
    private readonly TrafficBinder direct = new(definitions);
    private readonly Dictionary<string, (TextSpan Span, ImmutableArray<Flow> Flows)> lanes = [];

    public static void RefuseOutsideLanes(
        Arguments arguments,
        Block block,
        IEnumerable<string> keywords,
        string roadLabel
    )
    {
        foreach (TextSpan stray in keywords.Select(block.Seen).OfType<TextSpan>())
        {
            arguments.Report(
                StatementErrors.Conflict(stray, $"{roadLabel} has lanes, so '{stray.Text}' belongs in one of them")
            );
        }
    }

    public Block AddTo(Block block) => direct.AddTo(block.Many("lane", arguments =>
            {
                bool isKnown = arguments.Choose("lane", laneNames.Select(name => (name, name)), out string name);
                var traffic = new TrafficBinder(definitions);
                traffic.AddTo(arguments.Block("a lane here")).Read();
                if (isKnown && !lanes.TryAdd(name, (arguments.Last, traffic.Flows)))
                {
                    arguments.Report(StatementErrors.Repeated(arguments.Last, $"lane '{name}'", lanes[name].Span));
                }
            }));

    /// <summary>The flows by lane name, once the block has been read.</summary>
    public ImmutableDictionary<string, ImmutableArray<Flow>> ByLane(Arguments arguments, Block block)
    {
        if (laneNames.Length == 0)
        {
            return direct.Flows.IsEmpty
                ? []
                : ImmutableDictionary<string, ImmutableArray<Flow>>.Empty.Add("", direct.Flows);
        }

        RefuseOutsideLanes(arguments, block, direct.Keywords, roadLabel);
        return lanes.ToImmutableDictionary(lane => lane.Key, lane => lane.Value.Flows);
    }
}
