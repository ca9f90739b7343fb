using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Collects the traffic of a stretch: in <c>lane</c> blocks, or directly if no lane has a name.</summary>
internal sealed class StretchTraffic(Definitions definitions, string roadLabel, string[] laneNames)
{
    private readonly TrafficBinder direct = new(definitions);
    private readonly Dictionary<string, TextSpan> lanePlaces = [];
    private ImmutableDictionary<string, ImmutableArray<Flow>> byLane = [];

    public Block AddTo(Block block) => direct.AddTo(block).On("lane", ReadLane);

    /// <summary>The flows by lane name, once the block has been read.</summary>
    public ImmutableDictionary<string, ImmutableArray<Flow>> ByLane(Arguments arguments, Block block)
    {
        if (laneNames.Length > 0)
        {
            TrafficBinder.RefuseOutsideLanes(arguments, block, direct.Keywords, roadLabel);
            return byLane;
        }

        ImmutableArray<Flow> flows = direct.Flows();
        return flows.IsEmpty ? byLane : byLane.Add("", flows);
    }

    private void ReadLane(Arguments arguments)
    {
        string? name = arguments.Refer(laneNames);
        var traffic = new TrafficBinder(definitions);
        traffic.AddTo(arguments.Block("a lane here")).Read();
        if (name is null)
        {
            return;
        }

        if (lanePlaces.TryAdd(name, arguments.Last))
        {
            byLane = byLane.Add(name, traffic.Flows());
        }
        else
        {
            arguments.Report(StatementErrors.Repeated(arguments.Last, $"lane '{name}'", lanePlaces[name]));
        }
    }
}
