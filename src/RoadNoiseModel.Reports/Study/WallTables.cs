using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Design;

namespace RoadNoiseModel.Reports;

/// <summary>The tables of a report on one wall.</summary>
internal static class WallTables
{
    private const double Percent = 100;

    public static DocumentTable Tests(JudgedWall wall, ReportJob job)
    {
        static TableCell Result(bool? passes) =>
            passes is bool known
                ? new TableCell(known ? "Pass" : "Fail") { Mark = known ? CellMark.Favorable : CellMark.Adverse }
                : new TableCell("Not judged");

        return new TableMaker<PolicyTest>(wall.Verdict.Tests)
            .Text("For", test => test.IsOfFeasibility ? "Feasibility" : "Reasonableness")
            .Text("Test", test =>
                Words.Capitalized(VerdictTables.NameOf(test.Kind, job.Scenario.Policy, $"{job.Unit.Name}²"))
            )
            .Add(new TableColumn("Limit", NumberStyle.Count), test => Value(test, test.Limit, job))
            .Add(new TableColumn("Found", NumberStyle.Count), test => Value(test, test.Found, job))
            .Add(new TableColumn("Result"), test => Result(test.Passes))
            .Build($"{wall.Name} tests", $"{wall.Name}, test by test");
    }

    public static DocumentTable Uniform(JudgedWall wall, ReportJob job)
    {
        Policy policy = job.Scenario.Policy;
        TableMaker<UniformWall> table = new TableMaker<UniformWall>(wall.UniformHeights)
            .Number($"Height ({job.Unit.Name})", NumberStyle.Brief, row => job.Unit.FromMetres(row.Height.Metres))
            .Add(new TableColumn("Best loss (dB)", NumberStyle.Tenths), row =>
                TableCell.Judged(row.Verdict.BestInsertionLoss, NumberStyle.Tenths, shown =>
                    (shown >= policy.Benefit, shown >= policy.DesignGoal)
                )
            );
        return table
            .Verdict(row => row.Verdict, job)
            .Build($"{wall.Name} heights", $"{wall.Name} at each uniform height, over its whole length");
    }

    /// <summary>What a wall gives each of its receptors in still air, and in some weather.</summary>
    public static DocumentTable InWeather(string name, AbatementInWeather[] rows, Policy policy, bool isDownwind)
    {
        TableCell Loss(Abatement one) =>
            TableCell.Judged(one.InsertionLoss, NumberStyle.Tenths, shown => shown >= policy.Benefit);

        string where = isDownwind ? "downwind" : "in the stated weather";
        return new TableMaker<AbatementInWeather>(rows)
            .Text("Receptor", row => row.Receiver.Name)
            .Number("With wall, still air (dBA)", NumberStyle.Tenths, row => row.InStillAir.With.Leq)
            .Add(new TableColumn("Loss, still air (dB)", NumberStyle.Tenths), row => Loss(row.InStillAir))
            .Number($"No wall, {where} (dBA)", NumberStyle.Tenths, row => row.InWeather.Without.Outcome.Leq)
            .Number($"With wall, {where} (dBA)", NumberStyle.Tenths, row => row.InWeather.With.Leq)
            .Add(new TableColumn($"Loss, {where} (dB)", NumberStyle.Tenths), row => Loss(row.InWeather))
            .Build($"{name} {(isDownwind ? "downwind" : "in weather")}", $"What {name} still gives {where}");
    }

    /// <summary>The columns that sum a verdict up. Counts are of dwellings.</summary>
    public static TableMaker<T> Verdict<T>(this TableMaker<T> table, Func<T, WallVerdict> verdictOf, ReportJob job)
    {
        LengthUnit unit = job.Unit;
        bool limitsArea = job.Scenario.Policy.AreaLimit is not null;
        double AreaOf(T row) => unit.FromSquareMetres(verdictOf(row).Area);

        return table
            .Number("Impacted, benefited", NumberStyle.Count, row => verdictOf(row).BenefitedImpacted)
            .Number("All benefited", NumberStyle.Count, row => verdictOf(row).Benefited)
            .Number("At goal", NumberStyle.Count, row => verdictOf(row).AtGoal)
            .Number($"Area ({unit.Name}²)", NumberStyle.Whole, row => AreaOf(row))
            .Number($"Area per benefited ({unit.Name}²)", NumberStyle.Whole, row =>
                limitsArea ? AreaOf(row) / verdictOf(row).Benefited : null
            )
            .Number("Cost", job.Money, row => verdictOf(row).Cost)
            .Number("Cost per benefited", job.Money, row => verdictOf(row).Cost / verdictOf(row).Benefited)
            .Add(new TableColumn("Verdict"), row => WallWords.VerdictCell(verdictOf(row)));
    }

    /// <summary>A row for each run of one height. The barriers must have their elevations.</summary>
    public static DocumentTable Runs(string name, NoiseBarrier[] barriers, ReportJob job)
    {
        LengthUnit unit = job.Unit;
        double Shown(double metres) => unit.FromMetres(metres);

        return new TableMaker<Run>(barriers.SelectMany(RunsOf))
            .Text("Barrier", run => barriers.Length > 1 ? run.Part.Name : null)
            .Number($"From ({unit.Name})", NumberStyle.Whole, run => Shown(run.From))
            .Number($"To ({unit.Name})", NumberStyle.Whole, run => Shown(run.To))
            .Text($"Start station, offset ({unit.Name})", run => job.Lettered(run.Wall, run.Part.Path[0]))
            .Text($"End station, offset ({unit.Name})", run => job.Lettered(run.Wall, run.Part.Path[^1]))
            .Number($"Length ({unit.Name})", NumberStyle.Whole, run => Shown(run.To - run.From))
            .Add(new TableColumn($"Height ({unit.Name})", NumberStyle.Brief), run => HeightCell(run.Part, unit))
            .Number($"Top at start ({unit.Name})", NumberStyle.Tenths, run => Shown(TopAt(run.Part, 0)))
            .Number($"Top at end ({unit.Name})", NumberStyle.Tenths, run =>
                Shown(TopAt(run.Part, run.Part.Path.Length - 1))
            )
            .Build($"{name} runs", $"{name}: each run of one height, by distance along its line");
    }

    private static TableCell HeightCell(NoiseBarrier part, LengthUnit unit) =>
        part.PointHeights.IsEmpty
            ? TableCell.Of(unit.FromMetres(part.Height.Metres), NumberStyle.Brief)
            : new TableCell(WallWords.Heights([part], unit));

    private static double TopAt(NoiseBarrier part, int point) => part.Path[point].Z!.Value + part.MetresAt(point);

    private static IEnumerable<Run> RunsOf(NoiseBarrier wall)
    {
        double from = 0;
        foreach (NoiseBarrier part in wall.Unstepped())
        {
            double to = from + Polyline.Stations([.. part.Path.Select(point => point.Plan)])[^1];
            if (part.FaceArea > 0)
            {
                yield return new Run(wall, part, from, to);
            }

            from = to;
        }
    }

    private static TableCell Value(PolicyTest test, double? value, ReportJob job)
    {
        (double scale, NumberStyle style) = test.Kind switch
        {
            PolicyTestKind.FeasibleShare or PolicyTestKind.GoalShare => (Percent, NumberStyle.Brief),
            PolicyTestKind.Area => (job.Unit.FromSquareMetres(1), NumberStyle.Whole),
            PolicyTestKind.Cost => (1, job.Money),
            _ => (1, NumberStyle.Count),
        };

        // A value that fails by a hair must not look equal to its limit.
        bool isFailure = test.Passes == false && value != test.Limit;
        return TableCell.Judged(scale * value, style, shown => isFailure && shown == style.Round(scale * test.Limit));
    }

    /// <summary>A part of a wall, and the meters along the wall at which it starts and ends.</summary>
    private sealed record Run(NoiseBarrier Wall, NoiseBarrier Part, double From, double To);
}
