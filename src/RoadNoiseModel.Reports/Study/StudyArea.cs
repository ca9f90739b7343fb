using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Reports;

/// <summary>One receiver of a report, in whichever cases have it.</summary>
/// <param name="Receiver">As the chosen case has it, or else as the last case that does.</param>
/// <param name="Abatement">What the judged walls do for it; null if there are none, or it is not in their case.</param>
internal sealed record Receptor(Receiver Receiver, Abatement? Abatement)
{
    public Impact? In(ReportCase one) => one.At(Receiver.Name);

    /// <summary>Its dwellings in a case if they are impacted there, and otherwise none.</summary>
    public double ImpactedIn(ReportCase one) => In(one) is { IsImpacted: true } impact ? impact.Receiver.Dwellings : 0;

    public double Benefited => Abatement is { IsBenefited: true } ? Receiver.Dwellings : 0;
}

/// <summary>
/// Receivers that are counted together: those with one <c>area</c>. The others are grouped by the wall that they
/// count for, and what is left makes a last group.
/// </summary>
internal sealed record StudyArea(string Name, ImmutableArray<Receptor> Receptors)
{
    public static ImmutableArray<StudyArea> Of(ReportFindings findings)
    {
        Dictionary<string, Abatement> abatements = findings.Design?.Receivers.ToDictionary(one =>
            one.Without.Receiver.Name
        ) ?? [];
        Receptor[] receptors =
        [
            .. findings
                .Cases.Reverse()
                .SelectMany(one => one.Site.Receivers)
                .DistinctBy(receiver => receiver.Name)
                .Select(receiver => new Receptor(receiver, abatements.GetValueOrDefault(receiver.Name))),
        ];
        string rest = receptors.Any(one => GroupOf(one) is not null) ? "Other receptors" : "All receptors";
        return
        [
            .. receptors
                .GroupBy(GroupOf, StringComparer.OrdinalIgnoreCase)
                .OrderBy(group => group.Key is null)
                .Select(group => new StudyArea(group.Key ?? rest, [.. group])),
        ];
    }

    /// <summary>Whether a wall is meant for it, or some of its receivers count for that wall.</summary>
    public bool IsServedBy(JudgedWall wall) =>
        wall.Areas.Contains(Name, StringComparer.OrdinalIgnoreCase)
        || Receptors.Any(one => one.Abatement?.Wall == wall.Name);

    private static string? GroupOf(Receptor receptor) =>
        receptor.Receiver.Area ?? (receptor.Abatement?.Wall is { } wall ? $"Behind {wall}" : null);
}
