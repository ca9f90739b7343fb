using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Tracing;

/// <summary>
/// The surface under a path while it is being put together: strips end to end, with a step wherever their ends differ.
/// </summary>
internal sealed class Surface
{
    /// <summary>Metres. Buildings that are drawn nearer together than this touch.</summary>
    public const double NarrowestSlot = 0.05;

    /// <summary>Metres. A shorter strip is only rounding.</summary>
    private const double Shortest = 1e-7;

    private readonly Buffer<Strip> strips = new();
    private readonly Buffer<Strip> spare = new();

    public ReadOnlySpan<Strip> Strips => strips.Items;

    public void Clear() => strips.Clear();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Strip strip)
    {
        if (strip.To - strip.From > Shortest)
        {
            strips.Add(strip);
        }
    }

    /// <summary>Lifts the surface to the top of a solid wherever that is higher.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Raise(in Strip top)
    {
        foreach (ref readonly Strip strip in TakeStrips(top.From))
        {
            if (!SplitOff(strip, top.From, top.To, out Strip under, out Strip after))
            {
                continue;
            }

            double first = top.ZAt(under.From) - under.FromZ;
            double last = top.ZAt(under.To) - under.ToZ;
            double meeting =
                (first >= 0) == (last >= 0)
                    ? under.To
                    : under.From + ((under.To - under.From) * first / (first - last));
            Add((first >= 0 ? top : under).Part(under.From, meeting));
            Add((last >= 0 ? top : under).Part(meeting, under.To));
            Add(after);
        }
    }

    /// <summary>
    /// Gives the open ground between two distances an EFR. Painted ground stays open, with its EFR negated, until it is
    /// read.
    /// </summary>
    public void Paint(double from, double to, double efr)
    {
        foreach (ref readonly Strip strip in TakeStrips(from))
        {
            if (strip.Efr > Strip.Open)
            {
                Add(strip);
            }
            else if (SplitOff(strip, from, to, out Strip inside, out Strip after))
            {
                Add(inside with { Efr = -efr });
                Add(after);
            }
        }
    }

    /// <summary>Removes the strips that reach beyond a distance, to be put back changed.</summary>
    private ReadOnlySpan<Strip> TakeStrips(double from)
    {
        int kept = strips.Count;
        while (kept > 0 && strips[kept - 1].To > from)
        {
            kept--;
        }

        spare.Clear();
        strips.Items[kept..].CopyTo(spare.Extend(strips.Count - kept));
        strips.Clear();
        strips.Extend(kept);
        return spare.Items;
    }

    /// <summary>
    /// Keeps the part of a strip before a range, and hands back the parts in and after it; false if none is in it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SplitOff(in Strip strip, double from, double to, out Strip inside, out Strip after)
    {
        (from, to) = (Math.Max(from, strip.From), Math.Min(to, strip.To));
        if (to - from <= Shortest)
        {
            Add(strip);
            inside = after = default;
            return false;
        }

        Add(strip.Part(strip.From, from));
        (inside, after) = (strip.Part(from, to), strip.Part(to, strip.To));
        return true;
    }
}
