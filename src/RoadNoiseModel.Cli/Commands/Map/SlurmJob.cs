using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Formats.Files;

namespace RoadNoiseModel.Cli.Commands.Map;

/// <summary>Slurm's ids for the job array that makes a map's tiles, and for the job that merges them.</summary>
internal sealed record SlurmIds(string Array, string Merge);

/// <summary>Writes and submits the Slurm jobs of a map.</summary>
/// <param name="folder">Where the scripts and logs go.</param>
/// <param name="arguments">Those with which this program makes the whole map through its tiles.</param>
/// <param name="cores">For each task.</param>
internal sealed class SlurmJob(string folder, IReadOnlyList<string> arguments, int cores)
{
    /// <summary>The merge runs however the tasks end, and first makes any tile that they left.</summary>
    public SlurmIds Submit(int tasks)
    {
        PendingFile tiles = Script(
            "tiles",
            slurmOptions: $"--array=1-{tasks} --output=tiles-%A-%a.log",
            lastArguments: $" --part \"$SLURM_ARRAY_TASK_ID/{tasks}\""
        );
        PendingFile merge = Script("merge", slurmOptions: "--output=merge-%j.log", lastArguments: "");
        OutputFile.WriteAll([tiles, merge], inputs: []);

        string arrayId = Sbatch(tiles);
        string mergeId = Sbatch(merge, $"--dependency=afterany:{arrayId}");
        return new SlurmIds(arrayId, mergeId);
    }

    private PendingFile Script(string name, string slurmOptions, string lastArguments)
    {
        string command = string.Join(' ', ThisProgram().Concat(arguments).Select(ShellQuoted));
        string text = $"""
            #!/bin/sh
            #SBATCH --job-name=roadnoise-{name} --cpus-per-task={cores} {slurmOptions}
            set -e
            cd {ShellQuoted(Environment.CurrentDirectory)}
            exec {command} --threads {cores}{lastArguments}

            """;
        return new PendingFile(Path.Combine(folder, $"{name}.sbatch"), Encoding.UTF8.GetBytes(text));
    }

    /// <summary>The words that start it: its own executable if it was run as one, or else dotnet.</summary>
    private static string[] ThisProgram()
    {
        if (Environment.ProcessPath is { } executable && Path.GetFileNameWithoutExtension(executable) == "roadnoise")
        {
            return [executable];
        }

        return ["dotnet", typeof(SlurmJob).Assembly.Location];
    }

    private static string ShellQuoted(string word) => $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    /// <summary>Submits a script, and returns the id of its job.</summary>
    private string Sbatch(PendingFile script, params string[] options)
    {
        using Process process = StartSbatch(script, options);

        // Both streams are read at once, so that neither can fill up and stall sbatch.
        Task<string> complaint = process.StandardError.ReadToEndAsync();
        string answer = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InputException(script.Path, $"Slurm did not take this job: {complaint.Result.Trim()}");
        }

        // The answer is "id", or "id;cluster".
        return answer.Split(';')[0].Trim();
    }

    private Process StartSbatch(PendingFile script, string[] options)
    {
        var start = new ProcessStartInfo("sbatch", ["--parsable", .. options, Path.GetFileName(script.Path)])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new InputException(
                script.Path,
                "written, but not submitted, because 'sbatch' is not on this machine"
            );
        }
    }
}
