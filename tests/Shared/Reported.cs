namespace RoadNoiseModel.Testing;

/// <summary>Keeps every report of progress, and passes each on at once, on the thread that made it.</summary>
internal sealed class Reported<T>(Action<T>? onReport = null) : IProgress<T>
{
    public List<T> All { get; } = [];

    public void Report(T value)
    {
        lock (All)
        {
            All.Add(value);
        }

        onReport?.Invoke(value);
    }
}
