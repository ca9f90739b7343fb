using RoadNoiseModel.Emission;
using RoadNoiseModel.Studies.Fits;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>One class of vehicle's pass-bys, with the fitted curve, its interval, and any curve compared.</summary>
internal static class RemelChart
{
    /// <summary>Enough straight pieces for a curve to look smooth.</summary>
    private const int Pieces = 40;

    /// <summary>The curves start here, because the tyre noise has no level at a standstill.</summary>
    private const double SlowestMph = 1;

    public static Chart Of(RemelFit fit, RemelOptions options)
    {
        Sample[] samples = [.. Samples(fit)];

        // The interval is one closed shape: out along its top, and back along its bottom.
        IEnumerable<Corner> top = samples.Select(at => new Corner(at.Mph, at.Estimate.Level + at.Estimate.Margin));
        IEnumerable<Corner> bottom = samples.Select(at => new Corner(at.Mph, at.Estimate.Level - at.Estimate.Margin));
        Corner[] outline = [.. top, .. bottom.Reverse()];

        string interval = Invariant($"{100 * options.Confidence:0.#} % interval");
        string other = options.Against?.Name ?? "";
        return new Chart(
            fit.Vehicle.Name(),
            "Speed (mph)",
            "Lmax at 50 ft (dBA)",
            [
                Series.Of(interval, Mark.Band, outline, corner => corner.Mph, corner => corner.Level),
                Series.Of("Energy mean", Mark.Line, samples, at => at.Mph, at => at.Estimate.Level),
                Series.Of("Pass-bys", Mark.Points, fit.PassBys, passBy => passBy.SpeedMph, passBy => passBy.Lmax),
                Series.Of(other, Mark.Dashed, samples, at => at.Mph, at => at.Estimate.Level - at.Estimate.Difference),
            ]
        );
    }

    private static IEnumerable<Sample> Samples(RemelFit fit)
    {
        for (int piece = 0; piece <= Pieces; piece++)
        {
            double mph = Math.Max(SlowestMph, double.Lerp(fit.Speeds.From, fit.Speeds.To, (double)piece / Pieces));
            yield return new Sample(mph, fit.AtMph(mph));
        }
    }

    private sealed record Sample(double Mph, RemelEstimate Estimate);

    private sealed record Corner(double Mph, double Level);
}
