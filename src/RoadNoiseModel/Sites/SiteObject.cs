using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Sites;

/// <summary>Something with a name and a place in a site.</summary>
public abstract record SiteObject
{
    private protected SiteObject() { }

    /// <summary>The name in results and messages.</summary>
    public required string Name { get; init; }

    /// <summary>The name of the roadway by whose stations it was placed, if it was. Tables then give those.</summary>
    public string? PlacedAlong { get; init; }

    /// <summary>The scenario language's word for this kind of object, such as "roadway" or "barrier".</summary>
    public abstract string Kind { get; }

    internal abstract ImmutableArray<SitePoint> Points { get; }

    /// <summary>Whether its points' elevations mean anything. Zones lie on whatever ground is there.</summary>
    internal bool HasElevation => this is not (GroundZone or TreeZone);

    /// <summary>How messages name it.</summary>
    internal string Label => $"{Kind} '{Name}'";

    /// <summary>A copy with each point changed.</summary>
    internal abstract SiteObject Moved(Func<SitePoint, SitePoint> move);
}

/// <summary>An object that follows a line.</summary>
public abstract record LineObject : SiteObject
{
    private protected LineObject() { }

    /// <summary>Two or more points.</summary>
    public required ImmutableArray<SitePoint> Path { get; init; }

    internal override ImmutableArray<SitePoint> Points => Path;

    internal override SiteObject Moved(Func<SitePoint, SitePoint> move) => this with { Path = [.. Path.Select(move)] };
}

/// <summary>An object that covers an area.</summary>
public abstract record AreaObject : SiteObject
{
    private protected AreaObject() { }

    /// <summary>Three or more corners, in either direction; the last joins the first.</summary>
    public required ImmutableArray<SitePoint> Outline { get; init; }

    internal override ImmutableArray<SitePoint> Points => Outline;

    internal override SiteObject Moved(Func<SitePoint, SitePoint> move) =>
        this with
        {
            Outline = [.. Outline.Select(move)],
        };

    internal Ring Ring() => new([.. Outline.Select(point => point.Plan)]);
}
