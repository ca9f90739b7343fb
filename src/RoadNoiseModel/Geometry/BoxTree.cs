using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Geometry;

/// <summary>
/// A fixed tree of bounding boxes. Unlike NetTopologySuite's indexes, it follows a slanted line and allocates nothing
/// to search.
/// </summary>
internal sealed class BoxTree
{
    /// <summary>In depth-first order, so that a search is one forward walk.</summary>
    private readonly Entry[] entries;

    public BoxTree(Box[] boxes)
    {
        entries = new Entry[Math.Max(0, (2 * boxes.Length) - 1)];
        int[] items = [.. Enumerable.Range(0, boxes.Length)];
        if (boxes.Length > 0)
        {
            Build(boxes, items, new double[boxes.Length], 0, boxes.Length, 0);
        }
    }

    public bool IsEmpty => entries.Length == 0;

    public Box Bounds => entries[0].Box;

    /// <summary>
    /// Replaces the content of <paramref name="found"/> by the indexes of the boxes that the region touches.
    /// </summary>
    public void Search<TRegion>(in TRegion region, Buffer<int> found)
        where TRegion : struct, IRegion => SearchFew(region, found, int.MaxValue);

    /// <summary>The same, but it gives up and returns false as soon as there are more than so many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool SearchFew<TRegion>(in TRegion region, Buffer<int> found, int most)
        where TRegion : struct, IRegion
    {
        found.Clear();
        TRegion local = region;
        Entry[] all = entries;
        for (int i = 0; i < all.Length; )
        {
            ref Entry entry = ref all[i];
            if (!local.Touches(entry.Box))
            {
                i = entry.Next;
                continue;
            }

            if (entry.IsLeaf)
            {
                if (found.Count == most)
                {
                    return false;
                }

                found.Add(entry.Item);
            }

            i++;
        }

        return true;
    }

    /// <summary>The item nearest to a point, or null where none is nearer than the limit.</summary>
    public int? Nearest(Vec2 point, Func<int, double> distanceTo, double limit = double.PositiveInfinity)
    {
        int? nearest = null;
        double least = limit;
        void Visit(int index)
        {
            ref Entry entry = ref entries[index];
            if (entry.Box.DistanceTo(point) >= least)
            {
                return;
            }

            if (!entry.IsLeaf)
            {
                // The nearer branch goes first, so that the other can often be skipped.
                int first = index + 1;
                int second = entries[first].Next;
                bool firstIsNearer = entries[first].Box.DistanceTo(point) <= entries[second].Box.DistanceTo(point);
                Visit(firstIsNearer ? first : second);
                Visit(firstIsNearer ? second : first);
                return;
            }

            double distance = distanceTo(entry.Item);
            if (distance < least)
            {
                nearest = entry.Item;
                least = distance;
            }
        }

        if (!IsEmpty)
        {
            Visit(0);
        }

        return nearest;
    }

    private void Build(Box[] boxes, int[] items, double[] keys, int first, int count, int index)
    {
        Box bounds = boxes[items[first]];
        Box centres = new(bounds.Centre, default);
        for (int i = first + 1; i < first + count; i++)
        {
            bounds = bounds.Union(boxes[items[i]]);
            centres = Box.Around(centres.Low, centres.High, boxes[items[i]].Centre);
        }

        entries[index] = new Entry(bounds, IsLeaf: count == 1, items[first], index + (2 * count) - 1);
        if (count > 1)
        {
            for (int i = first; i < first + count; i++)
            {
                keys[i] = centres.Half.X >= centres.Half.Y ? boxes[items[i]].Centre.X : boxes[items[i]].Centre.Y;
            }

            Array.Sort(keys, items, first, count);
            int half = count / 2;
            Build(boxes, items, keys, first, half, index + 1);
            Build(boxes, items, keys, first + half, count - half, index + (2 * half));
        }
    }

    /// <summary>Only a leaf's item counts. Next is the entry after this one's subtree.</summary>
    private readonly record struct Entry(Box Box, bool IsLeaf, int Item, int Next);
}
