namespace RoadNoiseModel.Studies.Validation;

/// <summary>What readings can be grouped by.</summary>
internal enum Grouping
{
    Site,
    Distance,
    Ground,
    Pavement,
}

/// <summary>One measurement beside one model's prediction, in dBA.</summary>
/// <param name="Name">The measurement's name.</param>
/// <param name="Receiver">Where it was taken.</param>
/// <param name="Measured">The level of the traffic alone.</param>
/// <param name="Predicted">The model's level, if it has one.</param>
internal sealed record Reading(string Name, string Receiver, double Measured, double? Predicted)
{
    /// <summary>Whether it enters the statistics; if not, the remark says why.</summary>
    public bool Counts
    {
        get => field && Predicted is not null;
        init;
    } = true;

    public string? Remark { get; init; }

    public string Session { get; init; } = "";

    public ImmutableDictionary<Grouping, string> Groups { get; init; } = [];

    /// <summary>Metres to the nearest lane, by which distance groups are ordered.</summary>
    public double Distance { get; init; }

    public ImmutableArray<(int Hertz, double Measured, double Predicted)> Bands { get; init; } = [];

    public double? Difference => Predicted - Measured;

    /// <summary>The difference is judged as it is shown, to 0.01 dB.</summary>
    public bool? Passes(double tolerance) => Counts ? Math.Round(Math.Abs(Difference!.Value), 2) <= tolerance : null;

    public Reading Remarking(string remark) => this with { Remark = Remark is null ? remark : $"{Remark}; {remark}" };
}

/// <summary>One model's readings.</summary>
internal sealed record Comparison(string Model, ImmutableArray<Reading> Readings)
{
    public Agreement Overall => AgreementOf(Readings);

    public IEnumerable<(string Group, Agreement Agreement)> By(Grouping grouping) =>
        Readings
            .Where(reading => reading.Counts)
            .OrderBy(reading => grouping == Grouping.Distance ? reading.Distance : 0)
            .GroupBy(reading => reading.Groups.GetValueOrDefault(grouping, ""))
            .Select(group => (group.Key, AgreementOf(group)));

    public IEnumerable<(int Hertz, Agreement Agreement)> ByBand() =>
        Readings
            .Where(reading => reading.Counts)
            .SelectMany(reading => reading.Bands)
            .GroupBy(band => band.Hertz)
            .OrderBy(band => band.Key)
            .Select(band => (band.Key, Agreement.Of(band.Select(pair => (pair.Measured, pair.Predicted)))));

    /// <summary>Takes the model's error at a reference microphone off the readings made with it, and leaves that microphone out.</summary>
    public Comparison Calibrated(string reference)
    {
        ILookup<(string?, string), Reading> references = Readings
            .Where(reading => reading.Receiver == reference && reading.Counts)
            .ToLookup(Occasion);
        Reading Calibrate(Reading reading) =>
            !reading.Counts ? reading
            : reading.Receiver == reference ? reading.Remarking("the reference microphone") with { Counts = false }
            : references[Occasion(reading)].ToArray() is [{ Difference: double error }]
                ? reading.Remarking(FormattableString.Invariant($"calibrated by {-error:+0.00;-0.00} dB")) with
                {
                    Predicted = reading.Predicted - error,
                    Bands = [.. reading.Bands.Select(band => band with { Predicted = band.Predicted - error })],
                }
            : throw new StudyException(
                $"'{reading.Name}' needs exactly one usable reading at '{reference}' with the same site and session"
            );
        return this with { Readings = [.. Readings.Select(Calibrate)] };
    }

    private static (string?, string) Occasion(Reading reading) =>
        (reading.Groups.GetValueOrDefault(Grouping.Site), reading.Session);

    private static Agreement AgreementOf(IEnumerable<Reading> readings) =>
        Agreement.Of(
            readings.Where(reading => reading.Counts).Select(reading => (reading.Measured, reading.Predicted!.Value))
        );
}
