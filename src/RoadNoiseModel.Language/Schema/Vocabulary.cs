namespace RoadNoiseModel.Language.Schema;

/// <summary>A word that stands inside statements. No word is reserved, so it may also be a name.</summary>
public sealed class WordSchema
{
    internal WordSchema(string text, string help)
    {
        Text = text;
        Help = help;
    }

    /// <summary>The word.</summary>
    public string Text { get; }

    /// <summary>What it means, in a sentence.</summary>
    public string Help { get; }

    /// <summary>Whether it joins the parts of a statement, so that after a number it is no misspelt unit.</summary>
    internal bool IsJoiner { get; init; }
}

/// <summary>A unit that a number may carry.</summary>
public sealed class UnitSchema
{
    internal UnitSchema(string name, Dimension dimension)
    {
        Name = name;
        Dimension = dimension;
    }

    /// <summary>The unit as it is written, such as <c>km/h</c>.</summary>
    public string Name { get; }

    /// <summary>What it measures. Both units of temperature give <see cref="Dimension.Celsius"/>.</summary>
    public Dimension Dimension { get; }
}

/// <summary>The words of the language that are not statements.</summary>
internal static class Vocabulary
{
    public static ImmutableArray<WordSchema> Words { get; } =
    [
        new("above", "Comes before a height over the road's elevation at that station.") { IsJoiner = true },
        new("adds", "Comes before a tread's difference from rib.") { IsJoiner = true },
        new("and", "Joins comparisons that must both hold.") { IsJoiner = true },
        new("arc", "Reaches the next point of a path along a circle."),
        new("at", "Comes before a speed, a place, or the height of an anemometer.") { IsJoiner = true },
        new("below", "Comes before a depth under the road's elevation at that station.") { IsJoiner = true },
        new("calm", "In place of a speed, says that there is no wind."),
        new("downwind", "In place of a direction, blows a wind toward every receiver.") { IsJoiner = true },
        new("efr", "Comes before an effective flow resistivity."),
        new("elevation", "Comes before an elevation that is not measured from the road.") { IsJoiner = true },
        new("end", "The last point of a roadway."),
        new("every", "Comes before an interval."),
        new("extends", "Comes before the case that a case starts from.") { IsJoiner = true },
        new("first_row", "Limits a share to the dwellings next to the road."),
        new("for", "Comes before what a resurfacing costs.") { IsJoiner = true },
        new("from", "Comes before a file, a wind's direction, or the start of a range or a change.")
        {
            IsJoiner = true,
        },
        new("ground", "In place of an elevation, puts a feature on the ground."),
        new("lane", "Comes before the name of a lane."),
        new("left", "The left side, or a turn to the left, looking along the path.") { IsJoiner = true },
        new("none", "In place of a block of weather, means still air."),
        new("nrc", "Comes before a noise reduction coefficient."),
        new("of", "Comes before the dwellings that a share is of.") { IsJoiner = true },
        new("on", "Comes before the surface on which treads were tested, or what a rate of aging acts on."),
        new("or", "Joins comparisons of which one must hold.") { IsJoiner = true },
        new("per", "Comes before the unit of a price or a rate.") { IsJoiner = true },
        new("point", "Comes before the number of a point of the path, counted from 1."),
        new("radius", "Comes before the radius of an arc.") { IsJoiner = true },
        new("right", "The right side, or a turn to the right, looking along the path.") { IsJoiner = true },
        new("start", "The first point of a roadway."),
        new("station", "Comes before a station such as `105+00`, where that would otherwise be a sum."),
        new("step", "Comes before the interval of a range.") { IsJoiner = true },
        new("through", "Comes before a point that an arc passes."),
        new("to", "Comes before the end of a range or an arc.") { IsJoiner = true },
        new("year", "Follows an age or an interval.") { IsJoiner = true },
        new("years", "Follows an age or an interval.") { IsJoiner = true },
    ];

    public static ImmutableArray<UnitSchema> Units => [.. Binding.Units.Names.Select(Describe)];

    public static bool IsJoiner(string text) => Words.Any(word => word.IsJoiner && word.Text == text);

    private static UnitSchema Describe(string unit)
    {
        Dimension dimension = Binding.Units.Find(unit)!.Value.Dimension;
        return new UnitSchema(unit, dimension == Dimension.Fahrenheit ? Dimension.Celsius : dimension);
    }
}
