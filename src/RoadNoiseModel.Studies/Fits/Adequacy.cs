using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>Something that limits a fit, and what would cure it. A grave one makes the curve unfit for use.</summary>
internal sealed record Finding(string Problem, string Detail, string Remedy, bool IsGrave = false);

/// <summary>Whether a set of pass-bys is enough for a REMEL, by the problems that Rochat et al. list in Appendix B.</summary>
internal static class Adequacy
{
    private const int LeastEvents = 30;

    /// <summary>Mph: the least that counts as highway speed, and the range that a spectrum should cover.</summary>
    private const double Highway = 45,
        SpectrumFrom = 30,
        SpectrumTo = 65;

    /// <summary>Table 1: the events that a general REMEL should have, up to each speed in mph.</summary>
    private static readonly (int From, int To, int Events)[] Wanted =
    [
        (0, 10, 10),
        (11, 20, 10),
        (21, 30, 20),
        (31, 40, 30),
        (41, 50, 100),
        (51, 60, 200),
        (61, 70, 100),
    ];

    public static string Verdict(IReadOnlyCollection<Finding> findings) =>
        findings.Any(finding => finding.IsGrave) ? "inadequate"
        : findings.Count > 0 ? "limited"
        : "adequate";

    /// <summary>What is missing for a REMEL of general use, or null.</summary>
    public static string? Shortfall(RemelFit fit) =>
        Wanted
            .Select(band =>
                (
                    band,
                    Missing: band.Events
                        - fit.Events.Count(e => Math.Round(e.Mph) >= band.From && Math.Round(e.Mph) <= band.To)
                )
            )
            .Where(entry => entry.Missing > 0)
            .Select(entry => Invariant($"{entry.Missing} at {entry.band.From}-{entry.band.To} mph"))
            .ToArray()
            is { Length: > 0 } gaps
            ? string.Join(", ", gaps)
            : null;

    public static List<Finding> Of(RemelFit fit, SpectralFit? spectrum, string donor) =>
        [.. Levels(fit, donor), .. Spectra(fit, spectrum)];

    private static IEnumerable<Finding> Levels(RemelFit fit, string donor)
    {
        double[] speeds = [.. fit.Moving.Select(e => e.Mph)];
        double fast = speeds.Quantile(0.8),
            engine = fit.BorrowsC ? fit.Curve.EnergyMean.C - fit.Curve.TyreCorrection : fit.Curve.LevelMean.C;
        double[] slowest =
        [
            .. fit
                .Moving.Where(e => e.Mph > RemelFit.Slow)
                .OrderBy(e => e.Mph)
                .Take(Math.Max(RemelFit.Fewest, speeds.Length / 5))
                .Select(e => e.Lmax),
        ];
        if (fit.Events.Length < LeastEvents)
        {
            yield return new(
                "1: too few events",
                Invariant($"{fit.Events.Length} are too few for Gaussian estimates"),
                Invariant($"measure at least {LeastEvents - fit.Events.Length} more"),
                true
            );
        }

        if (fit.BorrowsC)
        {
            yield return new(
                "2: no low-speed data",
                $"C is borrowed from '{donor}'",
                "measure 10 idling vehicles, if low speeds matter"
            );
        }

        if (
            fast < Highway
            || (!fit.BorrowsC && fit.Moving.Where(e => e.Mph >= fast).Average(e => e.Lmax) < engine + (2 * fit.Scatter))
        )
        {
            yield return new(
                "3: no high-speed data",
                Invariant($"the fastest fifth, from {fast:0} mph, does not show the tyre noise"),
                "measure at highway speeds",
                true
            );
        }

        if (fit.BorrowsA)
        {
            yield return new(
                "4: narrow speed range",
                Invariant($"{speeds.Min():0} to {speeds.Max():0} mph gives no slope; A is borrowed from '{donor}'"),
                "measure at slower or faster sites"
            );
        }

        if (
            slowest.Length > 1
            && slowest.Average() + (2 * slowest.StandardDeviation() / Math.Sqrt(slowest.Length)) < engine
        )
        {
            yield return new(
                "5: moving levels under idle",
                Invariant($"slow traffic averages {slowest.Average():0.0} dBA, and C is {engine:0.0}"),
                "check the vehicle class, and measure idle levels",
                true
            );
        }

        if (
            fit.Curve.LevelMean.A <= 0
            || (!fit.BorrowsA && !(fit.Curve.LevelMean.A > fit.Factor(0.95) * Math.Sqrt(fit.Curve.Covariance[0, 0])))
        )
        {
            yield return new(
                "6: no slope",
                Invariant($"A is {fit.Curve.LevelMean.A:0.0}, which is not surely above zero"),
                "measure more, over a wider range of speed",
                true
            );
        }

        if (fit.Sites < RemelFit.Fewest)
        {
            yield return new(
                "fewer than 3 sites",
                Invariant($"the national site multiplier, {fit.SiteMultiplier}, is used"),
                "measure 3 sites, better 5 to 10, and name them in a column 'site'"
            );
        }
    }

    private static IEnumerable<Finding> Spectra(RemelFit fit, SpectralFit? spectrum)
    {
        if (spectrum is null)
        {
            if (fit.Events.Any(e => e.Bands.Count > 0))
            {
                yield return new(
                    "spectra: bands missing",
                    "no spectrum is fitted",
                    "give all 24 bands from 50 to 10,000 Hz"
                );
            }

            yield break;
        }

        if (spectrum.Speeds.Low > SpectrumFrom || spectrum.Speeds.High < SpectrumTo)
        {
            yield return new(
                "spectra 1: speed range",
                Invariant($"they cover {spectrum.Speeds.Low:0} to {spectrum.Speeds.High:0} mph"),
                "measure spectra from 30 to 65 mph"
            );
        }

        if (fit.Moving.Length >= 10 && fit.Moving.All(e => Math.Abs(Math.IEEERemainder(e.Mph, 2.5)) < 1e-6))
        {
            yield return new(
                "spectra 2: binned speeds",
                "bins flatter r-squared and narrow the intervals",
                "give each event's own speed"
            );
        }

        if (spectrum.Tones.Length > 0)
        {
            yield return new(
                "spectra 3: tone",
                $"the polynomial cannot follow {string.Join(", ", spectrum.Tones)} Hz",
                "describe this pavement by OBSI"
            );
        }

        if (!(spectrum.RSquared >= SpectralFit.GoodFit))
        {
            yield return new(
                "spectra: poor fit",
                Invariant($"r-squared is {spectrum.RSquared:0.00}, under 0.9; the spectrum stays borrowed"),
                "measure more"
            );
        }
    }
}
