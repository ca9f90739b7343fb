namespace RoadNoiseModel.Emission;

/// <summary>On-board sound intensity (OBSI) in dBA by band centre, and the tyre that it was measured with.</summary>
internal sealed record ObsiSpectrum(ImmutableSortedDictionary<int, double> Levels, string TestTyre)
{
    /// <summary>This less the reference, in the bands that both have. They must share their test tyre.</summary>
    public ImmutableSortedDictionary<int, double> Minus(ObsiSpectrum reference)
    {
        if (!SharesTyreWith(reference))
        {
            throw new ArgumentException("The spectra were measured with different test tires.", nameof(reference));
        }

        IEnumerable<int> shared = Levels.Keys.Where(reference.Levels.ContainsKey);
        return shared.ToImmutableSortedDictionary(hertz => hertz, hertz => Levels[hertz] - reference.Levels[hertz]);
    }

    public bool SharesTyreWith(ObsiSpectrum other) =>
        TestTyre.Equals(other.TestTyre, StringComparison.OrdinalIgnoreCase);
}
