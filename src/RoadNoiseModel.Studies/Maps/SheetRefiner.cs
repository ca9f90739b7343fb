using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sampling;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// Chooses the cells of a sheet that are calculated. It starts with a coarse lattice. Each cell is estimated before it
/// is calculated, and the miss is taken as the doubt in the finer nodes round it. The nodes whose doubt matters most go
/// next, until none is in doubt or the effort is spent. Work is counted and not timed, so a map can be repeated.
/// </summary>
internal sealed class SheetRefiner
{
    /// <summary>Decibels of doubt where nothing is known: at the first nodes, and beside a screen.</summary>
    private const double Unknown = 1.5;

    /// <summary>A node hands on at least this part of its own doubt, since its estimate may be right by luck.</summary>
    private const double HandedOn = 0.5;

    /// <summary>Metres from the nearest receiver at which a doubt matters half as much.</summary>
    private const double Neighbourhood = 40;

    /// <summary>What a doubt far from all receivers counts for, against one among them.</summary>
    private const double FarWeight = 0.06;

    /// <summary>The factor on a doubt where the key contour may run. At a receiver it counts twice.</summary>
    private const double KeyWeight = 2;

    /// <summary>Decibels beyond its doubt within which a level is near the key.</summary>
    private const double NearKey = 1;

    /// <summary>A doubt counts by this power of the node's spacing: between a contour's length and an area.</summary>
    private const double SpacingPower = 1.5;

    /// <summary>Decibels. While the mean miss is larger, a sheet is less like its model than it seemed.</summary>
    private const double AcceptedMiss = 0.5;

    /// <summary>A batch has this many cells, or this part of those calculated so far if that is more.</summary>
    private const int LeastBatch = 64;
    private const double BatchShare = 0.05;

    private const int CellsBetweenReports = 96;

    private readonly ContourSheet sheet;
    private readonly MapEffort effort;
    private readonly double? keyLevel;
    private readonly Vec2[] receivers;
    private readonly BoxTree receiverTree;
    private readonly PriorityQueue<Doubt, double> queue = new();
    private readonly HashSet<MapNode> visited = [];
    private readonly Buffer<int> scratch = new();
    private int calculated;
    private double work;

    /// <summary>The mean decibels by which the estimates of the last batch were off.</summary>
    private double lastMiss;

    public SheetRefiner(ContourSheet sheet, MapEffort effort, double? keyLevel)
    {
        this.sheet = sheet;
        this.effort = effort;
        this.keyLevel = keyLevel;
        receivers = [.. sheet.Field.Simulation.Site.Receivers.Select(receiver => receiver.Position.Plan)];
        receiverTree = new BoxTree(Array.ConvertAll(receivers, place => Box.Around(place, radius: 0)));
    }

    private double Spent => Math.Max(calculated / effort.Cells, work / effort.Work);

    private bool IsDone => Spent >= 1 || (Spent >= effort.UsualShare && lastMiss <= AcceptedMiss);

    public void Run(IProgress<double> progress, CancellationToken cancellation)
    {
        List<Doubt> batch = [.. MapNode.First(sheet.Cells).Select(node => new Doubt(node, Unknown, Levels: []))];
        while (batch.Count > 0)
        {
            Calculate(batch, progress, cancellation);
            batch = IsDone ? [] : NextBatch();
        }
    }

    private List<Doubt> NextBatch()
    {
        List<Doubt> batch = [];
        double size = Math.Max(LeastBatch, BatchShare * calculated);
        while (batch.Count < size && queue.TryDequeue(out Doubt? doubt, out _))
        {
            if (!visited.Add(doubt.Node))
            {
                continue;
            }

            if (IsWanted(CellOf(doubt.Node)))
            {
                batch.Add(doubt);
            }
            else
            {
                QueueChildren(doubt);
            }
        }

        return batch;
    }

    private void Calculate(List<Doubt> batch, IProgress<double> progress, CancellationToken cancellation)
    {
        Simulation simulation = sheet.Field.Simulation;
        int[] cells = [.. batch.Select(doubt => CellOf(doubt.Node)).Distinct().Where(IsWanted)];
        List<Finding> findings = [];
        foreach (int[] some in cells.Chunk(CellsBetweenReports))
        {
            Finding[] found = simulation.Each(
                some.Length,
                () => new Tools(simulation.NewTracer(effort.Budget), new CellInterpolator(sheet)),
                (tools, i) => Find(some[i], tools),
                cancellation
            );
            findings.AddRange(found);
            work += found.Sum(finding => finding.Found?.Work ?? 0);
            calculated += found.Length;

            // A small map runs out of cells before its effort is spent.
            double ofAllCells = (double)calculated / sheet.Cells.Count;
            progress.Report(Math.Min(1, Math.Max(Spent / effort.UsualShare, ofAllCells)));
        }

        Dictionary<int, Finding> byCell = findings.ToDictionary(finding => finding.Cell);
        foreach (Finding finding in findings)
        {
            sheet.Set(finding.Cell, finding.Found?.Levels);
        }

        lastMiss = findings.Select(finding => finding.Miss).DefaultIfEmpty().Average();
        foreach (Doubt doubt in batch)
        {
            Finding? finding = byCell.GetValueOrDefault(CellOf(doubt.Node));
            QueueChildren(finding is { Found: { } found } ? After(doubt, finding.Miss, found.Levels) : doubt);
        }
    }

    private Finding Find(int cell, Tools tools)
    {
        double estimate = tools.Interpolator.Estimate(cell)[0];
        PlaceLevels? found = sheet.Field.At(sheet.Centre(cell), tools.Tracer);
        double miss = Math.Abs((found?.Levels[0] ?? double.NaN) - estimate);
        return new Finding(cell, found, double.IsNaN(miss) ? Unknown : miss);
    }

    /// <summary>The doubt round a node once it has been calculated.</summary>
    private static Doubt After(Doubt before, double miss, float[] levels) =>
        new(before.Node, Math.Max(miss, HandedOn * before.Decibels), levels);

    private void QueueChildren(Doubt parent)
    {
        foreach (MapNode node in parent.Node.Children().Where(node => node.IsOn(sheet.Cells)))
        {
            Vec2 place = sheet.Centre(CellOf(node));
            double spacing = node.Spacing * sheet.Cells.Cell;
            bool isBesideScreen = sheet.NewScreens.Enter(Box.Around(place, spacing), scratch);
            var doubt = new Doubt(node, Math.Max(parent.Decibels, isBesideScreen ? Unknown : 0), parent.Levels);
            if (doubt.Decibels > effort.Tolerance && !visited.Contains(node))
            {
                double urgency = doubt.Decibels * Math.Pow(spacing, SpacingPower) * Weight(doubt, place, spacing);
                queue.Enqueue(doubt, -urgency);
            }
        }
    }

    /// <summary>How much a doubt matters to a reader of the map.</summary>
    private double Weight(Doubt doubt, Vec2 place, double spacing)
    {
        double toReceiver = Math.Max(0, DistanceToReceiver(place) - spacing);
        double weight = FarWeight + (1 / (1 + Math.Pow(toReceiver / Neighbourhood, 2)));
        if (keyLevel is double key && doubt.Levels.Any(level => Math.Abs(level - key) < doubt.Decibels + NearKey))
        {
            weight *= toReceiver == 0 ? KeyWeight * KeyWeight : KeyWeight;
        }

        return weight;
    }

    /// <summary>Metres. With no receivers, all places matter alike.</summary>
    private double DistanceToReceiver(Vec2 place)
    {
        double DistanceTo(int receiver) => (receivers[receiver] - place).Length;

        return receiverTree.Nearest(place, DistanceTo) is int nearest ? DistanceTo(nearest) : 0;
    }

    private bool IsWanted(int cell) => sheet.HasLevel[cell] && !sheet.IsCalculated[cell];

    private int CellOf(MapNode node) => sheet.CellAt(node.Column, node.Row);

    /// <summary>How far an estimate at a node may be off, and the levels that were last calculated near it.</summary>
    private sealed record Doubt(MapNode Node, double Decibels, float[] Levels);

    /// <summary>What was calculated at a cell, and the decibels by which its estimate was off.</summary>
    private sealed record Finding(int Cell, PlaceLevels? Found, double Miss);

    private sealed record Tools(ReceiverTracer Tracer, CellInterpolator Interpolator);
}
