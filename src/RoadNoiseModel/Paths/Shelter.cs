using RoadNoiseModel.Geometry;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Paths;

/// <summary>A deck over a receiver. Its traffic is heard round its edges, and never through it.</summary>
/// <param name="Underside">The elevation in metres above which a source counts as on the deck.</param>
/// <param name="OneSide">The place just outside one edge, straight across from the receiver.</param>
/// <param name="OtherSide">The same at the other edge.</param>
internal readonly record struct Shelter(double Underside, Vec2 OneSide, Vec2 OtherSide)
{
    /// <summary>The side by which the way in plan from a source to the receiver is shorter.</summary>
    public Vec2 NearerSide(Vec2 source, Vec2 receiver)
    {
        double byOne = (OneSide - source).Length + (receiver - OneSide).Length;
        double byOther = (OtherSide - source).Length + (receiver - OtherSide).Length;
        return byOne <= byOther ? OneSide : OtherSide;
    }
}

/// <summary>Finds the deck over a receiver, if there is one. One instance serves one thread.</summary>
internal sealed class ShelterFinder(Scene scene)
{
    /// <summary>Metres to either side within which the edges are looked for; no bridge is wider.</summary>
    private const double WidestDeck = 200;

    /// <summary>Metres outside an edge, which clear a parapet that is drawn on it.</summary>
    private const double Clearance = 0.05;

    private readonly Buffer<int> found = new();
    private readonly Crossings crossings = new();

    public Shelter? Over(Vec3 ear)
    {
        if (!scene.HasDecks)
        {
            return null;
        }

        Patch? lowest = null;
        double lowestSurface = double.PositiveInfinity;
        scene.FeatureTree.Search(Box.Around(ear.Plan), found);
        foreach (int index in found.Items)
        {
            if (
                scene.Features[index] is Patch { IsDeck: true } deck
                && ElevationOver(deck, ear) is double surface
                && surface < lowestSurface
            )
            {
                lowest = deck;
                lowestSurface = surface;
            }
        }

        if (lowest is null)
        {
            return null;
        }

        double underside = Math.Max(ear.Z, lowestSurface - ProfileTracer.StructureDepth);
        return new Shelter(underside, Edge(ear, lowest.Across), Edge(ear, lowest.Across * -1));
    }

    private double? ElevationOver(Patch deck, Vec3 ear)
    {
        crossings.Clear();
        crossings.BeginLeg(WidestDeck);
        deck.Cut(new Sightline(ear.Plan, ear.Plan + (deck.Across * WidestDeck)), crossings);
        bool isOverhead = crossings.Decks.Count > 0 && crossings.Decks[0].From == 0 && crossings.Decks[0].FromZ > ear.Z;
        return isOverhead ? crossings.Decks[0].FromZ : null;
    }

    /// <summary>Where a line from the ear leaves the decks overhead. Lanes drawn as roadways make one deck.</summary>
    private Vec2 Edge(Vec3 ear, Vec2 direction)
    {
        var line = new Sightline(ear.Plan, ear.Plan + (direction * WidestDeck));
        crossings.Clear();
        crossings.BeginLeg(line.Length);
        scene.FeatureTree.Search(line, found);
        foreach (int index in found.Items)
        {
            scene.Features[index].Cut(line, crossings);
        }

        crossings.Sort();
        double covered = 0;
        foreach (Strip deck in crossings.Decks.Items)
        {
            if (deck.FromZ > ear.Z && deck.From <= covered + ProfileTracer.StructureGap)
            {
                covered = Math.Max(covered, deck.To);
            }
        }

        return ear.Plan + (direction * (covered + Clearance));
    }
}
