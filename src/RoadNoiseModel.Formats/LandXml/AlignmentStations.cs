using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.LandXml;

/// <summary>The stations and arcs of an alignment's points, in its file's unit.</summary>
/// <param name="Start">The station of the first point.</param>
internal sealed record AlignmentStations(double Start)
{
    /// <summary>For each point, its length along the alignment.</summary>
    public List<double> Distances { get; } = [];

    /// <summary>For each point but the first, the radians that the alignment turns left on its way there.</summary>
    public List<double> Turns { get; } = [];

    /// <summary>In order along the alignment.</summary>
    public List<StationEquation> Equations { get; init; } = [];
}
