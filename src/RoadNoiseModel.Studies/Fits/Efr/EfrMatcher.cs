namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// The two steps of Rochat et al. (2012), section 4.3.2. The first dip and the peak choose a range of EFR. Within it,
/// a pavement is matched by the height of its peak, and softer ground by its whole curve.
/// </summary>
internal static class EfrMatcher
{
    /// <summary>Soft ground has an EFR under this, in cgs rayls.</summary>
    private const double SoftGroundEfr = 900;

    /// <summary>It has its first dip under this frequency, or no dip before its peak.</summary>
    private const int SoftGroundDipHertz = 1000;

    /// <summary>The report's grid of theoretical curves, by EFR in cgs rayls.</summary>
    private static readonly TheoreticalDifference[] Grid =
    [
        .. Curves(first: 10, last: 490, step: 10),
        .. Curves(first: 500, last: 19_900, step: 100),
        .. Curves(first: 20_000, last: TheoreticalDifference.OldAsphaltEfr, step: 2000),
    ];

    /// <param name="measured">The surface's curve.</param>
    /// <param name="normalisation">The decibels to add to a pavement's peak.</param>
    public static EfrFit Match(MeasuredDifference measured, double normalisation)
    {
        if (measured.Peaks.IsEmpty)
        {
            return NoMatch(measured, "no peak: check that the differences are upper minus lower, in geometry A");
        }

        if (measured.Peaks.Length > 1)
        {
            return NoMatch(measured, "a double peak: a thin porous layer, whose base reflects too");
        }

        bool hasHardDip = measured.Dip is int dip && dip >= SoftGroundDipHertz && dip < measured.Peaks[0];
        if (!hasHardDip)
        {
            return ByWholeCurve(measured, from: 0, below: SoftGroundEfr);
        }

        return measured.HasPavementPeak
            ? ByPeak(measured, normalisation)
            : ByWholeCurve(measured, from: SoftGroundEfr, below: TheoreticalDifference.SoftestPavementEfr);
    }

    private static EfrFit NoMatch(MeasuredDifference measured, string reason) => new(measured, match: null, reason);

    private static EfrFit ByPeak(MeasuredDifference measured, double normalisation)
    {
        TheoreticalDifference best = Grid.Where(theory => theory.Efr >= TheoreticalDifference.SoftestPavementEfr)
            .MinBy(theory => Math.Abs(theory.PeakLevel - measured.PeakLevel - normalisation))!;
        bool isAtEnd = best.Efr is TheoreticalDifference.SoftestPavementEfr or TheoreticalDifference.OldAsphaltEfr;
        return new EfrFit(measured, best, isAtEnd ? "by the peak; at the end of the range" : "by the peak");
    }

    private static EfrFit ByWholeCurve(MeasuredDifference measured, double from, double below)
    {
        TheoreticalDifference best = Grid.Where(theory => theory.Efr >= from && theory.Efr < below)
            .MinBy(theory => SumOfSquares(measured, theory))!;
        return new EfrFit(measured, best, "by the whole curve");
    }

    private static double SumOfSquares(MeasuredDifference measured, TheoreticalDifference theory) =>
        measured.Mean.Sum(tone => Math.Pow(tone.Value - theory.Levels[tone.Key], 2));

    private static IEnumerable<TheoreticalDifference> Curves(double first, double last, double step)
    {
        for (double efr = first; efr <= last; efr += step)
        {
            yield return new TheoreticalDifference(efr);
        }
    }
}
