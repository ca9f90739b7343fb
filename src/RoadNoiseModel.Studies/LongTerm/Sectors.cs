using System.Numerics;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sampling;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>
/// Sorts paths by how a wind meets them. A path's course is the step from its source to its receiver, over its length:
/// a unit vector if it is direct, and shorter if it is reflected. The wind along it is the wind times its course.
/// </summary>
internal static class Sectors
{
    /// <summary>How many sectors lie on each of four rings, whose courses are 0, 1/3, 2/3 and 1 long.</summary>
    private static readonly int[] OnRing = [1, 6, 12, 36];

    private static readonly int[] FirstOnRing = [.. OnRing.Select((_, ring) => OnRing.Take(ring).Sum())];

    /// <summary>The course that stands for each sector.</summary>
    public static Vec2[] Courses { get; } =
    [
        .. OnRing.SelectMany(
            (count, ring) =>
                Enumerable
                    .Range(0, count)
                    .Select(turn => new Vec2(ring / (OnRing.Length - 1.0), 0).Turned(Math.Tau * turn / count))
        ),
    ];

    /// <summary>Writes the energy that comes to a receiver in each sector.</summary>
    public static void Split(Transfer transfer, SiteEmission emission, double[] energies)
    {
        Array.Clear(energies);
        var sink = new SectorSink(transfer, energies);
        transfer.Apply(emission, ref sink);
    }

    private static int Of(Transfer transfer, in Piece piece)
    {
        Vec2 source = transfer.Lanes[piece.Lane].Path.At(piece.Centre).Plan;
        Vec2 step = transfer.Listener.Ear.Plan - source;
        double length = (transfer.Beams[piece.Beam].Eye.Plan - source).Length;
        int ring = length > 0 ? (int)Math.Round((OnRing.Length - 1) * Math.Min(1, step.Length / length)) : 0;
        int turn = (int)Math.Round(OnRing[ring] * (1 + (Math.Atan2(step.Y, step.X) / Math.Tau)));
        return FirstOnRing[ring] + (turn % OnRing[ring]);
    }

    /// <summary>A piece's sub-sources come one after another, so its sector is kept from one to the next.</summary>
    private struct SectorSink(Transfer transfer, double[] energies) : IEnergySink
    {
        private (int Lane, int Beam, double Centre) last = (-1, 0, 0);
        private int sector;

        public void Add(in Piece piece, in LineSource source, ReadOnlySpan<float> gains, double scale)
        {
            if (last != (piece.Lane, piece.Beam, piece.Centre))
            {
                last = (piece.Lane, piece.Beam, piece.Centre);
                sector = Of(transfer, piece);
            }

            int half = Vector<double>.Count;
            Vector<double> sum = Vector<double>.Zero;
            for (int band = 0; band < Bands.Count; band += 2 * half)
            {
                Vector.Widen(new Vector<float>(gains[band..]), out Vector<double> low, out Vector<double> high);
                sum += low * new Vector<double>(source.Strength, band);
                if (band + half < Bands.Count)
                {
                    sum += high * new Vector<double>(source.Strength, band + half);
                }
            }

            energies[sector] += scale * Vector.Sum(sum);
        }
    }
}
