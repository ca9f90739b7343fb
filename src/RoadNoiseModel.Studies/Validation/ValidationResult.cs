using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Validation;

/// <summary>How well each of some models matches the same measurements.</summary>
public sealed record ValidationResult
{
    internal ValidationResult(ImmutableArray<ModelValidation> models, ValidationOptions options)
    {
        Models = models;
        Tolerance = options.Tolerance;
        Groupings = [.. options.Groupings.Distinct()];
    }

    /// <summary>The models, in the order given. There is at least one.</summary>
    public ImmutableArray<ModelValidation> Models { get; }

    /// <summary>The largest difference in decibels that passes.</summary>
    public double Tolerance { get; }

    /// <summary>The groupings in which statistics are given.</summary>
    public ImmutableArray<Grouping> Groupings { get; }

    /// <summary>Whether the first model passes.</summary>
    public bool Passes => Models[0].Passes;
}

/// <summary>How well one model matches the measurements.</summary>
public sealed record ModelValidation
{
    internal ModelValidation(
        string name,
        NoiseModel? method,
        ImmutableArray<Reading> readings,
        ValidationOptions options
    )
    {
        Name = name;
        Method = method;
        Readings = readings;
        Failed = readings.Count(reading => reading.VerdictAt(options.Tolerance) == Verdict.Fail);

        Reading[] compared = [.. readings.Where(reading => reading.IsCompared)];
        Overall = AgreementOf(compared);
        if (readings.Any(reading => reading.Weather is not null))
        {
            Neutral = AgreementOf(compared.Select(reading => reading with { Predicted = reading.Neutral }));
        }

        Groups = [.. options.Groupings.Distinct().SelectMany(grouping => ByGroup(compared, grouping))];
        Bands = [.. ByBand(compared)];
    }

    /// <summary>The name of the model.</summary>
    public string Name { get; }

    /// <summary>The method that predicted, or null if the predictions were given ready-made.</summary>
    public NoiseModel? Method { get; }

    /// <summary>Every measurement, in the order given, including those that are left out of the statistics.</summary>
    public ImmutableArray<Reading> Readings { get; }

    /// <summary>The statistics of all the readings that are compared.</summary>
    public Agreement Overall { get; }

    /// <summary>The same statistics in still air; null if no reading was predicted in weather.</summary>
    public Agreement? Neutral { get; }

    /// <summary>The number of readings outside the tolerance.</summary>
    public int Failed { get; }

    /// <summary>Whether at least one reading is compared, and none is outside the tolerance.</summary>
    public bool Passes => Overall.Count > 0 && Failed == 0;

    /// <summary>The statistics of each group, in each grouping that was asked for.</summary>
    public ImmutableArray<GroupAgreement> Groups { get; }

    /// <summary>The statistics of each band that was measured and predicted, from low to high.</summary>
    public ImmutableArray<BandAgreement> Bands { get; }

    /// <summary>Distances go from near to far, and other groups come as they first occur.</summary>
    private static IEnumerable<GroupAgreement> ByGroup(IEnumerable<Reading> readings, Grouping grouping)
    {
        if (grouping == Grouping.Distance)
        {
            readings = readings.OrderBy(reading => reading.DistanceOrder);
        }

        // A site is a free label, but a scenario may define pavements that differ only in letter case.
        StringComparer names = grouping == Grouping.Site ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        return readings
            .GroupBy(reading => reading.GroupIn(grouping), names)
            .Select(group => new GroupAgreement(grouping, group.Key, AgreementOf(group)));
    }

    private static IEnumerable<BandAgreement> ByBand(IEnumerable<Reading> readings) =>
        readings
            .SelectMany(reading => reading.Bands)
            .GroupBy(band => band.Hertz)
            .OrderBy(band => band.Key)
            .Select(band => new BandAgreement(band.Key, AgreementOf(band)));

    private static Agreement AgreementOf(IEnumerable<Reading> readings) =>
        Agreement.Of(
            [.. readings.Select(reading => reading.Measured)],
            [.. readings.Select(reading => reading.Predicted!.Value)]
        );

    private static Agreement AgreementOf(IEnumerable<BandReading> bands) =>
        Agreement.Of([.. bands.Select(band => band.Measured)], [.. bands.Select(band => band.Predicted)]);
}

/// <summary>The statistics of one group of readings.</summary>
public sealed record GroupAgreement
{
    internal GroupAgreement(Grouping grouping, string name, Agreement agreement)
    {
        Grouping = grouping;
        Name = name;
        Agreement = agreement;
    }

    /// <summary>What the readings have in common.</summary>
    public Grouping Grouping { get; }

    /// <summary>The name of the group, such as "75-150 ft"; empty for readings whose group is not known.</summary>
    public string Name { get; }

    /// <summary>The statistics.</summary>
    public Agreement Agreement { get; }
}

/// <summary>The statistics of one one-third-octave band.</summary>
public sealed record BandAgreement
{
    internal BandAgreement(int hertz, Agreement agreement)
    {
        Hertz = hertz;
        Agreement = agreement;
    }

    /// <summary>The nominal centre frequency of the band.</summary>
    public int Hertz { get; }

    /// <summary>The statistics.</summary>
    public Agreement Agreement { get; }
}
