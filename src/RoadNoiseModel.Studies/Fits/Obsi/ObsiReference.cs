using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>The spectrum that OBSI runs are compared with: a known pavement's, or that of other runs.</summary>
public sealed record ObsiReference
{
    private ObsiReference(string name, ImmutableSortedDictionary<int, double> levels)
    {
        Name = name;
        Levels = levels;
    }

    /// <summary>The built-in pavements that have an OBSI spectrum.</summary>
    public static ImmutableArray<Pavement> BuiltInPavements { get; } =
    [.. PavementCatalogue.All.Where(pavement => pavement.Obsi is not null)];

    /// <summary>The name in results.</summary>
    public string Name { get; }

    /// <summary>The levels in dBA, by band centre in hertz.</summary>
    public ImmutableSortedDictionary<int, double> Levels { get; }

    /// <summary>The pavement that it is taken from; null if it is taken from runs.</summary>
    public Pavement? Pavement { get; private init; }

    /// <summary>The tyre that the pavement was measured with; null for runs, which share the study's tyre.</summary>
    public string? TestTyre => Pavement?.Obsi?.TestTyre;

    /// <summary>The American spelling of <see cref="TestTyre"/>.</summary>
    [Alias]
    public string? TestTire => TestTyre;

    /// <summary>Makes a reference from a pavement that has an OBSI spectrum.</summary>
    /// <exception cref="ArgumentException">The pavement has none.</exception>
    public static ObsiReference FromPavement(Pavement pavement)
    {
        if (pavement.Obsi is null)
        {
            throw new ArgumentException($"'{pavement.Name}' has no OBSI spectrum.", nameof(pavement));
        }

        return new ObsiReference(pavement.Name, pavement.Obsi.Levels) { Pavement = pavement };
    }

    /// <summary>Makes a reference from the mean of runs on dense asphalt, with the same tyre as the study's.</summary>
    /// <param name="name">The name in results, such as that of the file which held the runs.</param>
    /// <param name="runs">One or more runs.</param>
    /// <exception cref="ArgumentException">There are no runs.</exception>
    public static ObsiReference FromRuns(string name, IReadOnlyList<ObsiRun> runs)
    {
        ArgumentOutOfRangeException.ThrowIfZero(runs.Count, nameof(runs));
        IEnumerable<ObsiBand> means = ObsiStudy.Average(runs);
        return new ObsiReference(name, means.ToImmutableSortedDictionary(band => band.Hertz, band => band.Level));
    }

    /// <summary>Whether runs with this tyre can be compared with it. Runs with an unnamed tyre always can.</summary>
    public bool IsComparableWith(string? testTyre) =>
        testTyre is null || TestTyre is null || testTyre.Equals(TestTyre, StringComparison.OrdinalIgnoreCase);

    /// <inheritdoc/>
    public override string ToString() => RecordText.Of(this);
}
