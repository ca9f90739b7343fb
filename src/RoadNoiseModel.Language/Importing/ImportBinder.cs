using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Language.Binding;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Importing;

/// <summary>Binds <c>import</c>, and hands the file to the reader for its kind.</summary>
/// <param name="definitions">What is known so far.</param>
/// <param name="bind">Binds the statement that a feature or a row has become.</param>
/// <param name="addGround">Takes a grid of elevations.</param>
internal sealed class ImportBinder(
    Definitions definitions,
    Action<Statement, Scope, Definitions> bind,
    Action<Grid> addGround
)
{
    /// <summary>The files that come with a shapefile.</summary>
    private static readonly string[] Sidecars = [".dbf", ".shx", ".prj", ".cpg"];

    public void Bind(Arguments arguments)
    {
        if (
            arguments.Choice() is not { } kind
            || !arguments.ExpectWord("from", "write: import roadways from \"roads.shp\" { ... }")
            || arguments.Name(ArgumentKind.File) is not { } name
        )
        {
            arguments.Abandon();
            return;
        }

        var import = new Import(arguments, definitions, name, takesStatements: kind.Feature is not null);
        NoteFiles(import.Path);
        if (arguments.HasFailed)
        {
            return;
        }

        try
        {
            Read(import, kind);
        }
        catch (InputException error)
        {
            arguments.Report(StatementErrors.UnusableFile(import.File, error));
        }
    }

    private void NoteFiles(string path)
    {
        string?[] candidates = [path, .. Sidecars.Select(extension => InputFile.Sibling(path, extension))];
        foreach (string? candidate in candidates)
        {
            if (File.Exists(candidate))
            {
                definitions.Files.Add(Path.GetFullPath(candidate));
            }
        }
    }

    private void Read(Import import, ChoiceSchema kind)
    {
        if (kind.Word == TrafficImport.Kind)
        {
            TrafficImport.Bind(import, definitions, bind);
        }
        else if (kind.Feature is { } statement)
        {
            new ObjectImport(import, statement, definitions, bind).Read();
        }
        else if (ElevationImport.Read(import) is { } grid)
        {
            addGround(grid);
        }
    }
}
