using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Impacts;

namespace RoadNoiseModel.Reports;

/// <summary>One case of a report, with each of its receivers judged.</summary>
/// <param name="title">What the report calls it, such as "No-build".</param>
/// <param name="site">Its site, in which a proposed wall has a height only if these levels are with it.</param>
/// <param name="impacts">In the order of the site's receivers.</param>
internal sealed class ReportCase(string title, Site site, ImmutableArray<Impact> impacts)
{
    private readonly Dictionary<string, Impact> byReceiver = impacts.ToDictionary(impact => impact.Receiver.Name);

    public string Title => title;

    public Site Site => site;

    /// <summary>The site with every elevation filled in.</summary>
    public Site Placed => field ??= Placement.Place(site);

    public ImmutableArray<Impact> Impacts => impacts;

    public bool HasProposedWalls => ProposedWalls.AreDrawnIn(site);

    /// <summary>The hours in which its receivers are judged, the commonest first; null is the design hour.</summary>
    public int?[] Hours
    {
        get
        {
            IEnumerable<int?> hours = impacts.Where(one => one.Judged is not null).Select(one => one.Outcome.Hour);
            return
            [
                .. hours
                    .GroupBy(hour => hour)
                    .OrderByDescending(same => same.Count())
                    .Select(same => same.Key)
                    .DefaultIfEmpty(),
            ];
        }
    }

    /// <summary>Null if the case has no receiver of that name.</summary>
    public Impact? At(string receiver) => byReceiver.GetValueOrDefault(receiver);
}
