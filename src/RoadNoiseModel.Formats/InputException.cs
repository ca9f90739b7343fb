namespace RoadNoiseModel.Formats;

/// <summary>A file cannot be used. The message is for the user, and starts with the place.</summary>
public sealed class InputException : Exception
{
    /// <summary>Makes the message <c>place: error: problem</c>.</summary>
    /// <param name="place">The file, with the line if there is one.</param>
    /// <param name="problem">What is wrong, starting in lower case and without a full stop.</param>
    public InputException(string place, string problem)
        : base($"{place}: error: {problem}")
    {
        Place = place;
        Problem = problem;
    }

    /// <summary>The file, with the line if there is one, as in <c>counts.csv(12)</c>.</summary>
    public string Place { get; }

    /// <summary>What is wrong.</summary>
    public string Problem { get; }
}
