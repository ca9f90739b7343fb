using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Reports;

/// <summary>
/// How a kind of receiver is marked. Kinds differ in shape as well as color, for black and white print.
/// </summary>
internal sealed record MarkKind(string Name, Symbol Symbol, string Color)
{
    public static MarkKind Impacted { get; } = new("Impacted", Symbol.Triangle, "#e31a1c");

    public static MarkKind ImpactedOnly { get; } = Impacted with { Name = "Impacted, not benefited" };

    public static MarkKind Both { get; } = new("Impacted and benefited", Symbol.Square, "#1565c0");

    public static MarkKind BenefitedOnly { get; } = new("Benefited, not impacted", Symbol.Diamond, "#5fd38d");

    public static MarkKind NotImpacted { get; } = new("Not impacted", Symbol.Circle, Paint.White);

    public static MarkKind Neither { get; } = NotImpacted with { Name = "Neither" };

    public static MarkKind Microphone { get; } = new("Measurement site", Symbol.Circle, "#000000");

    public static MarkKind NoLevel { get; } = new("No level", Symbol.Circle, "#8a8a8a");

    /// <summary>In the order of a legend, which is also that in which they get their labels.</summary>
    public static ImmutableArray<MarkKind> All { get; } =
    [Impacted, ImpactedOnly, Both, BenefitedOnly, NotImpacted, Neither, Microphone, NoLevel];

    public Paint Paint =>
        new()
        {
            Fill = Color,
            Stroke = "#000000",
            Width = 0.5,
        };

    public static IEnumerable<LegendEntry> Legend(IEnumerable<MarkKind> used) =>
        All.Intersect(used).Select(kind => LegendEntry.Of(kind.Name, kind.Symbol, ReceptorMark.Radius, kind.Paint));
}

/// <summary>A receiver as a figure shows it.</summary>
/// <param name="Impact">Its level and impact in the figure's case.</param>
/// <param name="Kind">Its marker.</param>
/// <param name="Summary">Its result in words.</param>
internal sealed record ReceptorMark(Impact Impact, MarkKind Kind, string Summary)
{
    /// <summary>Points.</summary>
    public const double Radius = 2.3;

    /// <summary>Points from its center that a label keeps clear of, whatever its shape.</summary>
    public const double Clearance = 2.8;

    /// <summary>Points; the smallest type that reads well in print.</summary>
    public const double LabelSize = 6.5;

    public string Name => Impact.Receiver.Name;

    public static ReceptorMark Of(Impact impact)
    {
        if (impact.Judged is null)
        {
            return new ReceptorMark(impact, MarkKind.NoLevel, $"no level: {impact.Outcome.Reason}");
        }

        string verdict = impact.IsImpacted ? $"impacted ({impact.Description})" : "not impacted";
        return new ReceptorMark(
            impact,
            impact.IsImpacted ? MarkKind.Impacted : MarkKind.NotImpacted,
            $"{Level(impact)}; {verdict}"
        );
    }

    /// <summary>It is marked as impacted if it is so without the walls, which is what they are built for.</summary>
    public static ReceptorMark Of(Abatement abatement)
    {
        if (abatement.InsertionLoss is null)
        {
            return Of(abatement.ImpactWith);
        }

        MarkKind kind = (abatement.Without.IsImpacted, abatement.IsBenefited) switch
        {
            (true, true) => MarkKind.Both,
            (true, false) => MarkKind.ImpactedOnly,
            (false, true) => MarkKind.BenefitedOnly,
            _ => MarkKind.Neither,
        };
        string before = Of(abatement.Without).Summary;
        string benefit = abatement.IsBenefited ? "benefited" : "not benefited";
        return new ReceptorMark(
            abatement.ImpactWith,
            kind,
            $"{Level(abatement.ImpactWith)}; {benefit}. Without the wall: {before}"
        );
    }

    /// <summary>The mark of a place where a reading was taken, and nobody lives.</summary>
    public ReceptorMark AsMicrophone() =>
        Impact.Judged is null
            ? this
            : new ReceptorMark(Impact, MarkKind.Microphone, $"{Level(Impact)}; a measurement site");

    private static string Level(Impact impact) =>
        $"{ReceptorSection.LevelCell(impact, impact.Policy).Text} dBA"
        + (impact.Receiver.Category == Sites.ActivityCategory.D ? " indoors" : "");
}
