namespace RoadNoiseModel.Studies;

/// <summary>The progress of one of several equal steps, passed on as that of the whole.</summary>
/// <param name="whole">Told the fraction of all the steps that is done.</param>
/// <param name="done">How many steps came before this one.</param>
/// <param name="count">How many steps there are in all.</param>
internal sealed class PartProgress(IProgress<double>? whole, int done, int count) : IProgress<double>
{
    public void Report(double value) => whole?.Report((done + value) / count);
}
