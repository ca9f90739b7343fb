using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Importing;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>
/// Reads a file and those that it includes into one list of statements, each with the units and values that it sees.
/// </summary>
/// <param name="bag">Where errors go.</param>
/// <param name="readText">Gives the text of an included file.</param>
internal sealed class FileLoader(DiagnosticBag bag, Func<string, string> readText)
{
    /// <summary>The most files in one scenario, so that a runaway set of includes ends in a message.</summary>
    private const int MostFiles = 1000;

    /// <summary>The most includes inside one another. Loading recurses for each.</summary>
    private const int DeepestInclude = 32;

    /// <summary>The full paths of the file that is being read and of those that include it, outermost first.</summary>
    private readonly List<string> chain = [];

    /// <summary>Every statement but <c>units</c>, <c>let</c> and <c>include</c>, which are bound here.</summary>
    public List<ScopedStatement> Statements { get; } = [];

    /// <summary>The full path of every file read.</summary>
    public List<string> Files { get; } = [];

    /// <summary>The text of each of those.</summary>
    public List<SourceText> Sources { get; } = [];

    /// <summary>
    /// The path of a file that a scenario names, which is relative to the scenario's folder and may use either kind of
    /// slash. The name's place is noted, so that a copy of the scenario in another folder can correct it.
    /// </summary>
    public static string Locate(TextSpan written, string name)
    {
        string folder = Path.GetDirectoryName(written.Source.Path) ?? "";
        string path = Path.Combine(folder, name.Replace('\\', '/'));
        written.Source.FileNames[written] = path;
        return path;
    }

    /// <summary>Returns the scope at the end of the file.</summary>
    public Scope Load(SourceText source) => Load(source, Scope.Empty(bag));

    /// <summary>A file's units hold for all of it, wherever they stand.</summary>
    private static Scope WithUnitsOf(ImmutableArray<Statement> statements, Scope scope)
    {
        UnitSystem? units = scope.Units;
        Block block = Block.TopLevel().On("units", arguments => units = ReadUnits(arguments));
        foreach (Statement statement in statements.Where(statement => statement.Keyword == "units"))
        {
            block.Bind(statement, scope);
        }

        return scope with
        {
            Units = units,
        };
    }

    /// <summary>Metric stands in for a faulty name, so that every bare number is not blamed for it too.</summary>
    private static UnitSystem ReadUnits(Arguments arguments) =>
        arguments.Choice()?.Word == "us" ? UnitSystem.Us : UnitSystem.Metric;

    private Scope Load(SourceText source, Scope outer)
    {
        string fullPath = Path.GetFullPath(source.Path);
        chain.Add(fullPath);
        Files.Add(fullPath);
        Sources.Add(source);
        ImmutableArray<Statement> statements = ScenarioParser.Parse(source, bag);
        Scope scope = WithUnitsOf(statements, outer);
        foreach (Statement statement in statements)
        {
            switch (statement.Keyword)
            {
                case "units":
                    break;
                case "let":
                    scope = scope.After(statement);
                    break;
                case "include":
                    scope = Include(statement, scope);
                    break;
                default:
                    Statements.Add(new ScopedStatement(TrafficImport.Deferred(statement), scope));
                    break;
            }
        }

        chain.RemoveAt(chain.Count - 1);
        return scope;
    }

    /// <summary>
    /// The scope after an <c>include</c>. The included file sees the values so far and adds its own. Whichever of the
    /// two files has no units takes the other's.
    /// </summary>
    private Scope Include(Statement include, Scope scope)
    {
        var arguments = new Arguments(include, scope);
        string? name = arguments.Name("a file name in double quotes");
        arguments.End();
        if (name is null)
        {
            return scope;
        }

        TextSpan written = arguments.Last;
        string path = Locate(written, name);
        string? text = scope.Try(written, () => readText(path));
        if (text is null)
        {
            return scope;
        }

        string fullPath = Path.GetFullPath(path);
        if (Refusal(fullPath, written) is { } refusal)
        {
            bag.Add(refusal);
            return scope;
        }

        // A file that two others include counts once.
        if (Files.Contains(fullPath, InputFile.PathComparer))
        {
            return scope;
        }

        Scope after = Load(new SourceText(path, text), scope);
        return after with { Units = scope.Units ?? after.Units };
    }

    /// <summary>Why a file may not be included here, or null if it may.</summary>
    private Diagnostic? Refusal(string fullPath, TextSpan written)
    {
        if (chain.Contains(fullPath, InputFile.PathComparer))
        {
            IEnumerable<string> cycle = chain
                .SkipWhile(file => !InputFile.PathComparer.Equals(file, fullPath))
                .Append(fullPath);
            return StatementErrors.IncludeCycle(written, cycle.Select(file => Path.GetFileName(file)));
        }

        if (chain.Count > DeepestInclude)
        {
            return StatementErrors.PastLimit(written, $"includes nest {chain.Count} deep", DeepestInclude);
        }

        if (Files.Count >= MostFiles)
        {
            return StatementErrors.PastLimit(written, "this is one more file", MostFiles);
        }

        return null;
    }
}
