using System.Numerics;
using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Propagation;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Sampling;

/// <summary>
/// Gives pieces their gains: their own, or those of a piece like them. One instance serves one thread.
/// </summary>
internal sealed class PieceTracer(PathEvaluator evaluator, Transfer transfer)
{
    /// <summary>Traces a piece's own path, unless that has been done.</summary>
    /// <param name="piece">The piece.</param>
    /// <param name="isSample">Whether it is one of many, and so need only be right on average.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Trace(ref Piece piece, bool isSample = false)
    {
        if (piece.IsTraced)
        {
            return;
        }

        SourceLane lane = transfer.Lanes[piece.Lane];
        Span<float> gains = transfer.NewGains(ref piece);
        evaluator.Lots = isSample ? TieLots.ForPath(transfer.Paths) : null;
        evaluator.Evaluate(lane, piece.Centre, transfer.Beams.Items, piece.Beam, transfer.Listener, gains);
        piece.Loudness = LoudnessOf(lane, gains);
    }

    /// <summary>Lets a piece that has not been traced use another's gains, in the ratio of their guesses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Lend(in Piece standIn, ref Piece piece)
    {
        if (piece.IsTraced)
        {
            return;
        }

        double gain = piece.Estimate / transfer.Lanes[piece.Lane].Importance;
        double standInGain = standIn.Estimate / transfer.Lanes[standIn.Lane].Importance;
        piece.FirstGain = standIn.FirstGain;
        piece.GainFactor = gain / standInGain;
        piece.Loudness = standIn.Loudness * piece.Estimate / standIn.Estimate;

        // A lane with other traffic hears the same gains differently, as its own guess already allows for.
        if (piece.Lane != standIn.Lane && standIn.Loudness > 0)
        {
            piece.GainFactor = piece.Loudness / LoudnessOf(transfer.Lanes[piece.Lane], transfer.GainsOf(piece));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LoudnessOf(SourceLane lane, ReadOnlySpan<float> gains)
    {
        Floats sum = Floats.Zero;
        for (int first = 0; first < gains.Length; first += Bands.Padded)
        {
            for (int band = first; band < first + Bands.Count; band += Floats.Count)
            {
                sum += new Floats(gains[band..]) * new Floats(lane.Strengths, band);
            }
        }

        return Vector.Sum(sum);
    }
}
