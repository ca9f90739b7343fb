using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Sampling;

/// <summary>What one lane carries, as the sampling sees it.</summary>
/// <param name="Lane">Its place among the scene's lanes.</param>
/// <param name="Heights">The heights in metres of its sub-sources, rising.</param>
/// <param name="Strengths">
/// For each height, <see cref="Bands.Padded"/> energies: its mean along the lane, over that of the loudest lane.
/// </param>
/// <param name="Unevenness">How that varies along it.</param>
internal sealed record LaneTraffic(int Lane, double[] Heights, float[] Strengths, Unevenness Unevenness)
{
    public double Importance { get; } = Strengths.Sum();
}

/// <summary>
/// The traffic by which the sampling decides what matters. It is on average pavement, relative to the loudest lane,
/// and rounded. So another pavement, or growth on all roads alike, gives the very same steering and the same paths.
/// </summary>
internal sealed class Steering
{
    /// <summary>Strengths keep this many bits, which is 0.02 dB.</summary>
    private const int Bits = 8;

    /// <summary>No strength is less, so that a guess stays above zero in single precision.</summary>
    private const double LeastStrength = 1e-10;

    /// <summary>
    /// Traffic is near enough to share paths if no lane gains on another by more than this factor, 3 dB.
    /// </summary>
    private const double MostShift = 2;

    private Steering(LaneTraffic[] lanes) => Lanes = lanes;

    /// <summary>The lanes that carry traffic, in order.</summary>
    public LaneTraffic[] Lanes { get; }

    /// <summary>Gives the steering of a placed site in an hour of the day, or with null in the design hour.</summary>
    public static Func<int?, Steering> Of(Site site)
    {
        Site average = site.Paved(Pavement.Average);
        LanePath[] paths = LanePath.Of(average);
        var emitter = new Emitter(average, paths);
        return hour => Of(paths, emitter.At(hour));
    }

    /// <summary>Whether the other gives exactly the same paths.</summary>
    public bool IsSameAs(Steering other) =>
        HasSameLanes(other)
        && Lanes
            .Zip(other.Lanes)
            .All(pair =>
                pair.First.Strengths.SequenceEqual(pair.Second.Strengths)
                && pair.First.Heights.SequenceEqual(pair.Second.Heights)
            );

    /// <summary>Whether paths that are chosen for this traffic will do for the other too.</summary>
    public bool WillDoFor(Steering other)
    {
        if (!HasSameLanes(other))
        {
            return false;
        }

        double leastGain = double.PositiveInfinity;
        double mostGain = 0;
        foreach ((LaneTraffic own, LaneTraffic theirs) in Lanes.Zip(other.Lanes))
        {
            if (theirs.Heights.Except(own.Heights).Any())
            {
                return false;
            }

            leastGain = Math.Min(leastGain, theirs.Importance / own.Importance);
            mostGain = Math.Max(mostGain, theirs.Importance / own.Importance);
        }

        return mostGain <= MostShift * leastGain;
    }

    private static Steering Of(LanePath[] paths, SiteEmission emission)
    {
        List<LaneSum> sums =
        [
            .. paths.Select((path, lane) => new LaneSum(lane, path.Length, emission.StretchesOf(lane))),
        ];
        sums.RemoveAll(sum => sum.Total == 0);
        double loudest = sums.Select(sum => sum.Total).DefaultIfEmpty().Max();
        return new Steering([.. sums.Select(sum => sum.RelativeTo(loudest))]);
    }

    private static float Rounded(double strength)
    {
        strength = Math.Max(LeastStrength, strength);
        int shift = Bits - Math.ILogB(strength);
        return (float)Math.ScaleB(Math.Round(Math.ScaleB(strength, shift)), -shift);
    }

    private bool HasSameLanes(Steering other) =>
        Lanes.Length == other.Lanes.Length
        && Lanes
            .Zip(other.Lanes, (own, theirs) => own.Lane == theirs.Lane && own.Unevenness.IsSameAs(theirs.Unevenness))
            .All(isSame => isSame);

    /// <summary>A lane's emission by height and band, averaged over its length.</summary>
    private sealed class LaneSum
    {
        private readonly int lane;
        private readonly SortedDictionary<double, double[]> byHeight = [];
        private readonly List<Unevenness.Stretch> energyAlong = [];

        public LaneSum(int lane, double length, EmissionStretch[] stretches)
        {
            this.lane = lane;
            double from = 0;
            foreach (EmissionStretch stretch in stretches)
            {
                double share = (stretch.End - from) / length;
                double energy = stretch.Sources.Sum(source => Add(source, share));
                energyAlong.Add(new Unevenness.Stretch(stretch.End, energy));
                Total += share * energy;
                from = stretch.End;
            }
        }

        public double Total { get; }

        public LaneTraffic RelativeTo(double loudest)
        {
            var strengths = new float[byHeight.Count * Bands.Padded];
            foreach ((int height, double[] energies) in byHeight.Values.Index())
            {
                for (int band = 0; band < Bands.Count; band++)
                {
                    strengths[(height * Bands.Padded) + band] = Rounded(energies[band] / loudest);
                }
            }

            Unevenness along = Unevenness.Of(
                energyAlong.ConvertAll(stretch => stretch with { Factor = stretch.Factor / Total })
            );
            return new LaneTraffic(lane, [.. byHeight.Keys], strengths, along);
        }

        /// <summary>Adds a source that runs over a share of the lane, and returns its energy where it does.</summary>
        private double Add(LineSource source, double share)
        {
            if (!byHeight.TryGetValue(source.Height, out double[]? energies))
            {
                energies = new double[Bands.Count];
                byHeight.Add(source.Height, energies);
            }

            double energy = 0;
            for (int band = 0; band < Bands.Count; band++)
            {
                energies[band] += share * source.Volume * source.Strength[band];
                energy += source.Volume * source.Strength[band];
            }

            return energy;
        }
    }
}
