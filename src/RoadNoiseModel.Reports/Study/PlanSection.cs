using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Reports;

/// <summary>
/// The section of a report that shows each case from above, and each study area with its receptors named.
/// </summary>
internal static class PlanSection
{
    /// <summary>The most sheets of study areas, unless there are more areas. More would bury the report.</summary>
    private const int MostSheets = 16;

    public static void Add(Document document, ReportJob job, ReportFindings findings, SitePlan plan)
    {
        // The plans of all the cases show the same photograph.
        Dictionary<PhotoSize, byte[]?> photos = [];
        byte[]? PhotoOf(Box view, int pixels)
        {
            var size = new PhotoSize(view, pixels);
            if (!photos.TryGetValue(size, out byte[]? jpeg))
            {
                jpeg = plan.Photos?.Jpeg(view, pixels, job.Cancellation);
                photos.Add(size, jpeg);
            }

            return jpeg;
        }

        document.Section("Plan");
        document.Add(
            new ScreenPart(() =>
                new ScreenPlan(plan, job.Unit).Html(
                    (view, pixels) => plan.Photos?.Jpeg(view, pixels, CancellationToken.None)
                )
            )
        );
        document.Warnings(plan.Warnings);

        PlanCase last = plan.Cases[^1];
        bool isCrowded = Whole(last, plan, job).Unlabeled > 0;
        string InCase(string subject, PlanCase one) => plan.Cases.Length > 1 ? $"{subject}: {one.Title}" : subject;

        foreach (PlanCase one in plan.Cases)
        {
            PlanSheet whole = isCrowded
                ? new PlanSheet(one, plan.View, job.Unit, subjects: null)
                : Whole(one, plan, job);
            document.Add(whole.Figure(InCase("The whole site", one), PhotoOf));
        }

        List<Sheet> sheets = isCrowded ? Sheets(findings, plan, job) : [];
        foreach (IGrouping<string, Sheet> ofArea in sheets.GroupBy(sheet => sheet.Area))
        {
            foreach ((int index, Sheet sheet) in ofArea.Index())
            {
                string part = ofArea.Count() > 1 ? $", sheet {index + 1} of {ofArea.Count()}" : "";
                document.Add(sheet.Drawn.Figure(InCase(sheet.Area + part, last), PhotoOf));
            }
        }

        document.Notes(Notes(findings, plan, job, unlabeled: sheets.Sum(sheet => sheet.Drawn.Unlabeled)));
    }

    private static PlanSheet Whole(PlanCase one, SitePlan plan, ReportJob job) =>
        new(one, plan.View, job.Unit, one.Marks.Select(mark => mark.Name).ToHashSet());

    /// <summary>
    /// A sheet for each area. The most crowded is then cut in two, until every receiver has its label.
    /// </summary>
    private static List<Sheet> Sheets(ReportFindings findings, SitePlan plan, ReportJob job)
    {
        Sheet SheetOf(string area, Receptor[] receptors)
        {
            Box view = Within(SitePlan.Around([.. receptors.SelectMany(one => PlacesOf(one, findings))]), plan.View);
            return new Sheet(
                area,
                receptors,
                new PlanSheet(plan.Cases[^1], view, job.Unit, receptors.Select(one => one.Receiver.Name).ToHashSet())
            );
        }

        List<Sheet> sheets =
        [
            .. findings
                .Areas.Select(area => new ItemGroup<Receptor>(
                    area.Name,
                    [.. area.Receptors.Where(one => one.In(findings.Chosen) is not null)]
                ))
                .Where(area => area.Items.Count > 0)
                .Select(area => SheetOf(area.Heading!, [.. area.Items])),
        ];
        while (
            sheets.Count < MostSheets
            && sheets.Where(sheet => sheet.CanImprove).MaxBy(sheet => sheet.Drawn.Unlabeled) is { } worst
        )
        {
            job.Cancellation.ThrowIfCancellationRequested();
            int index = sheets.IndexOf(worst);
            sheets.RemoveAt(index);
            sheets.InsertRange(index, Halves(worst.Receptors).Select(half => SheetOf(worst.Area, half)));
        }

        return sheets;
    }

    /// <summary>A receiver, and the lane that it hears most if that is near enough to share its sheet.</summary>
    private static IEnumerable<Vec2> PlacesOf(Receptor receptor, ReportFindings findings)
    {
        // Meters; about the depth of a first row of houses.
        const double NearRoad = 90;
        yield return receptor.Receiver.Position.Plan;
        if (receptor.In(findings.Chosen)?.Outcome.View?.Section is { Length: < NearRoad } section)
        {
            yield return section.Start.Plan;
        }
    }

    /// <summary>The view, made smaller and moved as far as it must be to lie on the contours' map.</summary>
    private static Box Within(Box view, Box whole)
    {
        var half = new Vec2(Math.Min(view.Half.X, whole.Half.X), Math.Min(view.Half.Y, whole.Half.Y));
        Vec2 play = whole.Half - half;
        Vec2 offset = view.Centre - whole.Centre;
        return new Box(
            whole.Centre + new Vec2(Math.Clamp(offset.X, -play.X, play.X), Math.Clamp(offset.Y, -play.Y, play.Y)),
            half
        );
    }

    /// <summary>West and east of the middle, or north and south of it if they spread further that way.</summary>
    private static Receptor[][] Halves(Receptor[] receptors)
    {
        Box box = Box.Around([.. receptors.Select(one => one.Receiver.Position.Plan)]);
        Vec2 along = box.Half.X >= box.Half.Y ? new Vec2(1, 0) : new Vec2(0, -1);
        return
        [
            .. receptors
                .GroupBy(one => along.Dot(one.Receiver.Position.Plan - box.Centre) > 0)
                .OrderBy(half => half.Key)
                .Select(half => half.ToArray()),
        ];
    }

    private static IEnumerable<string> Notes(ReportFindings findings, SitePlan plan, ReportJob job, int unlabeled)
    {
        if (unlabeled > 0)
        {
            yield return $"{Words.Count(unlabeled, "receptor")} had no room for a label.";
        }

        if (findings.Chosen.Site.Receivers.CountBy(receiver => receiver.Position.Plan).Any(place => place.Value > 1))
        {
            yield return "The floors of one building are marked one above another.";
        }

        if (plan.Maps is not null)
        {
            string height = NumberStyle.Brief.Text(job.Unit.FromMetres(plan.Height.Metres));
            yield return $"Contours are {height} {job.Unit.Name} above the ground, and are for illustration. "
                + "Impacts are judged from the levels at the receptors, which are calculated directly.";
        }
    }

    private sealed record PhotoSize(Box View, int Pixels);

    private sealed record Sheet(string Area, Receptor[] Receptors, PlanSheet Drawn)
    {
        /// <summary>
        /// Meters. A sheet of receivers that are closer together is mostly margin, and so gains nothing.
        /// </summary>
        private const double LeastSpread = 20;

        public bool CanImprove =>
            Drawn.Unlabeled > 0
            && 2 * Box.Around([.. Receptors.Select(one => one.Receiver.Position.Plan)]).Half.Length > LeastSpread;
    }
}
