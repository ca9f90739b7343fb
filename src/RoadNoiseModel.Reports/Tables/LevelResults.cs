using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Formats.Tables;
using RoadNoiseModel.Language;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Reports;

/// <summary>What a table of levels shows. By default it has one row and one Leq for each receiver.</summary>
public sealed record LevelTableOptions
{
    /// <summary>Whether each level is also given in one-third-octave bands.</summary>
    public bool Bands { get; init; }

    /// <summary>Whether each roadway has a row. It needs <see cref="PredictionOptions.Contributions"/>.</summary>
    public bool ByRoadway { get; init; }

    /// <summary>Whether each vehicle has a row. It needs <see cref="PredictionOptions.Contributions"/>.</summary>
    public bool ByVehicle { get; init; }

    /// <summary>Whether each hour of the day with stated traffic has a row. It goes with no other option.</summary>
    public bool Hourly { get; init; }

    internal bool IsBreakdown => ByRoadway || ByVehicle;
}

/// <summary>Lays out the result of <see cref="LevelStudy"/>.</summary>
public static class LevelResults
{
    internal const string StaminaLimits =
        "STAMINA (FHWA-RD-77-108) knows only hard or soft default ground and the one most effective barrier. "
        + "It ignores pavements, zones, trees, building rows, reflections, air, grades and flow control, "
        + "and counts buses and motorcycles as medium trucks.";

    /// <summary>One table: "receivers", or "hours" or "contributions" if the options ask for those.</summary>
    /// <exception cref="ArgumentException">
    /// The options contradict each other, or ask for something that was not predicted.
    /// </exception>
    public static Results Of(Scenario scenario, LevelResult result, LevelTableOptions? options = null)
    {
        options ??= new LevelTableOptions();
        ThrowIfImpossible(result, options);
        Results results = Columns.ResultsOf(scenario);
        results.Tables.Add(Table(result.Levels, scenario, options));
        if (result.Model == NoiseModel.Stamina)
        {
            results.Notes.Add(StaminaLimits);
            results.Warnings.AddRange(scenario.Site.Weather is null ? [] : ["STAMINA ignores the weather."]);
        }
        else
        {
            results.AddWeather(scenario);
        }

        if (result.Levels.IsEmpty)
        {
            results.Notes.Add("The scenario has no receivers. Add one such as: receiver R1 { at (100, 200) }");
        }

        return results;
    }

    private static void ThrowIfImpossible(LevelResult result, LevelTableOptions options)
    {
        if (options.Hourly && (options.IsBreakdown || options.Bands))
        {
            throw new ArgumentException("Hourly levels have no bands and no breakdown.", nameof(options));
        }

        if (result.Model == NoiseModel.Stamina && (options.Hourly || options.Bands))
        {
            throw new ArgumentException("STAMINA gives no bands and no hourly levels.", nameof(options));
        }

        bool lacksParts = result.Levels.Any(level => level.Spectrum?.Energy > 0 && level.Contributions.IsEmpty);
        if (options.IsBreakdown && lacksParts)
        {
            throw new ArgumentException("A breakdown needs a prediction with Contributions set.", nameof(options));
        }
    }

    private static ResultTable Table(ImmutableArray<ReceiverLevel> levels, Scenario scenario, LevelTableOptions options)
    {
        if (options.Hourly)
        {
            return Hours(levels);
        }

        return options.IsBreakdown ? Breakdown(levels, options) : Receivers(levels, scenario, options.Bands);
    }

    private static ResultTable Receivers(ImmutableArray<ReceiverLevel> levels, Scenario scenario, bool hasBands)
    {
        UnitSystem units = scenario.Units;
        var stationing = new Stationing(scenario.Site);
        bool hasWholeDay = levels.Any(level => level.Ldn is not null);
        bool hasMeasured = levels.Any(level => level.Receiver.Measured is not null);
        return new TableOf<ReceiverLevel>("receivers", levels)
            .Text("receiver", "Receiver", level => level.Receiver.Name)
            .Length("x", "x", units, level => level.Receiver.Position.X)
            .Length("y", "y", units, level => level.Receiver.Position.Y)
            .Length("z", "z", units, level => level.Receiver.Position.Z)
            .Length("height", "Height", units, level => level.Receiver.Height.Metres)
            .Leq(level => level.Leq)
            .Level("ldn_dba", "Ldn (dBA)", level => level.Ldn, when: hasWholeDay)
            .Level("lden_dba", "Lden (dBA)", level => level.Lden, when: hasWholeDay)
            .Level("measured_dba", "Measured (dBA)", level => level.Receiver.Measured, when: hasMeasured)
            .Spectrum(level => level.Spectrum, when: hasBands)
            .Reason(level => level.Reason)
            .Station(level => stationing.Of(level.Receiver), units)
            .Build();
    }

    private static ResultTable Hours(ImmutableArray<ReceiverLevel> levels) =>
        new TableOf<HourRow>("hours", levels.SelectMany(HoursOf))
            .Text("receiver", "Receiver", row => row.Receiver)
            .Number("hour", "Hour", "0", row => row.Hour)
            .Leq(row => row.Leq)
            .Reason(row => row.Reason)
            .Build();

    /// <summary>A receiver that has no level still gets a row, which says why.</summary>
    private static IEnumerable<HourRow> HoursOf(ReceiverLevel level)
    {
        if (level.Hourly.IsEmpty)
        {
            yield return new HourRow(level.Receiver.Name, Hour: null, Leq: null, level.Reason);
        }

        foreach ((int hour, double? leq) in level.Hourly)
        {
            yield return new HourRow(level.Receiver.Name, hour, leq, leq is null ? "no traffic" : null);
        }
    }

    private static ResultTable Breakdown(ImmutableArray<ReceiverLevel> levels, LevelTableOptions options) =>
        new TableOf<PartRow>("contributions", levels.SelectMany(level => PartsOf(level, options)))
            .Text("receiver", "Receiver", part => part.Whole.Receiver.Name)
            .Text("roadway", "Roadway", part => part.Source?.Roadway, when: options.ByRoadway)
            .Text("vehicle", "Vehicle", part => part.Source?.Vehicle, when: options.ByVehicle)
            .Leq(part => part.Spectrum?.Level)
            .Share(part => 100 * part.Spectrum?.Energy / part.Whole.Spectrum?.Energy)
            .Level("total_dba", "Total (dBA)", part => part.Whole.Leq)
            .Spectrum(part => part.Spectrum, when: options.Bands)
            .Reason(part => part.Whole.Reason)
            .Build();

    /// <summary>Loudest first. A receiver that has no level still gets a row, which says why.</summary>
    private static IEnumerable<PartRow> PartsOf(ReceiverLevel level, LevelTableOptions options)
    {
        if (level.Contributions.IsEmpty)
        {
            return [new PartRow(level, Source: null, Spectrum: null)];
        }

        return level
            .Contributions.GroupBy(part => SourceOf(part, options), part => part.Spectrum)
            .Select(spectra => new PartRow(level, spectra.Key, Spectrum.Sum(spectra)))
            .OrderByDescending(part => part.Spectrum?.Energy);
    }

    private static Source SourceOf(Contribution part, LevelTableOptions options) =>
        new(options.ByRoadway ? part.Roadway.Name : null, options.ByVehicle ? part.Vehicle.Name : null);

    private sealed record HourRow(string Receiver, int? Hour, double? Leq, string? Reason);

    /// <summary>What a row of the breakdown adds up. A name is null where the row covers all.</summary>
    private sealed record Source(string? Roadway, string? Vehicle);

    private sealed record PartRow(ReceiverLevel Whole, Source? Source, Spectrum? Spectrum);
}
