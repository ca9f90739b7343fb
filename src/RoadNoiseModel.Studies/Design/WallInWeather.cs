using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Design;

/// <summary>
/// What a wall gives its own receivers in some weather, beside what it gives in still air. All the walls are built, as
/// for <see cref="WallDesign.Receivers"/>. It is for information, and no verdict rests on it.
/// </summary>
public sealed record WallInWeather
{
    internal WallInWeather(Weather weather, ImmutableArray<AbatementInWeather> receivers)
    {
        Weather = weather;
        Receivers = receivers;
    }

    /// <summary>
    /// The weather. A <see cref="DesignOptions.Downwind"/> blows square across the wall toward its receivers. If they
    /// lie all round it, the wind has no one direction, and blows from every source toward every receiver.
    /// </summary>
    public Weather Weather { get; }

    /// <summary>The wall's receivers that have a level, in the site's order.</summary>
    public ImmutableArray<AbatementInWeather> Receivers { get; }

    /// <summary>The dwellings that are benefited in still air.</summary>
    public double BenefitedInStillAir => Dwellings(one => one.InStillAir.IsBenefited);

    /// <summary>Those of them that are benefited in the weather too.</summary>
    public double StillBenefited => Dwellings(one => one.InStillAir.IsBenefited && one.InWeather.IsBenefited);

    private double Dwellings(Func<AbatementInWeather, bool> counts) =>
        Receivers.Where(counts).Sum(one => one.Receiver.Dwellings);
}

/// <summary>What the walls do for one receiver, each time against no wall in the same air.</summary>
public sealed record AbatementInWeather
{
    internal AbatementInWeather(Abatement inStillAir, Abatement inWeather)
    {
        InStillAir = inStillAir;
        InWeather = inWeather;
    }

    /// <summary>The receiver.</summary>
    public Receiver Receiver => InStillAir.Without.Receiver;

    /// <summary>In still air.</summary>
    public Abatement InStillAir { get; }

    /// <summary>In the weather.</summary>
    public Abatement InWeather { get; }
}
