using System.Diagnostics;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>A scratch folder in which command lines run as a user would type them.</summary>
internal sealed class Workspace : IDisposable
{
    public TempFolder Folder { get; } = new();

    /// <summary>Copies the files of a folder of the repository.</summary>
    public Workspace With(string from, string to)
    {
        Directory.CreateDirectory(Folder[to]);
        foreach (string file in Directory.GetFiles(Repository.File(from)))
        {
            File.Copy(file, Path.Combine(Folder[to], Path.GetFileName(file)));
        }

        return this;
    }

    /// <summary>The standard output of a command line that must succeed.</summary>
    public string Run(string line) =>
        Execute([typeof(App).Assembly.Location, .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    /// <summary>The standard output of a .NET program that must succeed.</summary>
    public string Execute(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = Folder.Path };
        return Tool.Run(start).ReplaceLineEndings("\n");
    }

    public void Dispose() => Folder.Dispose();
}
