using System.Diagnostics;
using System.Text;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Cli.Commands.Map;

/// <summary>Writes and submits a Slurm job array that makes a map's tiles, and the job that merges them.</summary>
internal static class SlurmJob
{
    /// <summary>
    /// <paramref name="arguments"/> make the whole map from its tiles. The merge runs however the tasks end, and first makes any tile that they left.
    /// Returns the ids of the two jobs.
    /// </summary>
    public static (string Array, string Merge) Submit(
        string folder,
        IEnumerable<string> arguments,
        int tasks,
        int cores
    )
    {
        string[] program =
            Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "roadnoise"
                ? [Environment.ProcessPath!]
                : ["dotnet", typeof(SlurmJob).Assembly.Location];
        string command = string.Join(' ', program.Concat(arguments).Select(Quoted));
        PendingFile Script(string name, string options, string ending) =>
            new PendingFile(
                Path.Combine(folder, $"{name}.sbatch"),
                Encoding.UTF8.GetBytes(
                    $"#!/bin/sh\n#SBATCH --job-name=roadnoise-{name} --cpus-per-task={cores} {options}\nset -e\ncd {Quoted(Environment.CurrentDirectory)}\nexec {command} --threads {cores}{ending}\n"
                )
            );
        OutputFile.WriteAll(
            [
                Script(
                    "tiles",
                    $"--array=1-{tasks} --output=tiles-%A-%a.log",
                    $" --part \"$SLURM_ARRAY_TASK_ID/{tasks}\""
                ),
                Script("merge", "--output=merge-%j.log", ""),
            ],
            []
        );
        string array = Sbatch(folder, "tiles.sbatch");
        return (array, Sbatch(folder, $"--dependency=afterany:{array}", "merge.sbatch"));
    }

    private static string Quoted(string word) => $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    private static string Sbatch(string folder, params string[] arguments)
    {
        string script = Path.Combine(folder, arguments[^1]);
        try
        {
            using Process process = Process.Start(
                new ProcessStartInfo("sbatch", ["--parsable", .. arguments])
                {
                    WorkingDirectory = folder,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                }
            )!;
            Task<string> complaint = process.StandardError.ReadToEndAsync();
            string answer = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? answer.Split(';')[0].Trim()
                : throw new InputException(script, $"Slurm did not take this job: {complaint.Result.Trim()}");
        }
        catch (System.ComponentModel.Win32Exception)
        {
            throw new InputException(script, "written, but not submitted, because 'sbatch' is not on this machine");
        }
    }
}
