using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language;

/// <summary>What a scenario file describes.</summary>
public sealed class Scenario
{
    private const string ExistingCaseName = "existing";

    private ImmutableArray<ScenarioCase> cases = [];

    internal Scenario(Site site) => Site = site;

    /// <summary>The site, as it stands outside any case, unless <see cref="In"/> has chosen one.</summary>
    public Site Site { get; private set; }

    /// <summary>The name of the case that <see cref="Site"/> is.</summary>
    public string CaseName { get; private set; } = ScenarioCase.Base;

    /// <summary>The site outside any case, under the name "base", then each case in order.</summary>
    public ImmutableArray<ScenarioCase> Cases
    {
        get => cases;
        internal init => cases = value;
    }

    /// <summary>
    /// The case that stands for today: the one named "existing", or else the base. Where the base is
    /// <see cref="IsFuture"/>, it is an empty site that is none of the <see cref="Cases"/>, and has an empty name.
    /// </summary>
    public ScenarioCase ExistingCase =>
        Names.Find(ExistingCaseName, Cases, known => known.Name)
        ?? (IsFuture ? new ScenarioCase("", new Site()) : Case(ScenarioCase.Base));

    /// <summary>Whether the site outside any case is a future design, and not the road of today.</summary>
    public bool IsFuture { get; internal init; }

    /// <summary>The title, if the file gives one.</summary>
    public string? Title { get; internal init; }

    /// <summary>The file's units; metric if it names none.</summary>
    public UnitSystem Units { get; internal init; }

    /// <summary>Where the site lies on the earth, and the unit in which its coordinates are written out.</summary>
    public Georeference Where { get; internal init; } = new(null, 1);

    /// <summary>The rules for impacts and abatement: the file's own, or else the defaults.</summary>
    public Policy Policy { get; internal init; } = new();

    /// <summary>
    /// The sign that is written before amounts of money, which may be empty. Unless the file states one, it is "$" in
    /// US units or on a North American datum, and otherwise none.
    /// </summary>
    public string Currency { get; internal init; } = "";

    /// <summary>The options to weigh over the years, if the file has any.</summary>
    public LifeCycle? LifeCycle { get; internal init; }

    /// <summary>The built-in pavements, then those that it defines.</summary>
    public ImmutableArray<Pavement> Pavements { get; internal init; } = [];

    /// <summary>The field readings: those on receivers, then the rest in order.</summary>
    public ImmutableArray<Measurement> Measurements { get; internal init; } = [];

    /// <summary>What is doubtful in it.</summary>
    public ImmutableArray<Diagnostic> Warnings { get; internal init; } = [];

    /// <summary>The path of the file that it was read from, as that was given.</summary>
    public string Path => Source.Path;

    /// <summary>The full path of every file that it was read from.</summary>
    public ImmutableArray<string> Files { get; internal init; } = [];

    /// <summary>What each import, and each table of measurements, read from its file.</summary>
    public ImmutableArray<ImportSummary> Imports { get; internal init; } = [];

    /// <summary>The photographs to draw beneath its plans, later over earlier. Missing ones are left out.</summary>
    public ImmutableArray<AerialPhoto> Aerials { get; internal init; } = [];

    /// <summary>The coordinate system that its points are written in, if it states one.</summary>
    internal Crs? Declared { get; init; }

    internal SourceText Source { get; init; } = new("", "");

    /// <summary>By the name of each case, where its objects were named.</summary>
    internal Dictionary<string, Definitions> Declarations { get; init; } = [];

    /// <summary>Reads a scenario file.</summary>
    /// <exception cref="InputException">The file cannot be read.</exception>
    /// <exception cref="ScenarioException">The scenario has errors.</exception>
    public static Scenario Load(string path) => Parse(InputFile.ReadText(path), path);

    /// <summary>
    /// Reads a scenario from text. The path names it in messages, and anchors the files that it refers to.
    /// </summary>
    /// <exception cref="ScenarioException">The scenario has errors.</exception>
    public static Scenario Parse(string text, string path = "scenario.rnm")
    {
        ScenarioCheck check = Check(text, path);
        if (check.Scenario is null)
        {
            throw new ScenarioException(check.Diagnostics);
        }

        return check.Scenario;
    }

    /// <summary>Reads a scenario from text, and returns its errors instead of throwing them.</summary>
    public static ScenarioCheck Check(string text, string path = "scenario.rnm") =>
        ScenarioBinder.Bind(new SourceText(path, text));

    /// <summary>The case of this name. "base" is the site outside any case.</summary>
    /// <exception cref="InputException">There is no such case. The message suggests the nearest name.</exception>
    public ScenarioCase Case(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        ScenarioCase? found = Names.Find(name, Cases, known => known.Name, known => known.Name == ScenarioCase.Base);
        if (found is null)
        {
            throw new InputException(Path, Spelling.Unknown("case", name, Cases.Select(known => known.Name)));
        }

        return found;
    }

    /// <summary>The pavement of this name, whether built in or defined in the scenario.</summary>
    /// <exception cref="InputException">There is no such pavement. The message suggests the nearest name.</exception>
    public Pavement Pavement(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        Pavement? found = Names.Find(name, Pavements, known => known.Name, known => Definitions.IsBuiltIn(known.Name));
        if (found is null)
        {
            string problem = Spelling.Unknown("pavement", name, Pavements.Select(known => known.Name));
            throw new InputException("roadnoise", problem);
        }

        return found;
    }

    /// <summary>A copy whose <see cref="Site"/> and <see cref="CaseName"/> are those of a case.</summary>
    public Scenario In(ScenarioCase chosen)
    {
        ArgumentNullException.ThrowIfNull(chosen);
        var copy = (Scenario)MemberwiseClone();
        copy.Site = chosen.Site;
        copy.CaseName = chosen.Name;
        return copy;
    }

    /// <summary>A copy in which the site of every case is changed alike.</summary>
    internal Scenario WithSites(Func<Site, Site> change)
    {
        Scenario copy = In(new ScenarioCase(CaseName, change(Site)));
        copy.cases = [.. Cases.Select(one => one with { Site = change(one.Site) })];
        return copy;
    }
}

/// <summary>One version of a scenario's site, such as the existing road or a proposed design.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Site">The whole site in this case.</param>
public sealed record ScenarioCase(string Name, Site Site) : ISiteCase
{
    /// <summary>The name of the site as it stands outside any case.</summary>
    public const string Base = "base";
}

/// <summary>The outcome of reading a scenario.</summary>
/// <param name="Scenario">The scenario, or null if there are errors.</param>
/// <param name="Diagnostics">Every error and warning, in reading order.</param>
public sealed record ScenarioCheck(Scenario? Scenario, ImmutableArray<Diagnostic> Diagnostics)
{
    /// <summary>Every file that the outcome depends on, even one that is missing.</summary>
    internal ImmutableArray<string> NamedFiles { get; init; } = [];
}

/// <summary>A scenario has errors. The message shows the first of them.</summary>
public sealed class ScenarioException : Exception
{
    /// <summary>More errors than these would scroll the first, which often causes the rest, out of sight.</summary>
    private const int MostErrorsShown = 20;

    internal ScenarioException(ImmutableArray<Diagnostic> diagnostics)
        : base(FirstErrors(diagnostics)) => Diagnostics = diagnostics;

    /// <summary>Every error and warning, in reading order.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    private static string FirstErrors(ImmutableArray<Diagnostic> diagnostics) =>
        string.Join('\n', diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error).Take(MostErrorsShown));
}
