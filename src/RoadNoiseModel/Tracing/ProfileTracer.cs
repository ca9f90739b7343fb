using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Tracing;

/// <summary>
/// The two ends of a path: elevations in metres of the pavement, of the receiver's foot, and of the receiver.
/// </summary>
internal readonly record struct PathEnds(double SourceZ, bool SourceOnStructure, double FootZ, double ReceiverZ);

/// <summary>Cuts a scene along a path, and builds the vertical profile. One instance serves one thread.</summary>
internal sealed class ProfileTracer(Scene scene)
{
    /// <summary>
    /// Metres. A line this far inside a pavement's edge is taken to be on the edge; one further in is under the road.
    /// </summary>
    private const double EdgeTolerance = 0.3;

    /// <summary>Metres of girder under a deck. Sound that aims lower passes beneath.</summary>
    public const double StructureDepth = 2;

    /// <summary>Metres. Decks closer than this are one structure.</summary>
    public const double StructureGap = 3;

    private const double Touching = 1e-6;

    private readonly Buffer<int> found = new();
    private readonly Buffer<Vec2> samples = new();
    private readonly Buffer<Vec2> corners = new();
    private readonly Crossings crossings = new();
    private readonly Buffer<WallCrossing> wallsAndRow = new();
    private readonly Surface surface = new();
    private readonly Profile profile = new();

    /// <summary>What the last route crossed.</summary>
    public Crossings Crossings => crossings;

    /// <summary>
    /// The profile under a route in plan from source to receiver, unfolded at any turns. Valid until the next call.
    /// </summary>
    /// <remarks>The elevation of a turn is that of the ground there, or NaN if it is not known.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Profile Trace(ReadOnlySpan<Vec3> route, in PathEnds ends)
    {
        crossings.Clear();
        for (int i = 1; i < route.Length; i++)
        {
            var leg = new Sightline(route[i - 1].Plan, route[i].Plan);
            if (i > 1 && !double.IsNaN(route[i - 1].Z))
            {
                crossings.Ground.Add(new GroundCrossing(crossings.Length, route[i - 1].Z));
            }

            crossings.BeginLeg(Math.Max(leg.Length, 1e-3));
            scene.FeatureTree.Search(leg, found);
            foreach (int item in found.Items)
            {
                scene.Features[item].Cut(leg, crossings);
            }

            scene.Elevation?.Cut(leg, samples, corners);
            foreach (Vec2 corner in corners.Items)
            {
                crossings.AddGround(corner.X, corner.Y);
            }
        }

        crossings.Sort();
        LayGround(ends);
        LayDecks(ends);
        LaySolids();
        DropWallsOverhead(ends);
        foreach (ref readonly ZoneCrossing zone in crossings.Zones.Items)
        {
            surface.Paint(zone.From, zone.To, zone.Efr);
        }

        return Write(crossings.Walls.Items);
    }

    /// <summary>The last profile again, with a building row standing as a wall.</summary>
    public Profile WithRow(in RowCrossing row)
    {
        wallsAndRow.Clear();
        crossings.Walls.Items.CopyTo(wallsAndRow.Extend(crossings.Walls.Count));
        wallsAndRow.Add(new WallCrossing(row.X, row.Top, row.Top, OnStructure: false));
        Crossings.Sort(wallsAndRow.Items);
        return Write(wallsAndRow.Items);
    }

    /// <summary>The elevation of the last route's surface, walls aside, this many metres from the source.</summary>
    public double GroundAt(double x)
    {
        foreach (ref readonly Strip strip in surface.Strips)
        {
            if (strip.To >= x)
            {
                return strip.ZAt(x);
            }
        }

        return surface.Strips[^1].ToZ;
    }

    /// <summary>
    /// Walks from the source. A road holds until the path leaves it; between roads the ground runs straight from line
    /// to line.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LayGround(in PathEnds ends)
    {
        surface.Clear();
        ReadOnlySpan<Strip> roads = crossings.Pavements.Items;
        ReadOnlySpan<GroundCrossing> lines = crossings.Ground.Items;
        double x = 0;
        double length = crossings.Length;

        // Under a source on structure, the ground is level with the first ground that the path meets.
        double z = ends.SourceOnStructure ? double.NaN : ends.SourceZ;
        void RunTo(double toX, double toZ, double ceiling)
        {
            surface.Add(new Strip(x, double.IsNaN(z) ? Math.Min(toZ, ceiling) : z, toX, toZ, Strip.Open));
            x = toX;
            z = toZ;
        }

        while (x < length)
        {
            if (RoadAt(roads, x, double.IsNaN(z) ? ends.SourceZ : z, out int next) is int current)
            {
                Strip road = roads[current];
                double fromZ = x == 0 && !ends.SourceOnStructure ? ends.SourceZ : road.ZAt(x);
                bool isLast = road.To >= length - Touching;
                double toX = isLast ? length : road.To;
                z = isLast ? ends.FootZ : road.ToZ;
                surface.Add(new Strip(x, fromZ, toX, z, road.Efr));
                x = toX;
                continue;
            }

            bool isRoadAhead = next < roads.Length;
            double gapStart = x;
            double gapEnd = isRoadAhead ? roads[next].From : length;
            foreach (GroundCrossing line in lines)
            {
                if (line.X >= gapStart - EdgeTolerance && line.X <= gapEnd + EdgeTolerance)
                {
                    RunTo(Math.Clamp(line.X, gapStart, gapEnd), line.Z, ends.SourceZ);
                }
            }

            RunTo(gapEnd, isRoadAhead ? roads[next].FromZ : ends.FootZ, ends.SourceZ);
        }
    }

    /// <summary>
    /// Of the roads that cover a distance, the one nearest in elevation; and how many start before it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int? RoadAt(ReadOnlySpan<Strip> roads, double x, double z, out int next)
    {
        int? best = null;
        double bestStep = double.PositiveInfinity;
        for (next = 0; next < roads.Length && roads[next].From <= x + Touching; next++)
        {
            if (roads[next].To > x + Touching && Math.Abs(roads[next].ZAt(x) - z) < bestStep)
            {
                best = next;
                bestStep = Math.Abs(roads[next].ZAt(x) - z);
            }
        }

        return best;
    }

    /// <summary>
    /// A deck is solid to a path that starts on it or aims above its girders, and absent for one that passes beneath.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LayDecks(in PathEnds ends)
    {
        double solidTo = ends.SourceOnStructure ? 0 : double.NegativeInfinity;
        double solidZ = ends.SourceZ;
        foreach (ref readonly Strip deck in crossings.Decks.Items)
        {
            bool joined = deck.From <= solidTo + StructureGap && Math.Abs(deck.FromZ - solidZ) < StructureDepth;
            bool overReceiver = deck.To >= crossings.Length - Touching && deck.ToZ > ends.ReceiverZ;
            if (joined || AimsAbove(ends, deck.From, deck.FromZ))
            {
                // A receiver under the deck hears it round the edge, so the deck stops just short.
                surface.Raise(overReceiver ? deck with { To = Math.Max(deck.From + Touching, deck.To - 0.01) } : deck);
                (solidTo, solidZ) = deck.To > solidTo ? (deck.To, deck.ToZ) : (solidTo, solidZ);
            }
        }
    }

    /// <summary>A slot between two buildings that touch is closed, so that they screen as one.</summary>
    private void LaySolids()
    {
        double reached = double.NegativeInfinity;
        foreach (ref readonly Strip solid in crossings.Solids.Items)
        {
            bool leavesSlot = solid.From > reached && solid.From < reached + Surface.NarrowestSlot;
            surface.Raise(leavesSlot ? solid with { From = reached } : solid);
            reached = Math.Max(reached, solid.To);
        }
    }

    private bool AimsAbove(in PathEnds ends, double x, double deckZ) =>
        ends.SourceZ + ((ends.ReceiverZ - ends.SourceZ) * x / crossings.Length) > deckZ - StructureDepth;

    /// <summary>A wall on structure counts where its deck does.</summary>
    private void DropWallsOverhead(in PathEnds ends)
    {
        foreach (ref WallCrossing wall in crossings.Walls.Items)
        {
            bool stands = !wall.OnStructure || AimsAbove(ends, wall.X, wall.Foot);
            for (int i = 0; !stands && i < surface.Strips.Length; i++)
            {
                Strip strip = surface.Strips[i];
                double nearest = Math.Clamp(wall.X, strip.From, strip.To);
                stands = Math.Abs(nearest - wall.X) <= StructureGap && strip.ZAt(nearest) > wall.Foot - StructureDepth;
            }

            wall = stands ? wall : wall with { Top = double.NegativeInfinity };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Profile Write(ReadOnlySpan<WallCrossing> walls)
    {
        profile.Clear();
        int wall = 0;
        foreach (ref readonly Strip strip in surface.Strips)
        {
            double efr = strip.Efr == Strip.Open ? scene.DefaultEfr : Math.Abs(strip.Efr);
            profile.Add(strip.From, strip.FromZ, efr);
            for (; wall < walls.Length && walls[wall].X < strip.To - Touching; wall++)
            {
                double x = walls[wall].X < strip.From + Touching ? strip.From : walls[wall].X;
                double z = strip.ZAt(x);
                if (walls[wall].Top > z)
                {
                    profile.Add(x, z, efr);
                    profile.Add(x, walls[wall].Top, efr);
                    profile.Add(x, z, efr);
                }
            }

            profile.Add(strip.To, strip.ToZ, efr);
        }

        return profile;
    }
}
