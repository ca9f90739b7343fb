using System.Runtime.CompilerServices;

namespace RoadNoiseModel;

/// <summary>
/// A list of structs for the inner loops: it hands out references, and allocates only while it grows.
/// </summary>
internal sealed class Buffer<T>
    where T : struct
{
    private T[] items = new T[16];

    public int Count { get; private set; }

    public Span<T> Items => items.AsSpan(0, Count);

    public ref T this[int index] => ref items[index];

    public void Clear() => Count = 0;

    /// <summary>Drops all but so many items.</summary>
    public void KeepFirst(int count) => Count = count;

    /// <summary>Appends an item and returns its index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(in T item)
    {
        if (Count == items.Length)
        {
            Array.Resize(ref items, 2 * Count);
        }

        items[Count] = item;
        return Count++;
    }

    /// <summary>Appends items whose content is left over from earlier use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int count)
    {
        if (Count + count > items.Length)
        {
            Array.Resize(ref items, 2 * (Count + count));
        }

        Count += count;
        return items.AsSpan(Count - count, count);
    }
}
