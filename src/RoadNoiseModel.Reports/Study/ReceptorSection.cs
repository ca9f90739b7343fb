using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>
/// The standard table of a noise study: a row for each receptor, with its levels, impact and benefit.
/// </summary>
internal static class ReceptorSection
{
    public static void Add(Document document, ReportJob job, ReportFindings findings)
    {
        if (findings.Areas.IsEmpty)
        {
            return;
        }

        bool hasHeadings = findings.Areas is not [{ Receptors: [{ Receiver.Area: null }, ..] }];
        var table = new TableMaker<Receptor>([
            .. findings.Areas.Select(area => new ItemGroup<Receptor>(hasHeadings ? area.Name : null, area.Receptors)),
        ]);
        table
            .Text("Receptor", one => one.Receiver.Name)
            .Text("Address", one => one.Receiver.Address)
            .Text($"Station, offset ({job.Unit.Name})", one => job.Lettered(one.Receiver, one.Receiver.Position))
            .Text("Category", one => one.Receiver.Category.ToString())
            .Summed("Dwellings", NumberStyle.Count, one => one.Receiver.Dwellings)
            .Text("First row", one => one.Receiver.IsFirstRow ? "Yes" : null)
            .Number("Criterion (dBA)", NumberStyle.Count, one => AnyImpact(one, findings).Criterion);
        AddLevels(table, findings);
        AddImpact(table, findings);
        if (findings.WithWalls is { } walled)
        {
            AddAbatement(table, findings, walled);
        }

        table.Text("Hour", one => one.In(findings.Chosen)?.Outcome.Hour is int hour ? Columns.HourName(hour) : null);
        table.Text("Remark", one => Remark(one, findings));
        document.Section("Levels and impacts");
        document.Add(
            table.Build(
                "Receptors",
                findings.HasWalls
                    ? "Hourly Leq, impact and benefit at each receptor"
                    : "Hourly Leq and impact at each receptor"
            ) with
            {
                IsWide =
                    !job.Stationing.IsEmpty
                    || findings.Chosen.Site.Receivers.Any(receiver => receiver.Address is not null),
                Notes = [.. Notes(findings)],
            }
        );
    }

    /// <summary>The level as it is judged, marked if it is an impact.</summary>
    public static TableCell LevelCell(Impact? impact, Policy policy) =>
        LevelCell(impact?.Judged, impact?.Criterion, policy).Marked(CellMark.Adverse, impact is { IsImpacted: true });

    private static TableCell LevelCell(Receptor receptor, ReportCase shown, ReportFindings findings) =>
        LevelCell(receptor.In(shown), findings.Policy)
            .Marked(CellMark.None, findings.IsMicrophone(receptor.Receiver) || findings.IsStatedIn(receptor, shown));

    private static TableCell LevelCell(double? level, double? criterion, Policy policy) =>
        TableCell.Judged(level, StyleOf(policy), shown => (shown >= criterion - policy.Approach, shown >= criterion));

    /// <summary>A level that is judged unrounded is shown to a tenth.</summary>
    private static NumberStyle StyleOf(Policy policy) => new(policy.Decimals ?? 1);

    private static Impact AnyImpact(Receptor receptor, ReportFindings findings) =>
        findings.Cases.Select(receptor.In).OfType<Impact>().Last();

    private static TableCell Dwellings(IEnumerable<Receptor> receptors, Func<Receptor, double> count) =>
        TableCell.Of(receptors.Sum(count), NumberStyle.Count);

    private static void AddLevels(TableMaker<Receptor> table, ReportFindings findings)
    {
        TableCell Stated(Impact? impact) =>
            findings.StatedLevel(impact) is double level
                ? LevelCell(level, impact!.Criterion, findings.Policy).Marked(CellMark.Adverse, impact.ApproachesToday)
                : TableCell.Empty;

        string stated = findings.Existing is null ? CaseTitles.Existing : "Stated existing";
        table.Add(new TableColumn($"{stated} (dBA)", StyleOf(findings.Policy)), one => Stated(one.In(findings.Chosen)));
        foreach (ReportCase shown in findings.Cases)
        {
            table.Add(
                new TableColumn($"{(findings.IsPlain ? "Leq" : shown.Title)} (dBA)", StyleOf(findings.Policy)),
                one => LevelCell(one, shown, findings)
            );
        }
    }

    private static void AddImpact(TableMaker<Receptor> table, ReportFindings findings)
    {
        ReportCase chosen = findings.Chosen;
        NumberStyle style = StyleOf(findings.Policy) with { IsSigned = true };
        TableCell Increase(Impact? impact) =>
            TableCell
                .Judged(impact?.Increase, style, shown => shown >= findings.Policy.SubstantialIncrease)
                .Marked(CellMark.Adverse, impact is { IsSubstantial: true });

        if (findings.HasIncrease)
        {
            table.Add(new TableColumn("Increase (dB)", style), one => Increase(one.In(chosen)));
        }

        table.Add(
            new TableColumn("Impact"),
            one => findings.IsMicrophone(one.Receiver) ? new TableCell("Measurement site") : ImpactCell(one.In(chosen)),
            some => new TableCell($"{Dwellings(some, one => one.ImpactedIn(chosen)).Text} impacted")
        );
    }

    private static TableCell ImpactCell(Impact? impact) =>
        new TableCell(Words.Capitalized(impact?.Description ?? "")).Marked(
            CellMark.Adverse,
            impact is { IsImpacted: true }
        );

    private static void AddAbatement(TableMaker<Receptor> table, ReportFindings findings, ReportCase walled)
    {
        Policy policy = findings.Policy;
        table
            .Add(new TableColumn("With wall (dBA)", StyleOf(policy)), one => LevelCell(one, walled, findings))
            .Add(new TableColumn("Insertion loss (dB)", NumberStyle.Tenths), one =>
                TableCell.Judged(one.Abatement?.InsertionLoss, NumberStyle.Tenths, shown =>
                    (shown >= policy.Benefit, shown >= policy.DesignGoal)
                )
            )
            .Add(
                new TableColumn("Benefited"),
                one => findings.IsMicrophone(one.Receiver) ? TableCell.Empty : BenefitCell(one.Abatement),
                some => new TableCell($"{Dwellings(some, one => one.Benefited).Text} benefited")
            );
    }

    private static TableCell BenefitCell(Abatement? abatement) =>
        abatement switch
        {
            { MeetsGoal: true } => new TableCell("Yes, at goal") { Mark = CellMark.Favorable },
            { IsBenefited: true } => new TableCell("Yes") { Mark = CellMark.Favorable },
            { InsertionLoss: not null, Without.Criterion: null } => new TableCell("No criterion"),
            { InsertionLoss: not null } => new TableCell("No"),
            _ => TableCell.Empty,
        };

    private static string Remark(Receptor receptor, ReportFindings findings)
    {
        IEnumerable<string> gaps = findings
            .Cases.Where(one => receptor.In(one)?.Judged is null)
            .GroupBy(one => receptor.In(one)?.Outcome.Reason ?? "not in the case", one => one.Title)
            .Select(same =>
                findings.Cases.Length > 1 ? $"{Words.List([.. same])}: {same.Key}" : Words.Capitalized(same.Key)
            );
        return string.Join("; ", gaps);
    }

    private static IEnumerable<string> Notes(ReportFindings findings)
    {
        Policy policy = findings.Policy;
        string ofCase =
            findings.Cases.Length > 1
                ? $" The increase and the impact are those of the {findings.Chosen.Title} case."
                : "";
        string increase = findings.HasIncrease
            ? Invariant($", or at least {policy.SubstantialIncrease} dB over the existing level")
            : "";
        yield return Invariant($"A marked level is an impact: it is within {policy.Approach} dB of its criterion ")
            + $"or above it{increase}.{ofCase} Totals count dwellings.";
        if (findings.Existing is not null && findings.HasStatedLevels)
        {
            yield return "Where a receptor has a stated existing level, that decides its existing impact and "
                + "its increase.";
        }

        if (findings.Chosen.Site.Receivers.Any(receiver => receiver.Category == ActivityCategory.D))
        {
            yield return "Levels in category D are indoors.";
        }

        if (findings.HasWalls)
        {
            yield return Invariant($"A benefit is an insertion loss of {policy.Benefit} dB, and the design goal is ")
                + Invariant($"{policy.DesignGoal} dB. ")
                + "The loss is taken between unrounded levels, and has more decimals where it just misses either.";
        }

        if (findings.Design?.Judged.Count(wall => wall.Verdict.Area > 0) > 1)
        {
            yield return "These losses are with all the walls built. Each wall's verdict is on that wall alone.";
        }

        foreach (string note in SummarySection.FailedWalls(findings))
        {
            yield return note;
        }
    }
}
