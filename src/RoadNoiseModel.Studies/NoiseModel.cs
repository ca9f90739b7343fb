using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies;

/// <summary>The methods that can predict a site.</summary>
internal enum NoiseModel
{
    Standard,
    Stamina,
}

internal static class NoiseModels
{
    public static ImmutableArray<ReceiverLevel> Predict(
        this NoiseModel model,
        Site site,
        PredictionOptions options,
        CancellationToken cancellation
    ) =>
        model == NoiseModel.Stamina
            ? Stamina.Predict(site, options, cancellation)
            : Predictor.Predict(site, options, cancellation);
}
