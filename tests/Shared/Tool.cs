using System.Diagnostics;

namespace RoadNoiseModel.Testing;

/// <summary>Another program, which a test uses as an independent reader or writer.</summary>
internal static class Tool
{
    public static string? Find(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);

    public static string? WhyNot(string name) =>
        Find(name) is null ? $"Needs the program '{name}', which .ci/run installs." : null;

    /// <summary>Its standard output; it must succeed.</summary>
    public static string Run(
        string name,
        string[] args,
        string input = "",
        params (string Name, string Value)[] environment
    )
    {
        var start = new ProcessStartInfo(name, args);
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        return Run(start, input);
    }

    public static string Run(ProcessStartInfo start, string input = "")
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(),
            error = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Result
            : throw new InvalidOperationException(
                $"{start.FileName} {string.Join(' ', start.ArgumentList)}: {error.Result}"
            );
    }
}
