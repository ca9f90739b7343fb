using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>Profiles that are too alike to tell apart.</summary>
/// <param name="Traits">What they share.</param>
/// <param name="Profile">One of them.</param>
internal sealed record ProfileKind(ProfileTraits Traits, SoundProfile Profile)
{
    /// <summary>How much of the time paths have them, in any unit.</summary>
    public double Share { get; set; }
}

/// <summary>The kind of profile that the paths of each sector have in each situation.</summary>
internal sealed class PathProfiles
{
    public PathProfiles(Site site, Situations situations, CancellationToken cancellation)
    {
        Dictionary<ProfileTraits, int> indexes = [];
        List<ProfileKind> kinds = [];
        int IndexOf(SoundProfile profile)
        {
            var traits = ProfileTraits.Of(profile);
            if (!indexes.TryGetValue(traits, out int index))
            {
                indexes.Add(traits, index = kinds.Count);
                kinds.Add(new ProfileKind(traits, profile));
            }

            return index;
        }

        IndexOf(default);
        KindIndexes = Array.ConvertAll(Sectors.Courses, _ => new int[situations.All.Length]);
        foreach ((int situation, Situation one) in situations.All.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            Atmosphere air = SurfaceLayer.Of(one.Weather, site.Air, site.TrueNorth);
            for (int sector = 0; sector < Sectors.Courses.Length; sector++)
            {
                int kind = IndexOf(air.Between(new Vec2(0, 0), Sectors.Courses[sector], length: 1));
                KindIndexes[sector][situation] = kind;
                kinds[kind].Share += situations.Shares[situation];
            }
        }

        Kinds = kinds;
    }

    /// <summary>The first is still air.</summary>
    public IReadOnlyList<ProfileKind> Kinds { get; }

    /// <summary>For each sector and each situation, an index into <see cref="Kinds"/>.</summary>
    public int[][] KindIndexes { get; }
}
