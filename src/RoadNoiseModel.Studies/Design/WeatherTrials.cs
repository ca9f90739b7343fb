using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Studies.Design;

/// <summary>
/// Tries finished walls in the weather that the options ask for. Only their own receivers are traced.
/// </summary>
/// <param name="site">The site as it was judged.</param>
/// <param name="built">All the walls, at their chosen heights.</param>
/// <param name="judged">Each of the site's receivers, as it was judged.</param>
/// <param name="options">They may ask for no weather, and then nothing is traced.</param>
internal sealed class WeatherTrials(
    DesignSite site,
    NoiseBarrier[] built,
    ImmutableArray<Abatement> judged,
    DesignOptions options
)
{
    /// <summary>
    /// The mean of the unit vectors across a wall is shorter than this if its receivers lie on opposite sides. Those
    /// behind two legs at a right angle give 0.7 or more.
    /// </summary>
    private const double LeastAgreement = 0.5;

    private const double FullTurn = 360;

    /// <summary>The site in each weather so far, since laying one out takes time.</summary>
    private readonly List<DesignSite> sites = [];

    /// <summary>Null if no weather is asked for, or the wall has no height or no receivers.</summary>
    public WallInWeather? Of(JudgedWall wall)
    {
        if (options is { Downwind: null, TrialWeather: null } || wall.Verdict.Area == 0)
        {
            return null;
        }

        int[] own = Array.FindAll(site.AllReceivers, index =>
            judged[index].Wall == wall.Name && judged[index].InsertionLoss is not null
        );
        if (own.Length == 0)
        {
            return null;
        }

        Weather weather = options.Downwind is { } speed
            ? new Weather { WindSpeed = speed, WindFrom = SquareAcross(wall, own) }
            : options.TrialWeather!;
        IEnumerable<AbatementInWeather> pairs = In(null, own)
            .Zip(In(weather, own), (still, tried) => new AbatementInWeather(still, tried));
        return new WallInWeather(weather, [.. pairs]);
    }

    /// <summary>The unit vector across the nearest segment, toward a place.</summary>
    private static Vec2 Across(WallSegment[] segments, Vec2 place)
    {
        double DistanceTo(WallSegment segment)
        {
            Vec2 along = (segment.End - segment.Start).Unit;
            double station = Math.Clamp(along.Dot(place - segment.Start), 0, segment.Length);
            return (place - (segment.Start + (along * station))).Length;
        }

        WallSegment nearest = segments.MinBy(DistanceTo)!;
        Vec2 left = (nearest.End - nearest.Start).Unit.Left;
        return left * Math.Sign(left.Dot(place - nearest.Start));
    }

    /// <summary>
    /// Where a wind comes from that crosses the wall toward these receivers; null if no one wind does. It is in whole
    /// degrees from true north, so that the direction which is printed gives the same levels again.
    /// </summary>
    private double? SquareAcross(JudgedWall wall, int[] receivers)
    {
        WallSegment[] segments = Array.FindAll(WallSegments.Of(wall.Barriers), segment =>
            segment.Length > Polyline.SamePoint && segment.Wall.MeanMetresOf(segment.Index) > 0
        );
        var toward = new Vec2(0, 0);
        foreach (int index in receivers)
        {
            toward += Across(segments, site.Bare.Receivers[index].Position.Plan);
        }

        if (toward.Length < LeastAgreement * receivers.Length)
        {
            return null;
        }

        double fromYAxis = double.RadiansToDegrees(Math.Atan2(-toward.X, -toward.Y));
        double fromNorth = Math.Round(fromYAxis - site.Bare.TrueNorth);
        return ((fromNorth % FullTurn) + FullTurn) % FullTurn;
    }

    private IEnumerable<Abatement> In(Weather? weather, int[] receivers)
    {
        if (weather == site.Bare.Weather)
        {
            return receivers.Select(index => judged[index]);
        }

        DesignSite? tried = sites.Find(known => known.Bare.Weather == weather);
        if (tried is null)
        {
            tried = site.InWeather(weather);
            sites.Add(tried);
        }

        Outcome[] without = tried.Predict([], receivers);
        Outcome[] with = tried.Predict(built, receivers);
        Abatement At(int index, int place)
        {
            Impact known = judged[index].Without;
            var impact = new Impact(known.Receiver, without[place], known.Existing, known.Policy);
            return new Abatement(impact, with[place]) { Wall = judged[index].Wall };
        }

        return receivers.Select(At);
    }
}
