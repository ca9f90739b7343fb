using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>The road speed categories of ISO 11819-1, which set the reference speeds and the mix of traffic.</summary>
public enum RoadSpeed
{
    /// <summary>Autos at 110 km/h and trucks at 85 km/h, with 30 % trucks.</summary>
    High,

    /// <summary>Autos at 80 km/h and trucks at 70 km/h, with 20 % trucks. These figures are unchecked.</summary>
    Medium,

    /// <summary>All vehicles at 50 km/h, with 10 % trucks. These figures are unchecked.</summary>
    Low,
}

/// <summary>The choices of an <see cref="SpbiStudy"/>.</summary>
public sealed record SpbiOptions
{
    /// <summary>The road speed category. The default is high.</summary>
    public RoadSpeed Road
    {
        get;
        init => field = FieldGuard.Known(value, nameof(Road));
    }

    /// <summary>What to call the site of the pass-bys and lines that name none.</summary>
    public string DefaultSiteName { get; init; } = "site";
}
