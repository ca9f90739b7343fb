namespace RoadNoiseModel.Language.Schema;

/// <summary>
/// Units that do not multiply with others. A temperature keeps its own scale, because the scales' zeros differ.
/// </summary>
internal enum Scale
{
    None,
    Percent,
    Decibel,
    Celsius,
    Fahrenheit,
    Angle,
}

/// <summary>What a value measures, such as a length or a speed. It decides which units may be written.</summary>
public readonly record struct Dimension
{
    internal Dimension(int lengthPower = 0, int timePower = 0, Scale scale = Scale.None)
    {
        LengthPower = lengthPower;
        TimePower = timePower;
        Scale = scale;
    }

    /// <summary>A plain number.</summary>
    public static Dimension None => default;

    /// <summary>A length, held in metres.</summary>
    public static Dimension Length => new(lengthPower: 1);

    /// <summary>An area, held in square metres.</summary>
    public static Dimension Area => new(lengthPower: 2);

    /// <summary>A speed, held in metres a second.</summary>
    public static Dimension Speed => new(lengthPower: 1, timePower: -1);

    /// <summary>A duration, held in seconds.</summary>
    public static Dimension Time => new(timePower: 1);

    /// <summary>A frequency, held in hertz.</summary>
    public static Dimension Frequency => new(timePower: -1);

    /// <summary>A percentage, held as a fraction.</summary>
    public static Dimension Percent => new(scale: Scale.Percent);

    /// <summary>A level or a difference of levels, held in decibels.</summary>
    public static Dimension Level => new(scale: Scale.Decibel);

    /// <summary>A temperature, held in degrees Celsius.</summary>
    public static Dimension Celsius => new(scale: Scale.Celsius);

    /// <summary>An angle, held in degrees.</summary>
    public static Dimension Angle => new(scale: Scale.Angle);

    /// <summary>The dimension in words, as a message gives it: "a length".</summary>
    public string Description =>
        this switch
        {
            { Scale: Scale.Percent } => "a percentage",
            { Scale: Scale.Decibel } => "a level in dB",
            { Scale: Scale.Celsius } => "a temperature in C",
            { Scale: Scale.Fahrenheit } => "a temperature in F",
            { Scale: Scale.Angle } => "an angle",
            { LengthPower: 0, TimePower: 0 } => "a plain number",
            { LengthPower: 1, TimePower: 0 } => "a length",
            { LengthPower: 2, TimePower: 0 } => "an area",
            { LengthPower: 1, TimePower: -1 } => "a speed",
            { LengthPower: 0, TimePower: 1 } => "a duration",
            { LengthPower: 0, TimePower: -1 } => "a frequency",
            _ => "a mix of units",
        };

    internal static Dimension Fahrenheit => new(scale: Scale.Fahrenheit);

    internal int LengthPower { get; init; }

    internal int TimePower { get; init; }

    internal Scale Scale { get; init; }

    internal void Deconstruct(out int lengthPower, out int timePower, out Scale scale)
    {
        lengthPower = LengthPower;
        timePower = TimePower;
        scale = Scale;
    }
}
