using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies.Sweeps;

/// <summary>The changes that a sweep makes, to the chosen roadways and barriers; choosing none chooses all.</summary>
internal sealed class SiteChanges(IReadOnlyCollection<string> roadways, IReadOnlyCollection<string> barriers)
{
    public PavementAdjuster Ageing { get; } = PavementAdjuster.ForAge();

    public PavementAdjuster Texturing { get; } = PavementAdjuster.ForTexture();

    /// <summary>Makes each change that the settings hold. A pavement is laid before it is aged or textured.</summary>
    /// <exception cref="StudyException">A change cannot be made to this site.</exception>
    public Site Apply(Site site, SweepSettings settings)
    {
        if (settings.Pavement is { } pavement)
        {
            site = Pavement(site, pavement);
        }

        if (settings.Age is double years)
        {
            site = ChangePavements(site, laid => Ageing.Adjust(laid, years));
        }

        if (settings.TextureDepth is double depth)
        {
            site = ChangePavements(site, laid => Texturing.Adjust(laid, depth));
        }

        if (settings.PavementEfr is double efr)
        {
            site = ChangePavements(site, laid => laid with { Surface = Ground.FromEfr(efr) });
        }

        if (settings.Speed is Speed speed)
        {
            site = ChangeFlows(site, flow => flow with { Speed = speed });
        }

        if (settings.VolumeFactor is double factor)
        {
            site = ChangeFlows(site, flow => flow with { Volume = flow.Volume * factor });
        }

        if (settings.TruckShare is double share)
        {
            site = TruckShare(site, share);
        }

        if (settings.Ground is { } named)
        {
            site = site with { Ground = named.Ground };
        }

        if (settings.BarrierHeight is Length height)
        {
            site = ChangeBarriers(site, wall => wall.Level(height));
        }

        return settings.Weather.ApplyTo(site);
    }

    public Site Pavement(Site site, Pavement pavement) => ChangePavements(site, _ => pavement);

    /// <summary>The pavements that lie on the chosen roadways.</summary>
    public IEnumerable<Pavement> PavementsOf(Site site) =>
        site
            .Roadways.Where(road => IsChosen(road, roadways))
            .SelectMany(road => road.Stretches.Select(stretch => stretch.Pavement).Prepend(road.Pavement))
            .OfType<Pavement>();

    /// <summary>Heavy trucks become this part of each lane's vehicles, whose total stays the same.</summary>
    public Site TruckShare(Site site, double share) => ChangeRoadways(site, road => TruckMix.Apply(road, share));

    /// <summary>Adds to the height at every point; none goes under zero.</summary>
    public Site RaiseBarriers(Site site, double metres)
    {
        Length Raised(Length height) => Length.FromMetres(Math.Clamp(height.Metres + metres, 0, SiteCheck.LargestSize));

        return metres == 0 ? site : ChangeBarriers(site, wall => wall.MapHeights(Raised));
    }

    /// <exception cref="StudyException">There are none.</exception>
    public NoiseBarrier[] ChosenBarriers(Site site)
    {
        NoiseBarrier[] chosen = [.. site.Barriers.Where(wall => IsChosen(wall, barriers))];
        if (chosen.Length == 0)
        {
            throw new StudyException("the scenario has no barrier; add one, with 'height 0' if it is not built yet");
        }

        return chosen;
    }

    private static bool IsChosen(SiteObject item, IReadOnlyCollection<string> names) =>
        names.Count == 0 || names.Contains(item.Name);

    private static Roadway Repaved(Roadway road, Func<Pavement, Pavement> change)
    {
        RoadStretch Changed(RoadStretch stretch) =>
            stretch.Pavement is null ? stretch : stretch with { Pavement = change(stretch.Pavement) };

        return road with
        {
            Pavement = change(road.Pavement),
            Stretches = [.. road.Stretches.Select(Changed)],
        };
    }

    public Site ChangePavements(Site site, Func<Pavement, Pavement> change) =>
        ChangeRoadways(site, road => Repaved(road, change));

    private Site ChangeFlows(Site site, Func<Flow, Flow> change) => ChangeRoadways(site, road => road.MapFlows(change));

    private Site ChangeRoadways(Site site, Func<Roadway, Roadway> change) =>
        site with
        {
            Roadways = [.. site.Roadways.Select(road => IsChosen(road, roadways) ? change(road) : road)],
        };

    private Site ChangeBarriers(Site site, Func<NoiseBarrier, NoiseBarrier> change)
    {
        HashSet<NoiseBarrier> chosen = [.. ChosenBarriers(site)];
        return site with { Barriers = [.. site.Barriers.Select(wall => chosen.Contains(wall) ? change(wall) : wall)] };
    }
}
