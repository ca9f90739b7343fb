namespace RoadNoiseModel.Sites;

/// <summary>One named version of a site, such as the existing road or a proposed design.</summary>
public interface ISiteCase
{
    /// <summary>Its name.</summary>
    string Name { get; }

    /// <summary>The whole site in this case.</summary>
    Site Site { get; }
}

/// <summary>A case that is made in code. A scenario has cases of its own.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Site">The whole site in this case.</param>
public sealed record SiteCase(string Name, Site Site) : ISiteCase;
