using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Formats.Gis;

/// <summary>The unit that a drawing's header states in $INSUNITS.</summary>
/// <param name="Name">In the plural.</param>
/// <param name="Metres">Its length.</param>
internal sealed record DxfUnit(string Name, double Metres)
{
    /// <summary>The part by which two units may differ and be one: drawings in survey feet mostly state feet.</summary>
    private const double SameUnit = 1e-5;

    private const double Foot = Length.MetresPerFoot;
    private const double SurveyFoot = 1200.0 / 3937;

    /// <summary>Null for a drawing without a unit, and for units such as microns, in which no site is drawn.</summary>
    public static DxfUnit? Of(int code) =>
        code switch
        {
            1 => new("inches", Foot / 12),
            2 => new("feet", Foot),
            3 => new("miles", 5280 * Foot),
            4 => new("millimeters", 0.001),
            5 => new("centimeters", 0.01),
            6 => new("meters", 1),
            7 => new("kilometers", 1000),
            10 => new("yards", 3 * Foot),
            14 => new("decimeters", 0.1),
            21 => new("US survey feet", SurveyFoot),
            22 => new("US survey inches", SurveyFoot / 12),
            23 => new("US survey yards", 3 * SurveyFoot),
            24 => new("US survey miles", 5280 * SurveyFoot),
            _ => null,
        };

    /// <summary>A warning if the drawing is read in another unit, of so many metres; otherwise null.</summary>
    public string? DoubtIfReadIn(double metres)
    {
        if (IsAbout(Metres, metres))
        {
            return null;
        }

        string used =
            IsAbout(metres, Foot) ? "feet"
            : IsAbout(metres, 1) ? "meters"
            : "another unit";
        string advice =
            IsAbout(Metres, Foot) || IsAbout(Metres, 1)
                ? "state which is right with 'xy_units'"
                : "if that is right, state it with 'xy_units', and if not, scale the drawing";
        return $"its unit is set to {Name}, but it is read in {used}; {advice}";
    }

    private static bool IsAbout(double one, double other) => Math.Abs((one / other) - 1) < SameUnit;
}
