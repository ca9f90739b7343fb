using System.Diagnostics;

namespace RoadNoiseModel.Testing;

/// <summary>Another program, which a test uses as an independent reader or writer.</summary>
internal static class Tool
{
    public static string? Find(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name))
            .FirstOrDefault(File.Exists);

    public static string? WhyNot(string name) =>
        Find(name) is null ? $"Needs the program '{name}', which .ci/run installs." : null;

    /// <summary>Its standard output; it must succeed.</summary>
    public static string Run(string name, string[] args, string input = "") =>
        Run(new ProcessStartInfo(name, args), input);

    /// <summary>Its standard output; it must succeed.</summary>
    public static string Run(ProcessStartInfo start, string input = "")
    {
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        using Process process = Process.Start(start)!;

        // Both are read as they come, or the program would stall on a full pipe.
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            string command = $"{start.FileName} {string.Join(' ', start.ArgumentList)}";
            throw new InvalidOperationException($"{command}: {error.Result}");
        }

        return output.Result;
    }
}
