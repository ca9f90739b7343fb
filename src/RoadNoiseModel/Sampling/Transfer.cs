using System.Numerics;
using System.Runtime.CompilerServices;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Paths;

namespace RoadNoiseModel.Sampling;

/// <summary>Told one sub-source's energy from one piece: its strength times the gains times the scale.</summary>
internal interface IEnergySink
{
    void Add(in Piece piece, in LineSource source, ReadOnlySpan<float> gains, double scale);
}

/// <summary>
/// The transfer spectra of one receiver: for each piece of lane, source height and band, what arrives per unit emitted.
/// They hold for any traffic or pavement emission. Reused from receiver to receiver.
/// </summary>
internal sealed class Transfer(SourceLane[] lanes)
{
    public SourceLane[] Lanes => lanes;

    public Buffer<Beam> Beams { get; } = new();

    public Buffer<Piece> Pieces { get; } = new();

    /// <summary>
    /// For each piece and each height of its lane, <see cref="Bands.Padded"/> energy ratios re spreading alone.
    /// </summary>
    public Buffer<float> Gains { get; } = new();

    public Listener Listener { get; private set; }

    /// <summary>How many paths were traced.</summary>
    public int Paths { get; private set; }

    /// <summary>Empties it for another receiver, but for the direct view.</summary>
    public void Start(in Listener listener)
    {
        Listener = listener;
        Paths = 0;
        Pieces.Clear();
        Gains.Clear();
        Beams.Clear();
        Beams.Add(Beam.Direct(listener.Ear));
    }

    /// <summary>Gives a piece gains of its own, which the caller must fill.</summary>
    public Span<float> NewGains(ref Piece piece)
    {
        Paths++;
        piece.IsTraced = true;
        piece.GainFactor = 1;
        piece.FirstGain = Gains.Count;
        return Gains.Extend(lanes[piece.Lane].Heights.Length * Bands.Padded);
    }

    public Span<float> GainsOf(in Piece piece) =>
        Gains.Items.Slice(piece.FirstGain, lanes[piece.Lane].Heights.Length * Bands.Padded);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply<TSink>(SiteEmission emission, ref TSink sink)
        where TSink : struct, IEnergySink
    {
        foreach (ref readonly Piece piece in Pieces.Items)
        {
            SourceLane lane = lanes[piece.Lane];
            EmissionStretch[] stretches = emission.StretchesOf(lane.Index);
            double from = piece.From;
            for (int i = FirstStretch(stretches, from); from < piece.To; i++)
            {
                double to = i == stretches.Length - 1 ? piece.To : Math.Min(piece.To, stretches[i].End);
                double spreading =
                    from == piece.From && to == piece.To
                        ? piece.Spreading
                        : lane.Path.Spreading(from, to, Beams[piece.Beam].Eye).Weight;
                foreach (ref readonly LineSource source in stretches[i].Sources.AsSpan())
                {
                    int first = piece.FirstGain + (Array.IndexOf(lane.Heights, source.Height) * Bands.Padded);
                    sink.Add(
                        piece,
                        source,
                        Gains.Items.Slice(first, Bands.Padded),
                        spreading * piece.Scale * piece.GainFactor * source.Volume
                    );
                }

                from = to;
            }
        }
    }

    /// <summary>The level in each band, or null if nothing is emitted.</summary>
    public Spectrum? Total(SiteEmission emission)
    {
        var sink = new TotalSink(new double[Bands.Count]);
        Apply(emission, ref sink);
        var total = new Spectrum(sink.Energies);
        return total.Energy > 0 ? total : null;
    }

    /// <summary>The level in each band, summed apart for each key.</summary>
    public Dictionary<TKey, Spectrum> Split<TKey>(SiteEmission emission, Func<Piece, LineSource, TKey> keyOf)
        where TKey : notnull
    {
        var sink = new KeyedSink<TKey>([], keyOf);
        Apply(emission, ref sink);
        return sink.Parts.ToDictionary(part => part.Key, part => new Spectrum(part.Value));
    }

    private static int FirstStretch(EmissionStretch[] stretches, double station)
    {
        int low = 0;
        int high = stretches.Length - 1;
        while (low < high)
        {
            int middle = (low + high) >> 1;
            (low, high) = stretches[middle].End > station ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private readonly record struct TotalSink(double[] Energies) : IEnergySink
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(in Piece piece, in LineSource source, ReadOnlySpan<float> gains, double scale)
        {
            int half = Vector<double>.Count;
            for (int band = 0; band < Bands.Count; band += 2 * half)
            {
                Vector.Widen(new Vector<float>(gains[band..]), out Vector<double> low, out Vector<double> high);
                (new Vector<double>(Energies, band) + (low * new Vector<double>(source.Strength, band) * scale)).CopyTo(
                    Energies,
                    band
                );
                if (band + half < Bands.Count)
                {
                    (
                        new Vector<double>(Energies, band + half)
                        + (high * new Vector<double>(source.Strength, band + half) * scale)
                    ).CopyTo(Energies, band + half);
                }
            }
        }
    }

    private readonly record struct KeyedSink<TKey>(
        Dictionary<TKey, double[]> Parts,
        Func<Piece, LineSource, TKey> KeyOf
    ) : IEnergySink
        where TKey : notnull
    {
        public void Add(in Piece piece, in LineSource source, ReadOnlySpan<float> gains, double scale)
        {
            TKey key = KeyOf(piece, source);
            if (!Parts.TryGetValue(key, out double[]? energies))
            {
                Parts[key] = energies = new double[Bands.Count];
            }

            new TotalSink(energies).Add(piece, source, gains, scale);
        }
    }
}
