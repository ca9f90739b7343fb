namespace RoadNoiseModel.Sites;

/// <summary>The activity categories of 23 CFR 772, Table 1.</summary>
public enum ActivityCategory
{
    /// <summary>Land where quiet is essential; 57 dBA.</summary>
    A,

    /// <summary>Homes; 67 dBA.</summary>
    B,

    /// <summary>Parks, schools, hospitals and the like, outdoors; 67 dBA.</summary>
    C,

    /// <summary>Schools, hospitals and the like, indoors; 52 dBA.</summary>
    D,

    /// <summary>Hotels, offices and restaurants; 72 dBA.</summary>
    E,

    /// <summary>Farms, industry and retail; no criterion.</summary>
    F,

    /// <summary>Undeveloped land; no criterion.</summary>
    G,
}
