using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Paths;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Sampling;

/// <summary>Sorts a receiver's paths by their roadway, and by what they cross or reflect off.</summary>
internal static class PathGrouping
{
    /// <summary>A path across more obstacles than this does not name them.</summary>
    private const int MostNamed = 2;

    /// <summary>Loudest first.</summary>
    public static ImmutableArray<PathGroup> Of(Transfer transfer, SiteEmission emission, Scene scene)
    {
        List<HeardPiece> heard = [];
        foreach ((Piece piece, Spectrum spectrum) in transfer.Split(emission, (piece, _) => piece))
        {
            if (spectrum.Energy > 0)
            {
                LanePath lane = transfer.Lanes[piece.Lane].Path;
                Vec3 source = lane.At(piece.Centre);
                string way = Way(scene, transfer.Beams, piece.Beam, source);
                double metres = (piece.To - piece.From) * piece.Scale;
                heard.Add(new HeardPiece(lane.Road.Roadway.Name, way, source, spectrum.Energy, metres));
            }
        }

        IEnumerable<PathGroup> groups = heard.GroupBy(
            piece => (piece.Roadway, piece.Way),
            (_, pieces) => Sum([.. pieces])
        );
        return [.. groups.OrderByDescending(group => group.Leq)];
    }

    private static PathGroup Sum(List<HeardPiece> pieces)
    {
        HeardPiece loudest = pieces.MaxBy(piece => piece.Energy / piece.Metres)!;
        double level = Decibels.FromEnergy(pieces.Sum(piece => piece.Energy));
        return new PathGroup(loudest.Roadway, loudest.Way, level, SitePoint.Of(loudest.Source));
    }

    private static string Way(Scene scene, Buffer<Beam> beams, int beam, Vec3 source)
    {
        if (beams[beam].Mirror is { } mirror)
        {
            return beams[beam].Parent == 0 ? $"off {mirror.Owner.Label}" : "off several walls";
        }

        SortedSet<string> obstacles = Obstacles(scene, new Sightline(source.Plan, beams[0].Eye.Plan));
        return obstacles.Count switch
        {
            0 => "direct",
            <= MostNamed => $"across {string.Join(" and ", obstacles)}",
            _ => "across several obstacles",
        };
    }

    private static SortedSet<string> Obstacles(Scene scene, Sightline line)
    {
        var labels = new SortedSet<string>(StringComparer.Ordinal);
        var found = new Buffer<int>();
        var crossings = new Crossings();
        scene.FeatureTree.Search(line, found);
        foreach (int index in found.Items)
        {
            Feature feature = scene.Features[index];
            crossings.Clear();
            crossings.BeginLeg(line.Length);
            feature.Cut(line, crossings);
            if (crossings.Walls.Count + crossings.Solids.Count + crossings.Rows.Count + crossings.Trees.Count > 0)
            {
                labels.Add(feature.Obstacle!.Label);
            }
        }

        return labels;
    }

    private sealed record HeardPiece(string Roadway, string Way, Vec3 Source, double Energy, double Metres);
}
