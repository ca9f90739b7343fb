using RoadNoiseModel.Emission;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Sweeps;
using static System.FormattableString;

namespace RoadNoiseModel.Studies.LifeCycles;

/// <summary>A wall that an option builds, and what that costs.</summary>
internal sealed record PricedWall(BuiltWall Wall, double Cost);

/// <summary>The site as one option leaves it at the opening and at the end of each year, before any growth.</summary>
internal sealed class OptionSites
{
    private readonly LifeCycle plan;
    private readonly List<string> notes = [];

    /// <exception cref="StudyException">The option cannot be built on this site, or its data do not last.</exception>
    public OptionSites(Site site, LifeCycle plan, AbatementOption option)
    {
        this.plan = plan;
        Option = option;
        foreach (string name in plan.Roadways)
        {
            Find(site.Roadways, "roadway", name);
        }

        Walls = [.. option.Walls.Select(wall => Priced(wall, Find(site.Barriers, "barrier", wall.Barrier)))];
        var changes = new SiteChanges(plan.Roadways, []);
        Site walled = site with { Barriers = [.. site.Barriers.Select(AsBuilt)] };
        Site opened = option.Pavement is { } pavement ? changes.Pavement(walled, pavement) : walled;
        Pavements = [.. changes.PavementsOf(opened).Distinct()];

        // Years in which the pavements are alike get one site, and so one prediction.
        Dictionary<Wear, Site> sites = [];
        Site SiteIn(int year)
        {
            var wear = new Wear(AgeIn(year), IsKept: option.Pavement is null && year == AgeIn(year));
            if (!sites.TryGetValue(wear, out Site? aged))
            {
                Dictionary<Pavement, Pavement> worn = Pavements.ToDictionary(laid => laid, laid => Worn(laid, wear));
                bool isSame = worn.All(pair => pair.Key == pair.Value);
                aged = isSame ? opened : changes.ChangePavements(opened, laid => worn[laid]);
                sites.Add(wear, aged);
            }

            return aged;
        }

        ByYear = [.. Enumerable.Range(0, plan.Years + 1).Select(SiteIn)];
    }

    public AbatementOption Option { get; }

    public PricedWall[] Walls { get; }

    /// <summary>Those that age, as they are at the opening.</summary>
    public Pavement[] Pavements { get; }

    public Site[] ByYear { get; }

    /// <summary>Sentences on what was assumed of the ageing.</summary>
    public IEnumerable<string> Notes => notes.Distinct();

    /// <summary>Years since the opening or the last resurfacing. A year ends just before its resurfacing.</summary>
    public int AgeIn(int year) => Option.Resurfacing is { } every && year > 0 ? 1 + ((year - 1) % every.Years) : year;

    /// <summary>The volumes over those that the site states.</summary>
    public double TrafficFactor(int year) => Math.Pow(1 + (Option.Growth ?? plan.Growth), year - plan.TrafficYear);

    private static T Find<T>(ImmutableArray<T> known, string kind, string name)
        where T : SiteObject =>
        known.FirstOrDefault(item => item.Name == name)
        ?? throw new StudyException($"the life cycle names {kind} '{name}', which is not in this case; choose another");

    private static NoiseBarrier Raised(NoiseBarrier drawn, BuiltWall wall) =>
        wall.Height is { } height ? drawn.Level(height) : drawn;

    private PricedWall Priced(BuiltWall wall, NoiseBarrier drawn)
    {
        string label = $"wall '{wall.Barrier}' of option '{Option.Name}'";
        double area = Raised(drawn, wall).FaceArea;
        if (area == 0)
        {
            throw new StudyException(
                $"{label} has no height; give it one, as in: wall {wall.Barrier} {{ height 14 ft }}"
            );
        }

        double? cost = wall.Cost ?? area * drawn.PricePerSquareMetre;
        return new PricedWall(
            wall,
            cost ?? throw new StudyException($"{label} needs a 'cost', as its barrier has none")
        );
    }

    /// <summary>A barrier that is only proposed, by its heights or by another option, is left out.</summary>
    private NoiseBarrier AsBuilt(NoiseBarrier drawn)
    {
        bool Builds(BuiltWall wall) => wall.Barrier == drawn.Name;

        if (Option.Walls.FirstOrDefault(Builds) is { } built)
        {
            return Raised(drawn, built);
        }

        bool isProposed = drawn.IsProposed || plan.Options.Any(other => other.Walls.Any(Builds));
        if (isProposed && drawn.FaceArea > 0)
        {
            notes.Add($"Option '{Option.Name}' is without {drawn.Label}, which it does not build.");
        }

        return isProposed ? drawn.Level(default) : drawn;
    }

    /// <summary>Measured ages count as far as they reach, and the option's rate from there on.</summary>
    private Pavement Worn(Pavement laid, Wear wear)
    {
        string label = $"In option '{Option.Name}', '{laid.Name}'";
        double yearsAtRate = wear.Years;
        if (laid.Age is { Series: var series } own)
        {
            double age = wear.IsKept ? own.Years + wear.Years : wear.Years;
            yearsAtRate = Math.Max(0, age - series.LastAge);
            if (yearsAtRate > 0 && Option.Ageing is null)
            {
                throw new StudyException(
                    Invariant($"option '{Option.Name}' keeps '{laid.Name}' past {series.LastAge} years, its last ")
                        + "measured age; resurface it by then, or say how it goes on, as in: aging 0.1 dB per year"
                );
            }

            if (age < series.FirstAge)
            {
                notes.Add(
                    Invariant($"{label} is held at its first measured age, {series.FirstAge}, until it is that old.")
                );
            }

            laid = AgeSeries.Adjust(laid, Math.Clamp(age, series.FirstAge, series.LastAge));
        }
        else if (Option.Ageing is null)
        {
            notes.Add($"{label} stays constant: it has no measured ages, and no rate of aging is given.");
        }

        return Option.Ageing is { } rate && yearsAtRate > 0
            ? laid.With(new WearEffect(rate.DecibelsPerYear * yearsAtRate, rate.IsOfVehicles))
            : laid;
    }

    /// <summary>How long the pavements have lain in the period, and whether they were there before it.</summary>
    private readonly record struct Wear(int Years, bool IsKept);
}
