using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;
using RoadNoiseModel.Studies.Design;
using static System.FormattableString;

namespace RoadNoiseModel.Reports;

/// <summary>The section of a report that says how this run was made. It names only what the run has.</summary>
internal static class MethodSection
{
    private const double Percent = 100;

    /// <summary>Decibels. No map is said to be exact.</summary>
    private const double LeastStatedError = 0.1;

    public static void Add(Document document, ReportJob job, ReportFindings findings, SitePlan plan)
    {
        document.Section("Method");
        document.Subsection("Model");
        var site = new SiteDescription(findings.Chosen, job);
        document.Paragraphs(
            $"Levels are A-weighted hourly Leq, predicted with RoadNoiseModel {Document.Version}. {site.Sources()}",
            $"{site.Propagation()} {PrecisionOf(job.Options.Prediction.Precision)}",
            $"{WeatherOf(job.Weather)} A Federal-aid project must use TNM, or a model that FHWA has found "
                + "consistent with it, and FHWA has made no such finding for this one."
        );
        Fact[] settings = site.Settings();
        document.Add(new Facts([.. settings, new Fact("Coordinates", job.Scenario.Where.Crs?.Name ?? "Local")]));
        document.Paragraphs(findings.Cases.SelectMany(other => Differences(other, settings, job)));

        document.Subsection("Impacts");
        document.Paragraphs(string.Join(' ', Impacts(findings)));
        if (findings.Result is { } result)
        {
            document.Subsection("Abatement");
            document.Paragraphs(string.Join(' ', Tests(result.Policy, job)), string.Join(' ', Limits(result, job)));
        }

        if (plan.Maps is not null)
        {
            document.Subsection("Contours");
            document.Paragraphs(string.Join(' ', Contours(plan, findings, job.Unit)));
        }
    }

    private static string WeatherOf(JudgedWeather weather)
    {
        if (weather.IsUsed)
        {
            return "Wind and temperature gradients bend the sound, and turbulence scatters it. Federal practice takes "
                + "the air to be still, so these levels do not follow it.";
        }

        return "The air is taken to be still and of one temperature. Wind and inversions can change distant or "
            + "screened levels by several decibels."
            + (weather.IsLeftOut ? $" {JudgedWeather.LeftOut}" : "");
    }

    private static string PrecisionOf(Precision precision) =>
        precision switch
        {
            Precision.Exhaustive => "The precision is exhaustive: every lane and reflection is traced.",
            Precision.Fine =>
                "The precision is fine: faint paths are sampled, to well within 0.1 dB of tracing them all.",
            _ => "The precision is normal: faint paths are sampled, to about 0.1 dB of tracing them all.",
        };

    private static IEnumerable<string> Differences(ReportCase other, Fact[] ofChosen, ReportJob job)
    {
        string[] differing =
        [
            .. new SiteDescription(other, job).Settings().Except(ofChosen).Select(fact => $"{fact.Name}: {fact.Text}"),
        ];
        bool isSilent = other.Impacts.All(impact => impact.Judged is null);
        return differing.Length == 0 || other.HasProposedWalls || isSilent
            ? []
            : [$"The {other.Title} case differs. {string.Join(". ", differing)}."];
    }

    private static IEnumerable<string> Impacts(ReportFindings findings)
    {
        Policy policy = findings.Policy;
        bool hasOwn = findings.Chosen.Site.Receivers.Any(receiver => receiver.Criterion is not null);
        string orStated = findings.HasStatedLevels ? ", or over its stated level where it has one" : "";
        string today = findings.Existing is { } existing
            ? $"the {existing.Title} case{orStated}"
            : "its stated existing level";
        yield return "Each receptor has the criterion of its activity category in 23 CFR 772, Table 1"
            + (hasOwn ? ", unless the model gives it one of its own." : ".");
        yield return Invariant($"It is impacted if its level comes within {policy.Approach} dB of that or exceeds it.");
        bool testsIncrease = findings.HasIncrease || (findings.Existing is not null && findings.Cases.Length > 1);
        yield return testsIncrease
            ? Invariant(
                $"It is also impacted if its level rises by {policy.SubstantialIncrease} dB or more over {today}."
            )
            : "There is no other existing level to compare with, so a substantial increase is not tested.";
        yield return ImpactResults.RoundingRule(policy);
        yield return ImpactResults.HourRule(findings.Cases.SelectMany(one => one.Impacts), "receptor");

        string[] reductions =
        [
            .. findings
                .Chosen.Site.Receivers.Where(receiver => receiver.Category == ActivityCategory.D)
                .Select(receiver => receiver.IndoorReduction)
                .Distinct()
                .Order()
                .Select(NumberStyle.Brief.Text),
        ];
        if (reductions.Length > 0)
        {
            yield return $"In category D the building takes {string.Join(" or ", reductions)} dB from the "
                + "level outside.";
        }
    }

    private static IEnumerable<string> Tests(Policy policy, ReportJob job)
    {
        static string Share(DwellingShare? share) =>
            share is null
                ? ""
                : $", and at least {NumberStyle.Brief.Text(Percent * share.Fraction)} % of the "
                    + $"{VerdictTables.GroupOf(share)}";

        yield return Invariant($"A dwelling is benefited if a wall lowers its level by {policy.Benefit} dB or more.");
        yield return $"A wall is feasible if it benefits at least {WallWords.Dwellings(policy.LeastBenefited)} "
            + $"that would be impacted{Share(policy.FeasibleShare)}.";
        yield return Invariant($"To be reasonable it must also reach the design goal of {policy.DesignGoal} dB ")
            + $"for at least {WallWords.Dwellings(policy.LeastAtGoal)}{Share(policy.GoalShare)}.";
        if (policy.CostLimit is double cost)
        {
            yield return $"It may cost no more than {job.Money.Text(cost)} for each benefited dwelling.";
        }

        if (policy.AreaLimit is double area)
        {
            yield return $"It may have no more than {NumberStyle.Whole.Text(job.Unit.FromSquareMetres(area))} "
                + $"{job.Unit.Name}² of face for each benefited dwelling.";
        }

        if (policy is { CostLimit: null, AreaLimit: null })
        {
            yield return "The policy sets no limit on cost or area, so that is all that reasonable means here.";
        }
    }

    private static IEnumerable<string> Limits(DesignResult result, ReportJob job)
    {
        DesignOptions options = result.Options;
        LengthUnit unit = job.Unit;
        string Shown(Length length) => $"{NumberStyle.Brief.Text(unit.FromMetres(length.Metres))} {unit.Name}";

        NumberStyle price = job.Money with { Decimals = 2 };
        string[] prices =
        [
            .. result
                .Designs[0]
                .Walls.Select(wall => wall.PricePerSquareMetre / unit.FromSquareMetres(1))
                .OfType<double>()
                .Select(price.Text)
                .Distinct(),
        ];
        if (prices.Length > 0)
        {
            yield return $"Walls are priced at {Words.List(prices)} per {unit.Name}².";
        }

        if (options.Barrier is { } only)
        {
            yield return $"Only {only} was asked for.";
        }

        if (options.Margin > 0)
        {
            yield return Invariant(
                $"A margin of {options.Margin} dB more insertion loss was asked for; the counts and verdicts "
            ) + Invariant($"are by the policy itself.");
        }

        if (options.ChecksOnly)
        {
            yield return "The walls were checked as drawn, and no heights were chosen.";
            yield break;
        }

        string segments = options.MaxSegmentLength is { } longest ? $", of {Shown(longest)} at most," : "";
        string step = options.MaxStep is { } most
            ? Shown(most)
            : $"{Shown(Length.FromFeet(4))}, or one interval of its heights if that is more";
        yield return $"Each segment{segments} was given one of its wall's heights, or none.";
        yield return $"A run at one height is at least {Shown(options.MinRun)} long, and the top steps by no "
            + $"more than {step}.";
        yield return options.AllowsGaps ? "A wall may have gaps." : "A wall has no gaps.";
        if (options.HidesTruckStacks)
        {
            yield return "What is built must hide the trucks' stacks from the impacted receptors.";
        }

        if (options.Budget is double budget)
        {
            string amount = result.IsPriced
                ? job.Money.Text(budget)
                : $"{NumberStyle.Whole.Text(unit.FromSquareMetres(budget))} {unit.Name}²";
            yield return $"The budget for all walls is {amount}.";
        }

        yield return "The chosen design was then checked by a full prediction.";
    }

    private static IEnumerable<string> Contours(SitePlan plan, ReportFindings findings, LengthUnit unit)
    {
        yield return $"Contours come from a grid of {NumberStyle.Brief.Text(unit.FromMetres(plan.Maps!.Cell))} "
            + $"{unit.Name}.";
        yield return "They are interpolated from points that are traced more roughly than the receptors.";
        if (plan.Maps.Accuracy is double accuracy)
        {
            yield return "In checks near the receptors, 95 % of its levels were within "
                + $"{NumberStyle.Tenths.Text(Math.Max(LeastStatedError, accuracy))} dB of a direct calculation.";
        }

        if (findings.Cases.Any(one => one.Hours.Any(hour => hour is not null)))
        {
            yield return "Each case is mapped in the hour in which most of its receptors are judged.";
        }

        if (plan.Typical is { Threshold: double threshold } typical)
        {
            string drawn = $"{NumberStyle.Count.Text(threshold)} dBA";
            string name = PlanContours.LevelName(typical);
            yield return $"The impact level of {name} is that of the commonest criterion, "
                + $"{NumberStyle.Count.Text(typical.Criterion!.Value)} dBA.";
            if (drawn != name)
            {
                yield return $"Its line is drawn at {drawn}, the least level that rounds to an impact.";
            }
        }
    }
}
