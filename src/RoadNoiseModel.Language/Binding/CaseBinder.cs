using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>A case, with the places where its objects were last named.</summary>
internal sealed record BoundCase(string Name, Site Site, Definitions Definitions);

/// <summary>Binds <c>case NAME [extends OTHER] { ... }</c>, and <c>amend [CASE] { ... }</c>.</summary>
internal sealed class CaseBinder(Definitions definitions)
{
    /// <summary>Each case is a whole site to check, so their number is bounded.</summary>
    private const int MostCases = 200;

    /// <summary>The base first.</summary>
    public List<BoundCase> Cases { get; } = [];

    public BoundCase Base => Cases[0];

    /// <summary>A case is amended before another extends it, wherever the amendment stands.</summary>
    /// <param name="whole">The site outside any case.</param>
    /// <param name="statements">Every <c>case</c> and <c>amend</c>.</param>
    /// <param name="top">The block that hands them to <see cref="Add"/> and <see cref="Amend"/>.</param>
    public void BindAll(Site whole, List<ScopedStatement> statements, Block top)
    {
        List<ScopedStatement> amendments = statements.FindAll(scoped => scoped.Statement.Keyword == "amend");
        void AmendLatest()
        {
            string latest = Cases[^1].Name;
            top.BindAll(amendments.FindAll(amendment => AmendedName(amendment) == latest));
            amendments.RemoveAll(amendment => AmendedName(amendment) == latest);
        }

        Cases.Add(new BoundCase(ScenarioCase.Base, whole, definitions));
        AmendLatest();
        foreach (ScopedStatement next in statements.Where(scoped => scoped.Statement.Keyword == "case"))
        {
            top.Bind(next.Statement, next.Scope);
            AmendLatest();
        }

        // Those that are left name no case, and are bound so that this is reported.
        top.BindAll(amendments);
    }

    public void Add(Arguments arguments)
    {
        string name = definitions.Declare(arguments, "case");
        if (Refusal(name, arguments.Last) is { } refusal)
        {
            arguments.Report(refusal);
            arguments.Abandon();
            return;
        }

        BoundCase? extended = arguments.TakeWord("extends") ? ReadCase(arguments) : null;
        Cases.Add(CaseChange.Apply(extended ?? Base, arguments) with { Name = name });
    }

    public void Amend(Arguments arguments)
    {
        BoundCase? amended = arguments.Peek is null ? Base : ReadCase(arguments);
        if (amended is null)
        {
            arguments.Abandon();
            return;
        }

        int place = Cases.FindIndex(bound => bound.Name == amended.Name);
        Cases[place] = CaseChange.Apply(amended, arguments);
    }

    private static string AmendedName(ScopedStatement amendment) =>
        amendment.Statement.Items switch
        {
            [Quoted quoted, ..] => quoted.Text,
            [Item name, ..] => name.Span.Text,
            _ => ScenarioCase.Base,
        };

    private BoundCase? ReadCase(Arguments arguments) => arguments.Refer(Cases, bound => bound.Name);

    private Diagnostic? Refusal(string name, TextSpan place)
    {
        if (name == ScenarioCase.Base)
        {
            return StatementErrors.Conflict(
                place,
                "'base' is the name of the scenario outside its cases",
                "call this case something else"
            );
        }

        return Cases.Count > MostCases ? StatementErrors.PastLimit(place, "this is one more case", MostCases) : null;
    }
}
