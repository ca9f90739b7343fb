using System.Numerics;
using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;
using Floats = System.Numerics.Vector<float>;

namespace RoadNoiseModel.Sampling;

/// <summary>
/// Finds the transfer spectra of a receiver: one path per piece of lane, and more where neighbours disagree. One
/// instance serves one thread.
/// </summary>
internal sealed class ReceiverTracer
{
    private const int MostRounds = 12;

    /// <summary>
    /// The part of its own energy by which a piece is doubted: with no neighbour to compare with, and when it stands
    /// for a group.
    /// </summary>
    private const double LoneDoubt = 0.1;
    private const double GroupDoubt = 0.5;

    /// <summary>
    /// A path that only clips a building's corner is louder than the shadow behind it: the part of the lit neighbour's
    /// excess that is feared.
    /// </summary>
    private const double FringeDoubt = 0.03;

    /// <summary>
    /// How many times louder than its piece, or than the average piece, the view through a gap between buildings is
    /// feared to be.
    /// </summary>
    private const double GapGain = 50;

    /// <summary>
    /// The spectrum by which pieces are compared: medium trucks at 60 mph, which lies between cars and heavy trucks.
    /// </summary>
    private static readonly float[] Typical = TypicalSpectrum();

    private readonly Scene scene;
    private readonly SourceLane[] lanes;
    private readonly int mostReflections;

    /// <summary>A piece is halved while its doubt exceeds this part of the receiver's energy.</summary>
    private readonly double tolerance;

    /// <summary>The part of the receiver's energy that the distant lanes that are left out could add at most.</summary>
    private readonly double mostLeftOut;

    private readonly LaneSelector selector;
    private readonly LaneCutter cutter;
    private readonly ReflectionFinder reflections;
    private readonly PathEvaluator evaluator;
    private readonly Transfer transfer;
    private readonly Buffer<(int Piece, double Shadow)> doubtful = new();
    private Listener listener;

    public ReceiverTracer(Scene scene, Site site, SourceLanes sources, Precision precision)
    {
        (this.scene, lanes, mostReflections) = (
            scene,
            sources.All,
            scene.Reflectors.Length == 0 ? 0 : site.Propagation.Reflections
        );
        (tolerance, mostLeftOut) = precision == Precision.Fine ? (0.0003, 0.001) : (0.0018, 0.01);
        selector = new LaneSelector(sources, site.Air, Typical);
        cutter = new LaneCutter(precision);
        reflections = new ReflectionFinder(scene, sources, cutter);
        evaluator = new PathEvaluator(scene, site);
        transfer = new Transfer(lanes);
    }

    /// <summary>Valid until the next call.</summary>
    public Transfer Trace(in Listener at)
    {
        listener = at;
        transfer.Pieces.Clear();
        transfer.Gains.Clear();
        transfer.Beams.Clear();
        transfer.Beams.Add(Beam.Direct(at.Ear));
        double unscreened = AddDirect(selector.Near(at.Ear.Plan), scene.Silhouettes);
        double least = 0;
        foreach (ref readonly Piece piece in transfer.Pieces.Items)
        {
            least += piece.Energy * lanes[piece.Lane].Steadiness;
        }

        // Distant lanes are not cut behind each wall's end; where that matters, their pieces are doubted and halved.
        unscreened += AddDirect(selector.Far(mostLeftOut * least), VertexSet.None);
        AddReflections(unscreened);
        for (int round = 0; round < MostRounds && FindDoubtful(unscreened); round++)
        {
            foreach ((int index, double shadow) in doubtful.Items)
            {
                Split(index, shadow);
            }
        }

        return transfer;
    }

    private static float[] TypicalSpectrum()
    {
        Spectrum spectrum = new VehicleEmission(Vehicle.MediumTruck, Pavement.Average).MaxSpectrum(
            Speed.FromMilesPerHour(60)
        );
        float[] shares = Bands.Tabulate(band => spectrum.Energies[band] / spectrum.Energy);
        Array.Clear(shares, Bands.Count, Bands.Padded - Bands.Count);
        return shares;
    }

    /// <summary>How far a piece's loudness is from what its neighbours suggest.</summary>
    private static double Doubt(Span<Piece> pieces, in Piece piece)
    {
        int before = piece.Before;
        int after = piece.After;
        double fringe = 0;
        if (piece.StartsAtCorner)
        {
            (fringe, before) = (Math.Max(0, pieces[before].Loudness - piece.Loudness), -1);
        }

        if (after >= 0 && pieces[after].StartsAtCorner)
        {
            (fringe, after) = (Math.Max(fringe, pieces[after].Loudness - piece.Loudness), -1);
        }

        double surprise =
            before >= 0 && after >= 0
                ? double.Lerp(
                    pieces[before].Loudness,
                    pieces[after].Loudness,
                    (piece.Centre - pieces[before].Centre) / (pieces[after].Centre - pieces[before].Centre)
                ) - piece.Loudness
            : before >= 0 || after >= 0 ? (pieces[Math.Max(before, after)].Loudness - piece.Loudness) / 2
            : (piece.Group.Count > 1 ? GroupDoubt : LoneDoubt) * piece.Loudness;
        return Math.Abs(surprise) + (FringeDoubt * fringe);
    }

    /// <summary>Returns the energy that they would give with spreading alone.</summary>
    private double AddDirect(ReadOnlySpan<LaneRange> ranges, VertexSet silhouettes)
    {
        double unscreened = 0;
        foreach ((int lane, double from, double to) in ranges)
        {
            foreach (Cut cut in cutter.CutLane(lanes[lane].Path, from, to, listener.Ear, silhouettes))
            {
                int before = cut.IsAbrupt ? -1 : transfer.Pieces.Count - 1;
                int index = Append(
                    new Piece
                    {
                        Lane = lane,
                        From = cut.From,
                        To = cut.To,
                        Scale = 1,
                        MayBeShaded = !scene.BuildingSilhouettes.Tree.IsEmpty,
                    },
                    before,
                    -1
                );
                unscreened += lanes[lane].Importance * transfer.Pieces[index].Spreading;
            }
        }

        return unscreened;
    }

    /// <summary>
    /// Order by order, until two in a row, one off either wall, add next to nothing. Light pieces are traced in groups.
    /// </summary>
    private void AddReflections(double unscreened)
    {
        reflections.Candidates.Clear();
        var beams = new Run(0, 1);
        for (int order = 1, faint = 0; order <= mostReflections && faint < 2 && beams.Count > 0; order++)
        {
            beams = reflections.Reflect(transfer.Beams, beams);
            Run seen = reflections.Look(transfer.Beams, beams);
            int firstPiece = transfer.Pieces.Count;

            // Among many walls the higher orders see the road many times over, nearly all of it through other walls;
            // they get no more paths for that.
            double leastWeight = tolerance * Math.Max(unscreened, order > 1 ? WeightOf(seen) : 0);
            for (int first = seen.First, end; first < seen.End; first = end)
            {
                ref Candidate lead = ref reflections.Candidates[first];
                double weight = lead.Weight;
                for (
                    end = first + 1;
                    end < seen.End
                        && reflections.Candidates[end].Lane == lead.Lane
                        && weight + reflections.Candidates[end].Weight < leastWeight;
                    end++
                )
                {
                    weight += reflections.Candidates[end].Weight;
                }

                bool followsOn =
                    end == first + 1
                    && !lead.Cut.IsAbrupt
                    && transfer.Pieces[transfer.Pieces.Count - 1].Group.Count == 1;
                Append(StandIn(new Run(first, end - first)), followsOn ? transfer.Pieces.Count - 1 : -1, -1);
            }

            faint = EnergyFrom(firstPiece) < tolerance / 4 * EnergyFrom(0) ? faint + 1 : 0;
        }
    }

    /// <summary>The member at the group's centre of weight, scaled up to the whole.</summary>
    private Piece StandIn(Run group)
    {
        Span<Candidate> members = reflections.Candidates.Items.Slice(group.First, group.Count);
        double whole = WeightOf(group);
        int middle = 0;
        for (double passed = members[0].Weight; passed < whole / 2; passed += members[middle].Weight)
        {
            middle++;
        }

        ref Candidate chosen = ref members[middle];
        return new Piece
        {
            Lane = chosen.Lane,
            Beam = chosen.Beam,
            From = chosen.Cut.From,
            To = chosen.Cut.To,
            Group = group,
            Scale = whole / chosen.Weight,
            MayBeShaded = group.Count == 1,
        };
    }

    private double WeightOf(Run candidates)
    {
        double whole = 0;
        foreach (
            ref readonly Candidate member in reflections.Candidates.Items.Slice(candidates.First, candidates.Count)
        )
        {
            whole += member.Weight;
        }

        return whole;
    }

    private double EnergyFrom(int firstPiece)
    {
        double total = 0;
        foreach (ref readonly Piece piece in transfer.Pieces.Items[firstPiece..])
        {
            total += piece.Energy;
        }

        return total;
    }

    private int Append(in Piece piece, int before, int after)
    {
        int index = transfer.Pieces.Add(
            piece with
            {
                Before = before,
                After = after,
                FirstGain = transfer.Gains.Count,
            }
        );
        transfer.Gains.Extend(lanes[piece.Lane].Heights.Length * Bands.Padded);
        if (before >= 0)
        {
            transfer.Pieces[before].After = index;
        }

        if (after >= 0)
        {
            transfer.Pieces[after].Before = index;
        }

        Evaluate(ref transfer.Pieces[index]);
        return index;
    }

    /// <summary>Splits a group in two, or a piece at the shadow of a corner, or else at its middle.</summary>
    private void Split(int index, double shadow)
    {
        Piece whole = transfer.Pieces[index];
        if (whole.Group.Count > 1)
        {
            int half = whole.Group.Count / 2;
            transfer.Pieces[index] = StandIn(whole.Group with { Count = half }) with
            {
                Before = -1,
                After = -1,
                FirstGain = whole.FirstGain,
            };
            Append(StandIn(new Run(whole.Group.First + half, whole.Group.Count - half)), -1, -1);
        }
        else
        {
            double at = double.IsNaN(shadow) ? (whole.From + whole.To) / 2 : shadow;
            transfer.Pieces[index] = whole with { To = at };
            Append(whole with { From = at, StartsAtCorner = !double.IsNaN(shadow) }, index, whole.After);
        }

        Evaluate(ref transfer.Pieces[index]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Evaluate(ref Piece piece)
    {
        SourceLane lane = lanes[piece.Lane];
        (piece.Spreading, piece.Centre) = lane.Path.Spreading(piece.From, piece.To, transfer.Beams[piece.Beam].Eye);
        Span<float> gains = transfer.GainsOf(piece);
        evaluator.Evaluate(lane, piece.Centre, transfer.Beams.Items, piece.Beam, listener, gains);
        Floats sum = Floats.Zero;
        for (int first = 0; first < gains.Length; first += Bands.Padded)
        {
            for (int band = 0; band < Bands.Count; band += Floats.Count)
            {
                sum += new Floats(gains[(first + band)..]) * new Floats(Typical, band);
            }
        }

        piece.Loudness = lane.Importance * Vector.Sum(sum) / lane.Heights.Length;
    }

    private bool FindDoubtful(double unscreened)
    {
        Span<Piece> pieces = transfer.Pieces.Items;
        double total = EnergyFrom(0);
        double allowed = tolerance * total;
        doubtful.Clear();
        for (int i = 0; i < pieces.Length; i++)
        {
            ref Piece piece = ref pieces[i];
            double open = lanes[piece.Lane].Importance;
            double feared = Math.Min(open, GapGain * Math.Max(piece.Loudness, open * total / unscreened));
            if (piece.MayBeShaded && feared * piece.Spreading > allowed)
            {
                VertexSet uncut = piece.Beam == 0 ? VertexSet.None : scene.Silhouettes;
                double? shadow = cutter.MiddleShadow(
                    lanes[piece.Lane].Path,
                    piece.From,
                    piece.To,
                    transfer.Beams.Items,
                    piece.Beam,
                    scene.BuildingSilhouettes,
                    uncut
                );
                piece.MayBeShaded = shadow is not null;
                if (shadow is double station)
                {
                    doubtful.Add((i, station));
                    continue;
                }
            }

            if (Doubt(pieces, piece) * piece.Spreading * piece.Scale > allowed)
            {
                doubtful.Add((i, double.NaN));
            }
        }

        return doubtful.Count > 0;
    }
}
