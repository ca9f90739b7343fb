using RoadNoiseModel.Studies.Design;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Reports;

/// <summary>The first screen of a report: the impacts in each study area, and the verdict on its wall.</summary>
internal static class SummarySection
{
    /// <summary>With more walls than this, the opening counts them and does not name them.</summary>
    private const int MostWallsNamed = 4;

    private const string NoLimit =
        "The policy sets no limit on cost or area, so reasonable rests on the design goal alone.";

    public static void Add(Document document, ReportJob job, ReportFindings findings)
    {
        document.Section("Summary");
        document.Paragraphs(string.Join(' ', Opening(findings)));
        if (!findings.Areas.IsEmpty)
        {
            document.Add(ImpactTable(findings));
        }

        if (findings.Design is { } design)
        {
            document.Add(WallTable(job, findings, design));
        }

        document.Warnings(findings.Warnings);
        if (!job.Scenario.Warnings.IsEmpty)
        {
            // Among them is any rule of the policy that 23 CFR 772 does not allow.
            string count = Words.Count(job.Scenario.Warnings.Length, "warning");
            document.Warnings([$"The model or its policy drew {count}, listed under Input files."]);
        }
    }

    private static IEnumerable<string> Opening(ReportFindings findings)
    {
        ReportCase chosen = findings.Chosen;
        Impact[] judged = [.. chosen.Impacts.Where(impact => impact.Judged is not null)];
        if (judged.Length == 0)
        {
            yield return chosen.Impacts.IsEmpty
                ? "The model has no receptors, so no impact is judged."
                : "No receptor has a level.";
            yield break;
        }

        double impacted = chosen.Impacts.Where(impact => impact.IsImpacted).Sum(impact => impact.Receiver.Dwellings);
        string all = WallWords.Dwellings(chosen.Impacts.Sum(impact => impact.Receiver.Dwellings));
        string inCase = findings.Cases.Length > 1 ? $"In the {chosen.Title} case, traffic" : "Traffic";
        string count = NumberStyle.Count.Text(impacted);
        yield return $"{inCase} noise impacts {count} of {all}{(findings.HasWalls ? " before abatement" : "")}.";

        Impact loudest = judged.MaxBy(impact => (!findings.IsMicrophone(impact.Receiver), impact.Judged))!;
        string level = ReceptorSection.LevelCell(loudest, findings.Policy).Text;
        yield return $"The highest level is {level} dBA, at {loudest.Receiver.Name}.";

        ImmutableArray<JudgedWall> walls = findings.Design?.Judged ?? [];
        if (walls.Length > MostWallsNamed)
        {
            int passing = walls.Count(wall => wall.Verdict.IsReasonable == true);
            yield return $"Of {walls.Length} walls, {passing} {(passing == 1 ? "is" : "are")} feasible and reasonable.";
        }
        else if (!walls.IsEmpty)
        {
            yield return string.Join(' ', walls.Select(wall => $"{WallWords.Sentence(wall)}."));
        }
        else if (impacted > 0)
        {
            yield return "No wall was evaluated.";
        }
    }

    private static DocumentTable ImpactTable(ReportFindings findings)
    {
        var table = new TableMaker<StudyArea>(findings.Areas).Text("Study area", area => area.Name);
        void Dwellings(string heading, Func<Receptor, double> count) =>
            table.Summed(heading, NumberStyle.Count, area => area.Receptors.Sum(count));

        double ImpactedToday(Receptor one) =>
            one.In(findings.Chosen) is { ApproachesToday: true } ? one.Receiver.Dwellings : 0;

        Dwellings("Receptors", one => findings.IsMicrophone(one.Receiver) ? 0 : 1);
        Dwellings("Dwellings", one => one.Receiver.Dwellings);
        if (findings is { Existing: null, HasStatedLevels: true })
        {
            Dwellings($"Impacted: {CaseTitles.Existing}", ImpactedToday);
        }

        foreach (ReportCase one in findings.Cases.Append(findings.WithWalls).OfType<ReportCase>())
        {
            Dwellings(findings.IsPlain ? "Impacted" : $"Impacted: {one.Title}", receptor =>
                findings.IsStatedIn(receptor, one) ? ImpactedToday(receptor) : receptor.ImpactedIn(one)
            );
        }

        if (findings.HasWalls)
        {
            Dwellings("Benefited", one => one.Benefited);
        }

        return table.Build("Impacts", "Impacted dwellings in each study area") with
        {
            Notes = [.. FailedWalls(findings), .. Displaced(findings)],
        };
    }

    /// <summary>
    /// The totals have all the receptors of every case, and the opening only those of the chosen one.
    /// </summary>
    private static IEnumerable<string> Displaced(ReportFindings findings)
    {
        Receptor[] gone =
        [
            .. findings.Areas.SelectMany(area => area.Receptors).Where(one => one.In(findings.Chosen) is null),
        ];
        if (gone.Length > 0)
        {
            string dwellings = WallWords.Dwellings(gone.Sum(one => one.Receiver.Dwellings));
            yield return $"The {findings.Chosen.Title} case lacks {Words.Count(gone.Length, "receptor")} of "
                + $"these, with {dwellings}.";
        }
    }

    /// <summary>A reader could take the levels with the walls for what will be built.</summary>
    public static IEnumerable<string> FailedWalls(ReportFindings findings)
    {
        IEnumerable<JudgedWall> walls = findings.Design?.Judged ?? [];
        string[] failed =
        [
            .. walls.Where(wall => wall.Verdict is { Area: > 0, IsReasonable: false }).Select(wall => wall.Name),
        ];
        if (failed.Length > 0)
        {
            yield return $"The figures with the {findings.WallWord} count {Words.List(failed)} as built, "
                + $"though {(failed.Length == 1 ? "it does" : "they do")} not pass.";
        }
    }

    private static DocumentTable WallTable(ReportJob job, ReportFindings findings, WallDesign design)
    {
        WallRow RowOf(JudgedWall wall) =>
            new(string.Join(", ", findings.Areas.Where(area => area.IsServedBy(wall)).Select(area => area.Name)), wall);

        IEnumerable<WallRow> unserved = findings
            .Areas.Where(area => !design.Judged.Any(area.IsServedBy))
            .Where(area => area.Receptors.Any(one => one.ImpactedIn(findings.Chosen) > 0))
            .Select(area => new WallRow(area.Name, Wall: null));
        LengthUnit unit = job.Unit;
        return new TableMaker<WallRow>([.. design.Judged.Select(RowOf), .. unserved])
            .Text("Study area", row => row.Areas)
            .Text("Wall", row => row.Wall?.Name ?? "None")
            .Number($"Length ({unit.Name})", NumberStyle.Whole, row => row.Verdict?.Length.Metres / unit.Metres)
            .Add(new TableColumn($"Height ({unit.Name})", NumberStyle.Brief), row => new TableCell(
                WallWords.Heights(row.Wall?.Barriers ?? [], unit)
            ))
            .Number($"Area ({unit.Name}²)", NumberStyle.Whole, row => row.Verdict?.Area * unit.FromSquareMetres(1))
            .Number("Cost", job.Money, row => row.Verdict?.Cost)
            .Number("Impacted, benefited", NumberStyle.Count, row => row.Verdict?.BenefitedImpacted)
            .Number("All benefited", NumberStyle.Count, row => row.Verdict?.Benefited)
            .Number("Cost per benefited", job.Money, row => row.Verdict?.Cost / row.Verdict?.Benefited)
            .Add(new TableColumn("Verdict"), row =>
                row.Verdict is { } verdict ? WallWords.VerdictCell(verdict) : new TableCell("Not evaluated")
            )
            .Build("Walls", "The wall for each study area, and the dwellings that it benefits") with
        {
            Notes = findings.Policy is { CostLimit: null, AreaLimit: null } ? [NoLimit] : [],
        };
    }

    private sealed record WallRow(string Areas, JudgedWall? Wall)
    {
        public WallVerdict? Verdict => Wall?.Verdict;
    }
}
