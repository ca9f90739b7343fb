using System.Runtime.CompilerServices;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Sampling;

/// <summary>
/// Follows beams from a receiver over walls and facades, order by order, and adds the pieces of lane in them. Where
/// there are many, the faint ones are thinned out: first to a small sample, whose scatter shows how large a sample the
/// error budget needs. Nothing is dropped for its distance. One instance serves one thread.
/// </summary>
internal sealed class ReflectionSurvey
{
    /// <summary>So many lit parts of lanes are kept for each beam that is.</summary>
    private const int RangesPerBeam = 3;

    /// <summary>The second sample is at most this many times the first.</summary>
    private const double MostGrowth = 32;

    private readonly Scene scene;
    private readonly int mostOrders;
    private readonly Transfer transfer;
    private readonly PieceSurvey survey;
    private readonly ErrorBudget budget;
    private readonly LaneField field;
    private readonly BeamOffers offers;
    private readonly LitLanes lit;

    /// <summary>One for each beam of the transfer.</summary>
    private readonly Buffer<BeamWeight> weights = new();

    public ReflectionSurvey(
        Scene scene,
        Site site,
        SourceLanes lanes,
        Transfer transfer,
        PieceSurvey survey,
        ErrorBudget budget
    )
    {
        this.scene = scene;
        this.transfer = transfer;
        this.survey = survey;
        this.budget = budget;
        mostOrders = site.Propagation.Reflections;
        field = new LaneField(site);
        offers = new BeamOffers(scene, field);
        lit = new LitLanes(lanes, scene.Skyline, field);
    }

    /// <summary>The direct pieces must be there already.</summary>
    public void AddAll()
    {
        weights.Clear();
        weights.Add(new BeamWeight(Passed: 1, Scale: 1));
        field.Survey(transfer);
        offers.Clear();
        offers.AddFirst(transfer.Listener.Ear);
        for (int order = 1; offers.All.Length > 0; order++)
        {
            int firstBeam = transfer.Beams.Count;
            AddOrder(order == 1 ? budget.FirstBeams : budget.LaterBeams);
            survey.HoldTotal();
            offers.Clear();
            for (int beam = firstBeam; beam < transfer.Beams.Count && order < mostOrders; beam++)
            {
                offers.AddNext(transfer.Beams[beam], beam, weights[beam], transfer.Listener.Ear.Plan);
            }
        }
    }

    private void AddOrder(double beams)
    {
        int firstBeam = transfer.Beams.Count;
        int firstPiece = transfer.Pieces.Count;
        double variance = AddSample(beams);
        double allowed = Math.Pow(budget.ThinningError * survey.TrustedGuesses, 2);
        if (variance > allowed)
        {
            // The variance of a sample falls in proportion to its size.
            transfer.Beams.KeepFirst(firstBeam);
            weights.KeepFirst(firstBeam);
            survey.KeepFirst(firstPiece);
            AddSample(beams * Math.Clamp(variance / allowed, 2, MostGrowth));
        }

        survey.Refine(firstPiece);
    }

    /// <summary>
    /// Adds about so many of the offered beams, with their pieces. Returns the variance that the thinning leaves in the
    /// guessed energy, by the estimator of Horvitz and Thompson.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AddSample(double beams)
    {
        double negligible = budget.Negligible * survey.Total;
        AddBeams(Roulette.For(offers.Energies, beams, negligible));

        var roulette = Roulette.For(lit.Energies, RangesPerBeam * beams, negligible);
        double variance = 0;
        double beamEnergy = 0;
        ReadOnlySpan<LitRange> ranges = lit.All;
        for (int index = 0; index < ranges.Length; index++)
        {
            ref readonly LitRange range = ref ranges[index];
            double beamScale = weights[range.Beam].Scale;
            if (roulette.Keeps(lit.Energies[index], out double scale))
            {
                double energy = survey.Add(range.Range, range.Beam, beamScale * scale);
                variance += energy * energy * (1 - (1 / scale));
                beamEnergy += energy;
            }

            bool isLastOfBeam = index + 1 == ranges.Length || ranges[index + 1].Beam != range.Beam;
            if (isLastOfBeam)
            {
                double parentScale = weights[transfer.Beams[range.Beam].Parent].Scale;
                variance += beamEnergy * beamEnergy * (1 - (parentScale / beamScale));
                beamEnergy = 0;
            }
        }

        return variance;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBeams(Roulette roulette)
    {
        lit.Clear();
        for (int index = 0; index < offers.All.Length; index++)
        {
            if (roulette.Keeps(offers.Energies[index], out double scale))
            {
                BeamOffer offer = offers.All[index];
                Beam beam = transfer.Beams[offer.Parent].Off(scene.Reflectors[offer.Face], offer.Parent)!.Value;
                BeamWeight weight = offer.Weight with { Scale = offer.Weight.Scale * scale };
                weights.Add(weight);
                lit.Add(beam, transfer.Beams.Add(beam), weight);
            }
        }
    }
}
