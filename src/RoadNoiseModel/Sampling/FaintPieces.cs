using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Eight = System.Runtime.Intrinsics.Vector256<float>;

namespace RoadNoiseModel.Sampling;

/// <summary>A run of faint pieces, with the statistics of their traits, weighted by energy.</summary>
/// <param name="Places">Where they stand in the list.</param>
/// <param name="Energy">The sum of their guessed energies.</param>
/// <param name="Mean">Of each trait.</param>
/// <param name="Variance">Of each trait.</param>
internal readonly record struct Cluster(Run Places, double Energy, Eight Mean, Eight Variance)
{
    public double Spread => Vector256.Sum(Variance);
}

/// <summary>
/// The pieces that may share paths, in a list that is rearranged so that each cluster is a run of it.
/// </summary>
internal sealed class FaintPieces
{
    private readonly Buffer<Member> members = new();

    public int Count => members.Count;

    public void Clear() => members.Clear();

    public void Add(int index, in Piece piece, int heightSet) =>
        members.Add(new Member(piece.Traits, piece.EstimatedEnergy, index, heightSet));

    /// <summary>The index of the piece at a place.</summary>
    public int PieceAt(int place) => members[place].Piece;

    public bool Holds(Run places, int piece)
    {
        foreach (ref readonly Member member in Slice(places))
        {
            if (member.Piece == piece)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Of the pieces from a place on, brings forward those with the same source heights as the first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Run GatherHeightSet(int first)
    {
        int end = first;
        int wanted = members[first].HeightSet;
        for (int place = first; place < Count; place++)
        {
            if (members[place].HeightSet == wanted)
            {
                Swap(place, end++);
            }
        }

        return Run.Between(first, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cluster Measure(Run places)
    {
        ReadOnlySpan<Member> slice = Slice(places);
        double energy = 0;
        foreach (ref readonly Member member in slice)
        {
            energy += member.Energy;
        }

        // Measured from one of the pieces, so that single precision keeps a small variance.
        Eight origin = slice[0].Traits;
        Eight mean = Eight.Zero;
        Eight meanSquare = Eight.Zero;
        double perEnergy = 1 / energy;
        foreach (ref readonly Member member in slice)
        {
            Eight offset = member.Traits - origin;
            Eight weighted = offset * (float)(member.Energy * perEnergy);
            mean += weighted;
            meanSquare += weighted * offset;
        }

        return new Cluster(places, energy, origin + mean, Vector256.MaxNative(Eight.Zero, meanSquare - (mean * mean)));
    }

    /// <summary>
    /// Brings forward the pieces that are low in the trait that varies most in a cluster, and returns where they end.
    /// The line is drawn so many standard deviations above the mean.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Part(Run places, in Cluster cluster, float deviations)
    {
        int trait = 0;
        for (int other = 1; other < Eight.Count; other++)
        {
            if (cluster.Variance[other] > cluster.Variance[trait])
            {
                trait = other;
            }
        }

        float line = cluster.Mean[trait] + (deviations * MathF.Sqrt(cluster.Variance[trait]));
        int end = places.First;
        for (int place = places.First; place < places.End; place++)
        {
            if (members[place].Traits[trait] < line)
            {
                Swap(place, end++);
            }
        }

        return end;
    }

    /// <summary>The index of the piece that is nearest to a cluster's mean.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int MostTypical(in Cluster cluster)
    {
        int nearest = PieceAt(cluster.Places.First);
        float least = float.PositiveInfinity;
        foreach (ref readonly Member member in Slice(cluster.Places))
        {
            Eight offset = member.Traits - cluster.Mean;
            float squaredDistance = Vector256.Dot(offset, offset);
            if (squaredDistance < least)
            {
                least = squaredDistance;
                nearest = member.Piece;
            }
        }

        return nearest;
    }

    private Span<Member> Slice(Run places) => members.Items.Slice(places.First, places.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Swap(int one, int other) => (members[one], members[other]) = (members[other], members[one]);

    private readonly record struct Member(Eight Traits, double Energy, int Piece, int HeightSet);
}
