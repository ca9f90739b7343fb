using RoadNoiseModel.Formats;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Cli.Commands.Fit;

/// <summary>A study does not know which file its data came from, so this puts the file into its complaints.</summary>
internal sealed record FieldTable(string Path)
{
    /// <summary>Runs a study of the table's data under a progress bar.</summary>
    public T Study<T>(Terminal terminal, Func<IProgress<StudyProgress>, T> study) =>
        NamingFaults(() => terminal.Watch(study));

    /// <summary>Does some work on the table's data, and reports what is wrong with them as a fault in it.</summary>
    public T NamingFaults<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (StudyException error)
        {
            throw Fault(error.Message);
        }
    }

    public InputException Fault(string problem) => new(Path, problem);
}
