using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Reads a file and those that it includes into one list of statements, each with the units and values that it sees.</summary>
internal sealed class FileLoader(DiagnosticBag bag)
{
    private const int MostFiles = 1000,
        DeepestInclude = 32;

    private static readonly (string, UnitSystem)[] Systems = [("us", UnitSystem.Us), ("metric", UnitSystem.Metric)];

    private readonly List<string> chain = [];

    public List<(Statement Statement, Scope Scope)> Statements { get; } = [];

    /// <summary>The full path of every file read.</summary>
    public List<string> Files { get; } = [];

    /// <summary>A path in a scenario is relative to that scenario's folder, and may use either kind of slash.</summary>
    public static string Locate(TextSpan written, string name)
    {
        string path = Path.Combine(Path.GetDirectoryName(written.Source.Path) ?? "", name.Replace('\\', '/'));
        written.Source.FileNames[written] = path;
        return path;
    }

    /// <summary>Returns the scope at the end of the file.</summary>
    public Scope Load(SourceText source) => Load(source, Scope.Empty(bag));

    private Scope Load(SourceText source, Scope scope)
    {
        chain.Add(Path.GetFullPath(source.Path));
        Files.Add(chain[^1]);
        ImmutableArray<Statement> statements = ScenarioParser.Parse(source, bag);

        // A file's units hold for all of it, wherever they stand.
        Block units = new Block("a scenario", null, scope).Once("units", arguments =>
            scope = scope with
            {
                Units = arguments.Choose("system of units", Systems, out UnitSystem system)
                    ? system
                    : UnitSystem.Metric,
            }
        );
        foreach (Statement statement in statements.Where(statement => statement.Keyword == "units"))
        {
            units.Bind(statement, scope);
        }

        foreach (Statement statement in statements.Where(statement => statement.Keyword != "units"))
        {
            if (statement.Keyword is "let" or "include")
            {
                scope = statement.Keyword == "let" ? scope.After(statement) : Include(new Arguments(statement, scope));
            }
            else
            {
                Statements.Add((Importing.TrafficImport.Deferred(statement), scope));
            }
        }

        chain.RemoveAt(chain.Count - 1);
        return scope;
    }

    /// <summary>The included file sees the values so far and adds its own. A file without units takes the other's.</summary>
    private Scope Include(Arguments arguments)
    {
        Scope scope = arguments.Scope;
        string? name = arguments.Name("a file name in double quotes");
        arguments.End();
        if (name is null)
        {
            return scope;
        }

        string path = Locate(arguments.Last, name);
        try
        {
            string text = InputFile.ReadText(path),
                full = Path.GetFullPath(path);
            Diagnostic? refusal =
                chain.Contains(full)
                    ? StatementErrors.IncludeCycle(
                        arguments.Last,
                        chain.SkipWhile(file => file != full).Append(full).Select(file => Path.GetFileName(file))
                    )
                : chain.Count > DeepestInclude
                    ? StatementErrors.PastLimit(arguments.Last, $"includes nest {chain.Count} deep", DeepestInclude)
                : Files.Count >= MostFiles
                    ? StatementErrors.PastLimit(arguments.Last, "this is one more file", MostFiles)
                : null;
            if (refusal is not null)
            {
                bag.Add(refusal);
            }
            else if (!Files.Contains(full))
            {
                // A file that two others include counts once.
                Scope after = Load(new SourceText(path, text), scope);
                return after with { Units = scope.Units ?? after.Units };
            }
        }
        catch (InputException error)
        {
            bag.Add(StatementErrors.UnusableFile(arguments.Last, error));
        }

        return scope;
    }
}
