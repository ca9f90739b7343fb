using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.LongTerm;
using static RoadNoiseModel.Testing.InventedWeather;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Studies.Tests;

public class LongTermTests
{
    // Decibels by which the study may differ from predicting every hour.
    private const double MeanError = 0.3;
    private const double RangeError = 1;

    /// <summary>The road runs east and west. The first receiver is north of it, and the second south.</summary>
    private static readonly Site Open = Flat(At(0, 250), At(0, -250), At(300, 60));

    [Theory]
    [InlineData("open")]
    [InlineData("wall")]
    [InlineData("turned")]
    public void The_mean_and_the_range_are_those_of_predicting_every_hour(string kind)
    {
        Site site = kind switch
        {
            "wall" => Open with { Barriers = [Wall(12, 4, half: 500)] },
            "turned" => Open with { TrueNorth = 130 },
            _ => Open,
        };
        WeatherRecord record = Hours(120, seed: 7);
        ImmutableArray<ReceiverLevel>[] hours = EachPredicted(site, record);

        foreach ((int receiver, LongTermLevel level) in LongTermStudy.Run(site, record).Levels.Index())
        {
            double[] Direct(TimeOfDay? time) =>
                [
                    .. hours
                        .Where((_, hour) => time is null || record.Spells[hour].Weather.Time == time)
                        .Select(hour => hour[receiver].Leq!.Value),
                ];

            Assert.Equal(Levels(site)[receiver], level.All!.StillLeq, 0.001);
            Assert.Equal(EnergyMean(Direct(null)), level.All.Leq, MeanError);
            Assert.Equal(Percentile(Direct(null), 0.1), level.All.Low!.Value, RangeError);
            Assert.Equal(Percentile(Direct(null), 0.5), level.All.Median!.Value, RangeError);
            Assert.Equal(Percentile(Direct(null), 0.9), level.All.High!.Value, RangeError);
            Assert.Equal(EnergyMean(Direct(TimeOfDay.Day)), level.Day!.Leq, RangeError);
            Assert.Equal(EnergyMean(Direct(TimeOfDay.Night)), level.Night!.Leq, RangeError);
        }
    }

    [Fact]
    public void Each_hour_meets_its_own_traffic_and_gives_the_daily_levels()
    {
        Site site = Open with { Roadways = [RoadByHour(night: 200)] };
        WeatherRecord record = Hours(72, seed: 8);
        ImmutableArray<ReceiverLevel>[] hours = EachPredicted(site, record);
        double Daily(double evening, double night) =>
            EnergyMean(
                hours.Select(
                    (levels, hour) =>
                        levels[0].Hourly[hour % 24]!.Value
                        + (hour % 24 is < 7 or >= 22 ? night : (hour % 24 >= 19 ? evening : 0))
                )
            );

        LongTermResult result = LongTermStudy.Run(site, record);

        LongTermLevel level = result.Levels[0];
        Assert.True(result.HasHourlyTraffic);
        Assert.Equal(Daily(0, 0), level.All!.Leq, MeanError);
        Assert.Equal(Daily(0, 10), level.Ldn!.Value, MeanError);
        Assert.Equal(Daily(5, 10), level.Lden!.Value, MeanError);
        Assert.Equal(Predictor.Predict(site)[0].Ldn!.Value, level.StillLdn!.Value, 0.001);
        Assert.Equal(Predictor.Predict(site)[0].Lden!.Value, level.StillLden!.Value, 0.001);

        LongTermLevel alone = LongTermStudy.Run(site, record, new LongTermOptions { DesignHourOnly = true }).Levels[0];
        Assert.Null(alone.Ldn);
        Assert.Equal(Levels(site)[0], alone.All!.StillLeq, 0.001);
    }

    [Fact]
    public void Gaps_in_the_weather_do_not_change_the_traffic_and_a_silent_hour_has_no_level()
    {
        Site site = Open with { Roadways = [RoadByHour(night: 0)] };
        WeatherSpell[] calm = [.. Enumerable.Range(0, 24).Select(hour => new WeatherSpell(new()) { Hour = hour })];

        LongTermLevel level = LongTermStudy.Run(site, new WeatherRecord([.. calm, .. calm[..5]])).Levels[0];

        // 15 of the 24 hours have the same traffic, and the rest none.
        Assert.Equal(Levels(site)[0] + (10 * Math.Log10(15 / 24.0)), level.All!.Leq, 0.001);
        Assert.Equal(Levels(site)[0], level.All.Median!.Value, 0.001);
        Assert.Null(level.All.Least);
        Assert.Null(level.All.Low);
        Assert.Null(LongTermStudy.Run(site, new WeatherRecord([.. calm[1..]])).Levels[0].Ldn);
    }

    [Fact]
    public void A_calm_is_still_air_whatever_weather_the_site_has()
    {
        LongTermResult result = LongTermStudy.Run(Open with { Weather = Wind(0) }, new WeatherRecord([new(new())]));

        LevelRange range = result.Levels[0].All!;
        Assert.Single(result.Classes);
        Assert.All([range.Leq, range.Least, range.High, range.Most], one =>
            Assert.Equal(Levels(Open)[0], one!.Value, 0.001)
        );
    }

    [Fact]
    public void Shares_weigh_the_spells_of_a_rose()
    {
        double downwind = Levels(Open with { Weather = Wind(180) })[0];
        double upwind = Levels(Open with { Weather = Wind(0) })[0];
        var rose = new WeatherRecord([new(Wind(180)) { Share = 25 }, new(Wind(0)) { Share = 75 }]);

        LongTermLevel level = LongTermStudy.Run(Open, rose).Levels[0];

        Assert.True(downwind > upwind + 3);
        Assert.Equal(EnergyMean([downwind, upwind, upwind, upwind]), level.All!.Leq, MeanError);
        Assert.Equal(upwind, level.All.Median!.Value, RangeError);
        Assert.Equal(downwind, level.All.High!.Value, RangeError);
        Assert.Equal(downwind - Levels(Open)[0], level.ChangeByDirection[8]!.Value, MeanError);
        Assert.Null(level.ChangeByDirection[4]);
    }

    [Fact]
    public void A_variable_wind_blows_from_every_side_and_not_toward_every_receiver()
    {
        double around = EnergyMean(
            Enumerable.Range(0, 18).Select(turn => Levels(Open with { Weather = Wind(20 * turn) })[0])
        );

        LongTermLevel level = LongTermStudy.Run(Open, new WeatherRecord([new(Wind(from: null))])).Levels[0];

        Assert.Equal(around, level.All!.Leq, MeanError);
    }

    [Fact]
    public void A_year_is_traced_ten_times_and_alike_on_any_number_of_threads()
    {
        WeatherRecord year = Hours(8760, seed: 9);
        Site site = Open with { Receivers = [.. Open.Receivers, At(0, 0)] };
        LongTermResult On(int threads) =>
            LongTermStudy.Run(site, year, new LongTermOptions { Prediction = new() { Threads = threads } });

        LongTermResult result = On(1);

        Assert.InRange(result.Classes.Length, 5, 10);
        Assert.Equal(result.Levels.Select(level => level.All), On(3).Levels.Select(level => level.All));
        Assert.Contains("on a lane", result.Levels[^1].Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void It_reports_progress_stops_when_cancelled_and_refuses_an_empty_record()
    {
        var options = new LongTermOptions { Prediction = new() { Threads = 1 } };
        void Study(IProgress<StudyProgress> progress, CancellationToken cancellation) =>
            LongTermStudy.Run(Open, Hours(24, seed: 1), options, progress, cancellation);

        StudyCall.AssertProgressRisesToOne(Study);
        StudyCall.AssertStopsWhenCancelled(Study);
        Assert.Throws<ArgumentException>(() => LongTermStudy.Run(Open, new WeatherRecord([])));
    }

    private static Weather Wind(double? from) => new() { WindSpeed = Speed.FromMilesPerHour(10), WindFrom = from };

    private static Roadway RoadByHour(double night)
    {
        Flow InHour(int hour) => Traffic(Vehicle.Auto, hour is >= 7 and < 22 ? 1500 : night) with { Hour = hour };

        return Road(traffic: [.. Enumerable.Range(0, 24).Select(InHour)]);
    }
}
