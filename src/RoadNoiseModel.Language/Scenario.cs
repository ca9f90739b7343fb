using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language;

/// <summary>What a scenario file describes.</summary>
public sealed class Scenario
{
    internal Scenario(Site site) => Site = site;

    /// <summary>The site, as it stands outside any case.</summary>
    public Site Site { get; private set; }

    /// <summary>That site under the name "base", then each case in order.</summary>
    public ImmutableArray<ScenarioCase> Cases { get; internal init; } = [];

    /// <summary>The name of the case that <see cref="Site"/> is.</summary>
    internal string CaseName { get; private set; } = ScenarioCase.Base;

    internal Formats.Gis.Georeference Where { get; init; } = new(null, 1);

    /// <summary>The system that its points are written in, if it states one.</summary>
    internal Formats.Gis.Crs? Declared { get; init; }

    internal Policy Policy { get; init; } = new();

    internal SourceText Source { get; init; } = new("", "");

    /// <summary>The title, if the file gives one.</summary>
    public string? Title { get; internal init; }

    /// <summary>The file's units; metric if it names none.</summary>
    public UnitSystem Units { get; internal init; }

    /// <summary>The built-in pavements, then those that it defines.</summary>
    public ImmutableArray<Emission.Pavement> Pavements { get; internal init; } = [];

    /// <summary>What is doubtful in it.</summary>
    public ImmutableArray<Diagnostic> Warnings { get; internal init; } = [];

    /// <summary>The full path of every file that it was read from.</summary>
    public ImmutableArray<string> Files { get; internal init; } = [];

    /// <summary>The field readings: those on receivers, then the rest in order.</summary>
    internal ImmutableArray<Measurement> Measurements { get; init; } = [];

    /// <summary>Reads a scenario file.</summary>
    /// <exception cref="InputException">The file cannot be read.</exception>
    /// <exception cref="ScenarioException">The scenario has errors.</exception>
    public static Scenario Load(string path) => Parse(InputFile.ReadText(path), path);

    /// <summary>Reads a scenario from text. The path names it in messages, and anchors the files that it refers to.</summary>
    /// <exception cref="ScenarioException">The scenario has errors.</exception>
    public static Scenario Parse(string text, string path = "scenario.rnm") =>
        Check(text, path) is var check && check.Scenario is { } scenario
            ? scenario
            : throw new ScenarioException(check.Diagnostics);

    /// <summary>Reads a scenario from text, and returns its errors instead of throwing them.</summary>
    public static ScenarioCheck Check(string text, string path = "scenario.rnm") =>
        ScenarioBinder.Bind(new SourceText(path, text));

    /// <summary>A copy whose site is that of one of its cases.</summary>
    internal Scenario In(ScenarioCase chosen)
    {
        var copy = (Scenario)MemberwiseClone();
        (copy.Site, copy.CaseName) = (chosen.Site, chosen.Name);
        return copy;
    }
}

/// <summary>One version of a scenario's site, such as the existing road or a proposed design.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Site">The whole site in this case.</param>
public sealed record ScenarioCase(string Name, Site Site) : ISiteCase
{
    internal const string Base = "base";
}

/// <summary>The outcome of reading a scenario.</summary>
/// <param name="Scenario">The scenario, or null if there are errors.</param>
/// <param name="Diagnostics">Every error and warning, in reading order.</param>
public sealed record ScenarioCheck(Scenario? Scenario, ImmutableArray<Diagnostic> Diagnostics);

/// <summary>A scenario has errors. The message shows the first of them.</summary>
public sealed class ScenarioException : Exception
{
    internal ScenarioException(ImmutableArray<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error).Take(20))) =>
        Diagnostics = diagnostics;

    /// <summary>Every error and warning, in reading order.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }
}
