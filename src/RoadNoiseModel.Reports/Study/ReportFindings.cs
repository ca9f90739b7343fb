using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;
using RoadNoiseModel.Studies.Validation;

namespace RoadNoiseModel.Reports;

/// <summary>The design and the levels that the sections of a report draw on.</summary>
/// <param name="Cases">
/// The scenario's, from the existing one to the chosen one, without their proposed walls. Any other that has such a
/// wall drawn is followed by itself with that wall.
/// </param>
/// <param name="Chosen">The last of them.</param>
/// <param name="Existing">Null if today's road is not modeled.</param>
/// <param name="Impacts">The policy, and what casts doubt on the impacts.</param>
/// <param name="Result">Null if the chosen case has no proposed wall to judge.</param>
internal sealed record ReportFindings(
    ImmutableArray<ReportCase> Cases,
    ReportCase Chosen,
    ReportCase? Existing,
    ImpactResult Impacts,
    DesignResult? Result
)
{
    public Policy Policy => Impacts.Policy;

    public WallDesign? Design => Result?.Designs[0];

    /// <summary>Whether any of the judged walls has a height.</summary>
    public bool HasWalls => Design?.Area > 0;

    /// <summary>"wall" or "walls".</summary>
    public string WallWord => Design?.Judged.Count(wall => wall.Verdict.Area > 0) > 1 ? "walls" : "wall";

    /// <summary>The chosen case with those walls built; null if there are none.</summary>
    public ReportCase? WithWalls =>
        field ??= HasWalls
            ? new ReportCase(
                $"{Chosen.Title} with {WallWord}",
                Design!.Built,
                [.. Design.Receivers.Select(one => one.ImpactWith)]
            )
            : null;

    public ImmutableArray<StudyArea> Areas { get; init; } = [];

    /// <summary>
    /// Whether some receiver's existing level is stated or measured, and not that of the existing case.
    /// </summary>
    public bool HasStatedLevels => Chosen.Impacts.Any(impact => StatedLevel(impact) is not null);

    /// <summary>Whether the chosen case has other levels to be compared with.</summary>
    public bool HasIncrease => HasStatedLevels || (Existing is not null && Existing != Chosen);

    /// <summary>Whether it has one set of levels alone, which then needs no title.</summary>
    public bool IsPlain => Cases.Length == 1 && !HasWalls && !HasStatedLevels;

    /// <summary>The names of the receivers at which something was measured.</summary>
    public ImmutableHashSet<string> Measured { get; init; } = [];

    /// <summary>What the scenario's cases and policy leave in doubt.</summary>
    public ImmutableArray<string> Doubts { get; init; } = [];

    /// <summary>Null if nothing was measured.</summary>
    public ValidationResult? Validation { get; init; }

    /// <summary>What casts doubt on the impacts and the verdicts.</summary>
    public IEnumerable<string> Warnings =>
        [
            .. Impacts.Warnings.Union(Result?.Warnings ?? []),
            .. Doubts,
            .. WithoutLevel(),
            .. ValidationSection.Warnings(Validation),
        ];

    /// <summary>As it is judged; null if the receiver's existing level is modeled, or it has none.</summary>
    public double? StatedLevel(Impact? impact) =>
        impact is not null && impact.Existing != Existing?.At(impact.Receiver.Name)?.Outcome.Leq
            ? impact.JudgedExisting
            : null;

    /// <summary>Whether a receptor's stated level stands in for its modeled one in this case.</summary>
    public bool IsStatedIn(Receptor receptor, ReportCase one) =>
        one == Existing && one != Chosen && StatedLevel(receptor.In(Chosen)) is not null;

    /// <summary>Whether it is there only for a reading, and so is neither impacted nor benefited.</summary>
    public bool IsMicrophone(Receiver receiver) => receiver.Dwellings == 0 && Measured.Contains(receiver.Name);

    private IEnumerable<string> WithoutLevel()
    {
        string[] names = [.. Chosen.Impacts.Where(one => one.Judged is null).Select(one => one.Receiver.Name)];
        return names.Length == 0
            ? []
            : [$"There is no level at {ImpactWarnings.Listed(names)}, so no impact is counted there."];
    }
}
