using RoadNoiseModel.Geometry;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>The level at one height above the ground anywhere on a site, or the difference between two sites.</summary>
internal sealed class LevelField
{
    private readonly List<FieldTracing> tracings = [];

    /// <summary>The pieces of every line across which the level may jump.</summary>
    private readonly Sightline[] breaks;
    private readonly BoxTree breakTree;

    /// <summary>The level of the site, less that of <paramref name="minus"/> if it is given.</summary>
    public LevelField(Site site, Site? minus, Length height, PredictionOptions options)
    {
        List<FieldTerm> terms = [new FieldTerm(site, IsSubtracted: false)];
        if (minus is not null)
        {
            terms.Add(new FieldTerm(minus, IsSubtracted: true));
        }

        foreach (SharedTracing shared in SharedTracing.Group(terms.ConvertAll(term => term.Site), Sharing.Exact))
        {
            tracings.Add(
                new FieldTracing(shared, [.. shared.SiteIndexes.Select(index => terms[index])], height, options)
            );
        }

        breaks = [.. tracings.SelectMany(tracing => tracing.BreakLines()).SelectMany(Pieces)];
        breakTree = new BoxTree(Array.ConvertAll(breaks, Bounds));
        IsRough = terms.Any(term => term.Site.Elevation is not null);
    }

    /// <summary>Whether the ground can change anywhere, and not only at lines.</summary>
    public bool IsRough { get; }

    /// <summary>Decibels; NaN where there is no level.</summary>
    public float[] At(IReadOnlyList<Vec2> places, CancellationToken cancellation)
    {
        var sums = new double[places.Count];
        foreach (FieldTracing tracing in tracings)
        {
            double[] part = tracing.At(places, cancellation);
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] += part[i];
            }
        }

        return Array.ConvertAll(sums, sum => (float)sum);
    }

    /// <summary>Whether a lane, an obstacle or a break of slope lies in a box, so that the level may jump.</summary>
    /// <param name="box">Where to look.</param>
    /// <param name="scratch">The caller's, so that a search allocates nothing.</param>
    public bool MayJumpIn(Box box, Buffer<int> scratch)
    {
        breakTree.Search(box, scratch);
        foreach (int index in scratch.Items)
        {
            if (breaks[index].Touches(box))
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<Sightline> Pieces(Vec2[] line) =>
        line.Zip(line.Skip(1), (from, to) => new Sightline(from, to));

    private static Box Bounds(Sightline piece) =>
        Box.Around(piece.Origin, piece.Origin + (piece.Direction * piece.Length));
}
