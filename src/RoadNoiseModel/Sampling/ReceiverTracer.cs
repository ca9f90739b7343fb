using System.Runtime.CompilerServices;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Sampling;

/// <summary>
/// Finds the transfer spectra of a receiver. It first surveys all that the receiver could hear with cheap guesses,
/// and then traces as many paths as the error budget needs. One instance serves one thread.
/// </summary>
internal sealed class ReceiverTracer
{
    /// <summary>This many paths are traced early, to learn how far the guesses are off.</summary>
    private const int Trials = 12;

    /// <summary>A piece is halved at most this often for its doubt.</summary>
    private const int MostRounds = 12;

    /// <summary>The part of its own energy by which a piece with no neighbour is doubted.</summary>
    private const double LoneDoubt = 0.1;

    private readonly ErrorBudget budget;
    private readonly Transfer transfer;
    private readonly ShelterFinder shelters;
    private readonly LaneSelector selector;
    private readonly PieceSurvey survey;
    private readonly ReflectionSurvey? reflections;
    private readonly PieceTracer tracer;
    private readonly PieceGroups groups;
    private readonly Buffer<int> doubtful = new();

    public ReceiverTracer(Scene scene, Site site, SourceLanes lanes, ErrorBudget budget)
    {
        budget = SurfaceLayer.Of(site) is { } air ? budget.InWeather(air.Strength) : budget;
        this.budget = budget;
        transfer = new Transfer(lanes.All);
        shelters = new ShelterFinder(scene);
        selector = new LaneSelector(lanes, site, leavesOut: budget.LeftOut > 0);
        survey = new PieceSurvey(scene, site, transfer, budget);
        reflections =
            scene.Reflectors.Length > 0 ? new ReflectionSurvey(scene, site, lanes, transfer, survey, budget) : null;
        tracer = new PieceTracer(new PathEvaluator(scene, site), transfer);
        groups = new PieceGroups(tracer, transfer, budget);
    }

    /// <summary>Valid until the next call.</summary>
    public Transfer Trace(in Listener at)
    {
        Listener listener = at with { Shelter = shelters.Over(at.Ear) };
        transfer.Start(listener);
        survey.Start(listener);

        AddDirect(selector.Near(listener.Ear.Plan));
        survey.Calibration = Calibration();
        AddDirect(selector.Far(budget.LeftOut * survey.Total));
        reflections?.AddAll();

        groups.Trace(survey.Total);
        for (int round = 0; round < MostRounds && FindDoubtful(); round++)
        {
            foreach (int index in doubtful.Items)
            {
                int second = survey.Halve(index);
                tracer.Trace(ref transfer.Pieces[index]);
                tracer.Trace(ref transfer.Pieces[second]);
            }
        }

        return transfer;
    }

    /// <summary>
    /// Gives every piece of the last receiver its own path, for a breakdown: a borrowed one will do for the total, but
    /// not for a faint road's own level. The gains are then scaled, by a percent or so, to keep the total as it was.
    /// </summary>
    public void TraceEveryPiece(SiteEmission emission)
    {
        double? before = transfer.Total(emission)?.Energy;
        foreach (ref Piece piece in transfer.Pieces.Items)
        {
            piece.IsTraced = false;
            tracer.Trace(ref piece);
        }

        double factor = before / transfer.Total(emission)?.Energy ?? 1;
        foreach (ref Piece piece in transfer.Pieces.Items)
        {
            piece.GainFactor = factor;
        }
    }

    /// <summary>How far a piece's loudness is from what its neighbours suggest.</summary>
    private static double Doubt(ReadOnlySpan<Piece> pieces, in Piece piece)
    {
        if (piece.Before is int before && piece.After is int after)
        {
            double along = (piece.Centre - pieces[before].Centre) / (pieces[after].Centre - pieces[before].Centre);
            return Math.Abs(double.Lerp(pieces[before].Loudness, pieces[after].Loudness, along) - piece.Loudness);
        }

        if ((piece.Before ?? piece.After) is int neighbour)
        {
            return Math.Abs(pieces[neighbour].Loudness - piece.Loudness) / 2;
        }

        return LoneDoubt * piece.Loudness;
    }

    private void AddDirect(ReadOnlySpan<LaneRange> ranges)
    {
        foreach (LaneRange range in ranges)
        {
            survey.Add(range, beam: 0, scale: 1);
        }

        survey.Refine(first: 0);
    }

    /// <summary>The guesses know nothing of soft ground, woods or rows, so a few paths show what those take.</summary>
    private double Calibration()
    {
        double step = survey.Total / Trials;
        double passed = step / 2;
        double ratios = 0;
        foreach (ref Piece piece in transfer.Pieces.Items)
        {
            for (passed += piece.EstimatedEnergy; passed > step; passed -= step)
            {
                tracer.Trace(ref piece);
                ratios += piece.Loudness / piece.Estimate;
            }
        }

        return ratios > 0 ? Math.Min(1, ratios / Trials) : 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FindDoubtful()
    {
        Span<Piece> pieces = transfer.Pieces.Items;
        double total = 0;
        foreach (ref readonly Piece piece in pieces)
        {
            total += piece.Energy;
        }

        doubtful.Clear();
        for (int index = 0; index < pieces.Length; index++)
        {
            ref Piece piece = ref pieces[index];
            if (
                piece.IsTraced
                && piece.Scale == 1
                && Doubt(pieces, piece) * piece.Weight > budget.Doubt * total
                && PieceSurvey.CanHalve(piece)
            )
            {
                doubtful.Add(index);
            }
        }

        return doubtful.Count > 0;
    }
}
