using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// The choices of an <see cref="EfrStudy"/>. Measured peaks fall short of theory, so some decibels should be added
/// to every peak: give either <see cref="OldAsphalt"/> or <see cref="Normalisation"/>.
/// </summary>
public sealed record EfrOptions
{
    /// <summary>
    /// The name of the surface that is old asphalt. It is taken to have 30,000 cgs rayls, and its peak's shortfall
    /// is added to every peak. It must have been measured in the same weather as the rest.
    /// </summary>
    public string? OldAsphalt { get; init; }

    /// <summary>The decibels to add to every peak, if they are known already.</summary>
    public double? Normalisation
    {
        get;
        init => field = FieldGuard.FiniteOrNull(value, nameof(Normalisation));
    }

    /// <summary>The American spelling of <see cref="Normalisation"/>.</summary>
    [Alias]
    public double? Normalization
    {
        get => Normalisation;
        init => Normalisation = value;
    }

    /// <inheritdoc/>
    public override string ToString() => RecordText.Of(this);
}
