using System.CommandLine;
using RoadNoiseModel.Prediction;

namespace RoadNoiseModel.Cli;

/// <summary>The options of every command that predicts.</summary>
internal sealed class EngineFlags
{
    private readonly Option<Precision> precision = Flags.Parsed(
        "--precision",
        "normal|fine|exhaustive",
        "Fine has about a third of the error; exhaustive traces every path, slowly",
        Flags.OneOf<Precision>
    );

    private readonly Option<int?> threads = Flags.Parsed<int?>(
        "--threads",
        "N",
        "How many threads to use [default: all cores]",
        text => Flags.Whole(text, 1, 4096)
    );

    public EngineFlags(Command command)
    {
        command.Add(precision);
        command.Add(threads);
    }

    public int? Threads(ParseResult parsed) => parsed.GetValue(threads);

    public PredictionOptions Options(ParseResult parsed) =>
        new() { Precision = parsed.GetValue(precision), Threads = Threads(parsed) ?? Environment.ProcessorCount };
}
