namespace RoadNoiseModel.FieldData;

/// <summary>The curves of level against frequency that were measured on one surface, one for each run.</summary>
public sealed record SurfaceCurves
{
    /// <summary>Takes the name of the surface and its runs, each of which gives decibels by frequency.</summary>
    /// <exception cref="ArgumentException">There is no run, or a number is not finite.</exception>
    public SurfaceCurves(string name, IEnumerable<IReadOnlyDictionary<double, double>> runs)
    {
        Name = name;
        Runs = [.. runs.Select(run => run.ToImmutableSortedDictionary())];
        if (Runs.IsEmpty)
        {
            throw new ArgumentException("A measured surface needs at least one run.", nameof(runs));
        }

        foreach ((double frequency, double level) in Runs.SelectMany(run => run))
        {
            Guard.Positive(frequency, nameof(runs));
            Guard.Finite(level, nameof(runs));
        }
    }

    /// <summary>The name in results.</summary>
    public string Name { get; }

    /// <summary>
    /// Each run's decibels by frequency. The frequency is in hertz for a difference between two microphones,
    /// and in cycles a metre for a texture profile.
    /// </summary>
    public ImmutableArray<ImmutableSortedDictionary<double, double>> Runs { get; }

    /// <summary>The first of these frequencies that a run lacks, or null if every run has them all.</summary>
    internal int? FirstMissing(ImmutableArray<int> frequencies)
    {
        foreach (ImmutableSortedDictionary<double, double> run in Runs)
        {
            foreach (int frequency in frequencies)
            {
                if (!run.ContainsKey(frequency))
                {
                    return frequency;
                }
            }
        }

        return null;
    }
}
