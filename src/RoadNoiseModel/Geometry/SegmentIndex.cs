using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Eight = System.Runtime.Intrinsics.Vector256<float>;

namespace RoadNoiseModel.Geometry;

/// <summary>A straight line in plan between two points.</summary>
internal readonly record struct PlanSegment(Vec2 Start, Vec2 End);

/// <summary>
/// Finds the segments that may lie in a beam. Neighbours are kept in batches of eight, which are tested at once.
/// Immutable, so threads share it.
/// </summary>
internal sealed class SegmentIndex
{
    /// <summary>
    /// The part of a batch's size by which a segment may miss and still be found; it covers rounding.
    /// </summary>
    private const float Slack = 1e-5f;

    private readonly Batch[] batches;
    private readonly BoxTree tree;

    public SegmentIndex(PlanSegment[] segments)
    {
        List<Batch> filled = [];
        Divide(segments, [.. Enumerable.Range(0, segments.Length)], filled);
        batches = [.. filled];
        tree = new BoxTree(Array.ConvertAll(batches, batch => batch.Bounds));
    }

    /// <summary>Lists, in no order, the segments that do not lie wholly outside one of the half-planes.</summary>
    /// <param name="region">The half-planes.</param>
    /// <param name="scratch">Room for the search.</param>
    /// <param name="found">Its content is replaced by their indexes.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Search(in HalfPlanes region, Buffer<int> scratch, Buffer<int> found)
    {
        found.Clear();
        tree.Search(region, scratch);
        Vector128<float> normalX = region.NormalX;
        Vector128<float> normalY = region.NormalY;
        Vector128<float> size = Vector128.Abs(normalX) + Vector128.Abs(normalY);
        foreach (int index in scratch.Items)
        {
            ref Batch batch = ref batches[index];
            Vector128<float> centre = region.Depths(batch.Bounds.Centre) + (size * batch.Tolerance);
            Eight isInside =
                batch.Reaches(normalX[0], normalY[0], centre[0])
                & batch.Reaches(normalX[1], normalY[1], centre[1])
                & batch.Reaches(normalX[2], normalY[2], centre[2]);
            for (uint places = isInside.ExtractMostSignificantBits() & batch.Filled; places != 0; places &= places - 1)
            {
                found.Add(batch.Indexes[BitOperations.TrailingZeroCount(places)]);
            }
        }
    }

    /// <summary>Halves the segments across their longer extent, into whole batches.</summary>
    private static void Divide(PlanSegment[] segments, int[] members, List<Batch> filled)
    {
        if (members.Length == 0)
        {
            return;
        }

        if (members.Length <= Eight.Count)
        {
            filled.Add(new Batch(segments, members));
            return;
        }

        Vec2[] middles = Array.ConvertAll(members, member => (segments[member].Start + segments[member].End) * 0.5);
        Vec2 half = Box.Around(middles).Half;
        Array.Sort(Array.ConvertAll(middles, middle => half.X >= half.Y ? middle.X : middle.Y), members);
        int batchCount = (members.Length + Eight.Count - 1) / Eight.Count;
        int cut = batchCount / 2 * Eight.Count;
        Divide(segments, members[..cut], filled);
        Divide(segments, members[cut..], filled);
    }

    /// <summary>Up to eight segments, in metres from their centre so that single precision is enough.</summary>
    private readonly struct Batch
    {
        public readonly Box Bounds;
        public readonly int[] Indexes;

        /// <summary>A bit for each place that holds a segment.</summary>
        public readonly uint Filled;

        /// <summary>In metres.</summary>
        public readonly float Tolerance;

        private readonly Eight startX;
        private readonly Eight startY;
        private readonly Eight endX;
        private readonly Eight endY;

        public Batch(PlanSegment[] segments, int[] members)
        {
            Bounds = Box.Around([
                .. members.Select(member => segments[member].Start),
                .. members.Select(member => segments[member].End),
            ]);
            Indexes = members;
            Filled = (1u << members.Length) - 1;
            Tolerance = Slack * (float)Bounds.Half.Length;
            for (int place = 0; place < members.Length; place++)
            {
                Vec2 start = segments[members[place]].Start - Bounds.Centre;
                Vec2 end = segments[members[place]].End - Bounds.Centre;
                startX = startX.WithElement(place, (float)start.X);
                startY = startY.WithElement(place, (float)start.Y);
                endX = endX.WithElement(place, (float)end.X);
                endY = endY.WithElement(place, (float)end.Y);
            }
        }

        /// <summary>Which segments have an end in a half-plane, given how deep in it the centre lies.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Eight Reaches(float normalX, float normalY, float centreDepth)
        {
            Eight deeper = Vector256.MaxNative(
                (startX * normalX) + (startY * normalY),
                (endX * normalX) + (endY * normalY)
            );
            return Vector256.GreaterThanOrEqual(deeper, Vector256.Create(-centreDepth));
        }
    }
}
