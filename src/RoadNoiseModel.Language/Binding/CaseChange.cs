using RoadNoiseModel.Formats;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Applies the block of a <c>case</c> or an <c>amend</c>, statement by statement.</summary>
internal sealed class CaseChange
{
    /// <summary>They hold the objects as they stand after the statements so far.</summary>
    private readonly Definitions definitions;

    private Site site;

    private CaseChange(BoundCase start)
    {
        definitions = start.Definitions.ForChangesTo(start.Site);
        site = start.Site;
    }

    private IReadOnlyCollection<SiteObject> Objects => definitions.Existing!.Values;

    public static BoundCase Apply(BoundCase start, Arguments arguments)
    {
        var change = new CaseChange(start);
        Dictionary<ObjectKey, SiteObject> before = new(change.definitions.Existing!);
        change.Read(arguments);
        change.WarnOfPiecesLeft(arguments, before);
        return start with { Site = change.site.With(change.Objects), Definitions = change.definitions };
    }

    private void Read(Arguments arguments) =>
        new ObjectBinder(definitions, () => site, changed => site = changed, Keep)
            .AddTo(arguments.Block())
            .On("remove", Remove)
            .On(TrafficScaling.Keyword, ScaleTraffic)
            .On("pavement", Repave)
            .On("ground", a => site = site with { Ground = Definitions.ReadGround(a) ?? site.Ground })
            .On("air", a => site = site with { Air = SettingsBinder.ReadAir(a, site.Air) })
            .On("weather", a => site = site with { Weather = WeatherBinder.Read(a) })
            .Read();

    /// <summary>A feature with holes or parts became several objects, and its name means only the first.</summary>
    private void WarnOfPiecesLeft(Arguments arguments, Dictionary<ObjectKey, SiteObject> before)
    {
        bool IsTouched(ObjectKey key) => !ReferenceEquals(before[key], definitions.Existing!.GetValueOrDefault(key));

        foreach (ObjectKey[] pieces in definitions.Pieces.Where(pieces => pieces.All(before.ContainsKey)))
        {
            string[] left = [.. pieces.Where(key => !IsTouched(key)).Select(key => $"\"{key.Name}\"")];
            if (IsTouched(pieces[0]) && left.Length > 0)
            {
                string problem =
                    $"{before[pieces[0]].Label} is only one piece of its feature; this "
                    + $"leaves {Spelling.List(left)} unchanged";
                arguments.Report(StatementErrors.NoEffect(arguments.Statement.HeadSpan, problem, "name each piece"));
            }
        }
    }

    /// <summary>Adds an object, or puts it in the place of the one with its name.</summary>
    private void Keep(SiteObject item) => definitions.Existing![ObjectKey.Of(item)] = item;

    private void Remove(Arguments arguments)
    {
        if (arguments.Choice()?.Word is not { } kind)
        {
            arguments.Abandon();
            return;
        }

        do
        {
            if (arguments.Pick(kind, Objects.Where(item => item.Kind == kind), item => item.Name) is { } removed)
            {
                definitions.Existing!.Remove(ObjectKey.Of(removed));
            }
        } while (arguments.TakeSymbol(","));
    }

    private void ScaleTraffic(Arguments arguments)
    {
        Func<Flow, Flow> scale = TrafficScaling.Read(arguments, definitions);
        ChangeRoads(road => road.MapFlows(scale));
    }

    private void Repave(Arguments arguments)
    {
        if (definitions.ReadPavement(arguments) is { } pavement)
        {
            ChangeRoads(road => road.Paved(pavement));
        }
    }

    private void ChangeRoads(Func<Roadway, Roadway> change)
    {
        Roadway[] roads = [.. Objects.OfType<Roadway>()];
        foreach (Roadway road in roads)
        {
            Keep(change(road));
        }
    }
}
