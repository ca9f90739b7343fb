namespace RoadNoiseModel.Cli;

/// <summary>What the process returns.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int BadInput = 1;
    public const int BadUsage = 2;

    /// <summary>A validation ran, and some reading failed it.</summary>
    public const int OutsideTolerance = 3;

    /// <summary>128 plus SIGINT, as shells give it.</summary>
    public const int Interrupted = 130;
}
