using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>A case, with the places where its objects were last named.</summary>
internal sealed record BoundCase(string Name, Site Site, Definitions Definitions);

/// <summary>Binds <c>case NAME [extends OTHER] { ... }</c>, and <c>amend [CASE] { ... }</c>, which changes the base or a case itself.</summary>
internal sealed class CaseBinder(Definitions definitions, Site whole)
{
    private const int MostCases = 200;

    /// <summary>The base first.</summary>
    public List<BoundCase> Cases { get; } = [new(ScenarioCase.Base, whole, definitions)];

    private IEnumerable<(string, int)> Known => Cases.Select((bound, index) => (bound.Name, index));

    /// <summary>A case is amended before another extends it, wherever the amendment stands.</summary>
    public void BindAll(IEnumerable<(Statement Statement, Scope Scope)> statements, Scope end)
    {
        Block block = new Block("a scenario", null, end).Many("case", Add).Many("amend", Amend);
        List<(Statement Statement, Scope Scope)> waiting =
        [
            .. statements.Where(entry => entry.Statement.Keyword == "amend"),
        ];
        void AmendLatest()
        {
            bool IsFor((Statement Statement, Scope Scope) entry) =>
                (
                    entry.Statement.Items is [Item name, ..]
                        ? (name as Quoted)?.Text ?? name.Span.Text
                        : ScenarioCase.Base
                ) == Cases[^1].Name;
            block.BindAll(waiting.FindAll(IsFor));
            waiting.RemoveAll(IsFor);
        }

        AmendLatest();
        foreach ((Statement statement, Scope scope) in statements.Where(entry => entry.Statement.Keyword == "case"))
        {
            block.Bind(statement, scope);
            AmendLatest();
        }

        block.BindAll(waiting);
    }

    private static BoundCase Changed(BoundCase start, Arguments arguments)
    {
        Definitions inner = start.Definitions.ForChangesTo(start.Site);
        OrderedDictionary<(string Kind, string Name), SiteObject> objects = inner.Existing!;
        Site site = start.Site;
        void Roads<T>(T given, Func<Roadway, T, Roadway> change) =>
            objects
                .Values.OfType<Roadway>()
                .ToList()
                .ForEach(road => objects[(road.Kind, road.Name)] = change(road, given));
        void Remove(Arguments a)
        {
            if (a.Choose("kind of object", ObjectRules.Kinds.Select(kind => (kind, kind)), out string kind))
            {
                a.List<bool>(() =>
                    a.Choose(
                        kind,
                        objects.Keys.Where(key => key.Kind == kind).Select(key => (key.Name, key)),
                        out (string, string) key
                    ) && objects.Remove(key)
                );
            }
            else
            {
                a.Abandon();
            }
        }

        ObjectRules
            .AddTo(
                arguments.Block("a case"),
                inner,
                () => site,
                item => objects[(item.Kind, item.Name)] = item,
                ground => site = site with { Elevation = ground }
            )
            .Many("remove", Remove)
            .Many(TrafficScaling.Keyword, a =>
                Roads(TrafficScaling.Read(a, inner), (road, change) => road.MapFlows(change))
            )
            .Once("pavement", a =>
                Roads(inner.ReadPavement(a), (road, pavement) => pavement is null ? road : road.Paved(pavement))
            )
            .Once("ground", a => site = site with { Ground = Definitions.ReadGround(a) ?? site.Ground })
            .Once("air", a => site = site with { Air = ScenarioBinder.ReadAir(a, site.Air) })
            .Read();
        return start with { Site = site.With(objects.Values), Definitions = inner };
    }

    private void Add(Arguments arguments)
    {
        string name = definitions.Declare(arguments, "case");
        if (name == ScenarioCase.Base || Cases.Count > MostCases)
        {
            arguments.Report(
                name == ScenarioCase.Base
                    ? StatementErrors.Conflict(
                        arguments.Last,
                        "'base' is the name of the scenario outside its cases",
                        "call this case something else"
                    )
                    : StatementErrors.PastLimit(arguments.Last, "this is one more case", MostCases)
            );
            arguments.Abandon();
            return;
        }

        int parent =
            arguments.TakeWord("extends") && arguments.Choose("earlier case", Known, out int index) ? index : 0;
        Cases.Add(Changed(Cases[parent], arguments) with { Name = name });
    }

    private void Amend(Arguments arguments)
    {
        int index = 0;
        if (arguments.Peek is null || arguments.Choose("case", Known, out index))
        {
            Cases[index] = Changed(Cases[index], arguments);
        }
        else
        {
            arguments.Abandon();
        }
    }
}
