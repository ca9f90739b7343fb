namespace RoadNoiseModel.Emission;

/// <summary>How a vehicle's energy is shared between its tyre and upper sub-sources.</summary>
public enum SourceSplit
{
    /// <summary>A smooth split of what is emitted, fitted to TNM's published outputs.</summary>
    Fitted,

    /// <summary>That of release 0.1: TNM's constants as recalled, applied to what the REMEL site hears.</summary>
    Recalled,
}

/// <summary>Which sub-sources carry the noise that OBSI, treads and a rate of ageing change.</summary>
public enum TyreNoise
{
    /// <summary>The tyre sub-source alone, as Rochat et al. (2012) describe.</summary>
    Low,

    /// <summary>Both sub-sources, up to the part of the REMEL that rises with speed.</summary>
    Both,
}

/// <summary>The American spelling of <see cref="TyreNoise"/>.</summary>
public enum TireNoise
{
    /// <inheritdoc cref="TyreNoise.Low"/>
    Low = TyreNoise.Low,

    /// <inheritdoc cref="TyreNoise.Both"/>
    Both = TyreNoise.Both,
}

/// <summary>How each vehicle is modelled as a source.</summary>
public sealed record EmissionSettings
{
    /// <summary>How its energy is shared between its two heights; fitted by default.</summary>
    public SourceSplit Split { get; init; }

    /// <summary>Where its tyre noise comes from; the low sub-source by default.</summary>
    public TyreNoise TyreNoise { get; init; }

    /// <summary>The American spelling of <see cref="TyreNoise"/>.</summary>
    [Alias]
    public TireNoise TireNoise
    {
        get => (TireNoise)TyreNoise;
        init => TyreNoise = (TyreNoise)value;
    }

    /// <inheritdoc/>
    public override string ToString() => RecordText.Of(this);
}
