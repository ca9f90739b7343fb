using RoadNoiseModel.FieldData;
using static System.FormattableString;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Looks for the three problems with spectra that Rochat et al. (2012) number in Appendix B, and for a spectrum that
/// is missing or fits poorly. None of them is grave, because the spectrum can be borrowed.
/// </summary>
internal static class SpectralAdequacy
{
    /// <summary>The speeds that the spectra should cover, because the polynomial extrapolates badly.</summary>
    private static readonly MphRange WantedSpeeds = new(30, 65);

    /// <summary>The ends and the middles of 5 mph and 10 mph bins are all multiples of this.</summary>
    private const double BinStepMph = 2.5;

    /// <summary>How near to a multiple a speed must be, which allows only for rounding.</summary>
    private const double BinToleranceMph = 1e-6;

    /// <summary>Fewer speeds than this might all be multiples by chance.</summary>
    private const int FewestToShowBins = 10;

    public static IEnumerable<RemelFinding> Of(RemelRegression fit, SpectralFit? spectrum)
    {
        if (spectrum is null)
        {
            if (fit.PassBys.Any(passBy => !passBy.BandLevels.IsEmpty))
            {
                yield return new RemelFinding(
                    "spectra: bands missing",
                    "no spectrum is fitted",
                    "give all 24 bands from 50 to 10,000 Hz"
                );
            }

            yield break;
        }

        if (spectrum.SlowestMph > WantedSpeeds.From || spectrum.FastestMph < WantedSpeeds.To)
        {
            yield return new RemelFinding(
                "spectra 1: speed range",
                Invariant($"they cover {spectrum.SlowestMph:0} to {spectrum.FastestMph:0} mph"),
                $"measure spectra from {WantedSpeeds.From} to {WantedSpeeds.To} mph"
            );
        }

        if (fit.Moving.Length >= FewestToShowBins && fit.Moving.All(HasBinnedSpeed))
        {
            yield return new RemelFinding(
                "spectra 2: binned speeds",
                "bins flatter r-squared and narrow the intervals",
                "give each event's own speed"
            );
        }

        if (!spectrum.Tones.IsEmpty)
        {
            yield return new RemelFinding(
                "spectra 3: tone",
                $"the polynomial cannot follow {string.Join(", ", spectrum.Tones)} Hz",
                "describe this pavement by OBSI"
            );
        }

        if (!spectrum.IsUsable)
        {
            yield return new RemelFinding(
                "spectra: poor fit",
                Invariant($"r-squared is {spectrum.RSquared:0.00}, under 0.9; the spectrum stays borrowed"),
                "measure more"
            );
        }
    }

    private static bool HasBinnedSpeed(PassBy passBy) =>
        Math.Abs(Math.IEEERemainder(passBy.SpeedMph, BinStepMph)) < BinToleranceMph;
}
