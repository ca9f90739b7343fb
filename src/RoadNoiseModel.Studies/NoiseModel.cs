using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies;

/// <summary>The methods that can predict a site.</summary>
public enum NoiseModel
{
    /// <summary>The engine's own method, as <see cref="Predictor"/> runs it.</summary>
    Standard,

    /// <summary>
    /// The 1978 method of FHWA-RD-77-108, for comparison. It gives the design hour only, and has no bands: all its
    /// energy is put at 500 Hz. It knows only hard or soft default ground, and the one most effective barrier.
    /// </summary>
    Stamina,
}

internal static class NoiseModels
{
    /// <summary>Whether the method's spectra mean anything, beyond their totals.</summary>
    public static bool HasBands(this NoiseModel model) => model == NoiseModel.Standard;

    public static ImmutableArray<ReceiverLevel> Predict(
        this NoiseModel model,
        Site site,
        PredictionOptions options,
        CancellationToken cancellation
    ) =>
        model switch
        {
            NoiseModel.Standard => Predictor.Predict(site, options, cancellation),
            NoiseModel.Stamina => Stamina.Predict(site, options, cancellation),
            _ => throw new ArgumentOutOfRangeException(nameof(model), model, "Not a known method."),
        };
}
