using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>Profiles that are too alike to tell apart.</summary>
/// <param name="Profile">One of them.</param>
/// <param name="Effects">What it does to the <see cref="TrialPaths"/>, in decibels.</param>
internal sealed record ProfileKind(SoundProfile Profile, double[] Effects)
{
    /// <summary>The mean of the effects. It is greater the more the profile bends sound down.</summary>
    public double Bend { get; } = Effects.Average();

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
        var trials = new TrialPaths();
        int IndexOf(SoundProfile profile)
        {
            var traits = ProfileTraits.Of(profile);
            if (!indexes.TryGetValue(traits, out int index))
            {
                indexes.Add(traits, index = kinds.Count);
                kinds.Add(new ProfileKind(profile, trials.Levels(profile)));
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
