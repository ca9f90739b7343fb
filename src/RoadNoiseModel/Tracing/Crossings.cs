using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Tracing;

/// <summary>What a surface is, which decides how it joins the ground.</summary>
internal enum SurfaceKind
{
    /// <summary>A road at grade. It replaces the ground.</summary>
    Pavement,

    /// <summary>A road on structure. It stands above the ground, and sound may pass under it.</summary>
    Deck,

    /// <summary>A face of a berm or the roof of a building. It counts where it is above the ground.</summary>
    Solid,
}

/// <summary>Something met at a distance along a path.</summary>
internal interface IOrdered
{
    double Key { get; }
}

/// <summary>A straight piece of surface along a path, in metres from the source.</summary>
internal readonly record struct Strip(double From, double FromZ, double To, double ToZ, double Efr) : IOrdered
{
    /// <summary>The EFR of ground whose type is left to the zones and the site's default.</summary>
    public const double Open = 0;

    public double Key => From;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ZAt(double x) => FromZ + ((ToZ - FromZ) * (x - From) / (To - From));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Strip Part(double from, double to) => new(from, ZAt(from), to, ZAt(to), Efr);
}

internal readonly record struct GroundCrossing(double X, double Z) : IOrdered
{
    public double Key => X;
}

internal readonly record struct WallCrossing(double X, double Foot, double Top, bool OnStructure) : IOrdered
{
    public double Key => X;
}

internal readonly record struct RowCrossing(double X, double Top, double Coverage);

internal readonly record struct TreeCrossing(double From, double To, double Height) : IOrdered
{
    public double Key => From;
}

/// <summary>Ordered from the largest zone, so that smaller ones are laid over it.</summary>
internal readonly record struct ZoneCrossing(double From, double To, double Efr, double Area) : IOrdered
{
    public double Key => -Area;
}

/// <summary>Everything that one path crosses, in metres from its source. Reused from path to path.</summary>
internal sealed class Crossings
{
    /// <summary>Metres. A line this close to the source or the receiver is not between them.</summary>
    private const double Clearance = 1e-5;

    private readonly Buffer<double> ringCuts = new();
    private double legStart;

    /// <summary>The length in plan of the legs so far.</summary>
    public double Length { get; private set; }

    public bool IsFirstLeg => legStart == 0;

    public Buffer<Strip> Pavements { get; } = new();

    public Buffer<Strip> Decks { get; } = new();

    public Buffer<Strip> Solids { get; } = new();

    public Buffer<RowCrossing> Rows { get; } = new();

    public Buffer<TreeCrossing> Trees { get; } = new();

    public Buffer<GroundCrossing> Ground { get; } = new();

    public Buffer<WallCrossing> Walls { get; } = new();

    public Buffer<ZoneCrossing> Zones { get; } = new();

    public void Clear()
    {
        Length = 0;
        Pavements.Clear();
        Decks.Clear();
        Solids.Clear();
        Rows.Clear();
        Trees.Clear();
        Ground.Clear();
        Walls.Clear();
        Zones.Clear();
    }

    /// <summary>Starts the next straight leg; the distances given to the Add methods count from its start.</summary>
    public void BeginLeg(double length) => (legStart, Length) = (Length, Length + length);

    public void Sort()
    {
        Sort(Pavements.Items);
        Sort(Decks.Items);
        Sort(Solids.Items);
        Sort(Ground.Items);
        Sort(Walls.Items);
        Sort(Zones.Items);
        Sort(Trees.Items);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddSurface(in Strip strip, SurfaceKind kind)
    {
        double from = Math.Max(0, strip.From);
        double to = Math.Min(Length - legStart, strip.To);
        if (to > from + 1e-9)
        {
            var part = new Strip(legStart + from, strip.ZAt(from), legStart + to, strip.ZAt(to), strip.Efr);
            (
                kind == SurfaceKind.Pavement ? Pavements
                : kind == SurfaceKind.Deck ? Decks
                : Solids
            ).Add(part);
        }
    }

    public void AddGround(double distance, double z)
    {
        if (IsOnLeg(distance))
        {
            Ground.Add(new GroundCrossing(legStart + distance, z));
        }
    }

    public void AddWall(in WallCrossing wall)
    {
        if (IsOnLeg(wall.X) && wall.Top > wall.Foot)
        {
            Walls.Add(wall with { X = legStart + wall.X });
        }
    }

    public void AddRow(in RowCrossing row)
    {
        if (IsOnLeg(row.X))
        {
            Rows.Add(row with { X = legStart + row.X });
        }
    }

    public void AddTrees(in TreeCrossing trees) =>
        Trees.Add(trees with { From = legStart + trees.From, To = legStart + trees.To });

    public void AddZone(in ZoneCrossing zone) =>
        Zones.Add(zone with { From = legStart + zone.From, To = legStart + zone.To });

    /// <summary>Where the leg enters and leaves a ring, in pairs. Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<double> Inside(Ring ring, in Sightline line)
    {
        ringCuts.Clear();
        Vec2 previous = ring.Corners[^1];
        bool wasLeft = line.IsLeft(previous);
        foreach (Vec2 corner in ring.Corners)
        {
            bool isLeft = line.IsLeft(corner);
            if (isLeft != wasLeft && line.Crosses(previous, corner, out double distance, out _))
            {
                ringCuts.Add(double.ClampNative(distance, 0, line.Length));
            }

            previous = corner;
            wasLeft = isLeft;
        }

        // Nearly every outline is crossed twice or not at all.
        if (ringCuts.Count > 2 || (ringCuts.Count == 2 && ringCuts[0] > ringCuts[1]))
        {
            ringCuts.Items.Sort();
        }

        return ringCuts.Items;
    }

    /// <summary>Insertion sort: the lists are short, and it is stable.</summary>
    public static void Sort<T>(Span<T> items)
        where T : struct, IOrdered
    {
        for (int i = 1; i < items.Length; i++)
        {
            T item = items[i];
            int j = i;
            for (; j > 0 && items[j - 1].Key > item.Key; j--)
            {
                items[j] = items[j - 1];
            }

            items[j] = item;
        }
    }

    private bool IsOnLeg(double distance) => distance > Clearance && legStart + distance < Length - Clearance;
}
