using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Testing.Sketch;

namespace RoadNoiseModel.Tests.Sites;

/// <summary>From a report of the weather to the profile of the speed of sound.</summary>
public class SurfaceLayerTests
{
    /// <summary>The derivative of 20.05 √T at 20 C, in m/s for each kelvin.</summary>
    private const double SoundSpeedPerKelvin = 0.5855;

    private static Weather Wind(double metresPerSecond) =>
        new() { WindSpeed = Speed.FromMetresPerSecond(metresPerSecond) };

    private static double Excess(SoundProfile air, double height) =>
        (air.LogGradient * Math.Log(1 + (height / 0.1))) + (air.LinearGradient * height);

    [Fact]
    public void A_neutral_wind_is_the_logarithm_through_the_anemometer()
    {
        SoundProfile air = Wind(5).Downwind(Air.Standard);

        Assert.Equal(5 / Math.Log(101), air.LogGradient, 1e-9);
        Assert.Equal(0, air.LinearGradient);
        Assert.Equal(-air.LogGradient, Wind(5).Upwind(Air.Standard).LogGradient);
        Assert.Equal(default, new Weather().Downwind(Air.Standard));
    }

    [Theory]
    [InlineData(TimeOfDay.Day, 10)]
    [InlineData(TimeOfDay.Night, 10)]
    [InlineData(TimeOfDay.Night, 1.5)]
    public void The_wind_is_the_measured_one_at_its_own_height(TimeOfDay time, double height)
    {
        Weather weather = Wind(3) with { Time = time, WindHeight = M(height) };

        double difference =
            Excess(weather.Downwind(Air.Standard), height) - Excess(weather.Upwind(Air.Standard), height);

        Assert.Equal(2 * 3, difference, 1e-9);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.01)]
    [InlineData(-0.005)]
    [InlineData(-0.15)]
    public void A_measured_gradient_holds_between_two_and_ten_meters(double gradient)
    {
        SoundProfile air = new Weather { TemperatureGradient = gradient }.Downwind(Air.Standard);

        Assert.Equal(8 * gradient * SoundSpeedPerKelvin, Excess(air, 10) - Excess(air, 2), 0.002);
    }

    [Fact]
    public void Night_bends_down_and_day_up_and_cloud_weakens_both()
    {
        static double Rise(TimeOfDay time, double cloud)
        {
            SoundProfile air = new Weather { Time = time, CloudCover = cloud }.Downwind(Air.Standard);
            return Excess(air, 10) - Excess(air, 2);
        }

        double[] rises =
        [
            Rise(TimeOfDay.Day, 0),
            Rise(TimeOfDay.Day, 1),
            0,
            Rise(TimeOfDay.Night, 1),
            Rise(TimeOfDay.Night, 0),
        ];

        Assert.Equal(rises.Order().Distinct(), rises);
    }

    /// <summary>Measured values near the ground run from 1e-8 on a quiet night to 2e-5 on a windy, sunny day.</summary>
    [Fact]
    public void Turbulence_is_in_the_range_that_is_measured()
    {
        Assert.InRange((Wind(1) with { Time = TimeOfDay.Night }).Downwind(Air.Standard).Turbulence, 1e-8, 2e-6);
        Assert.InRange((Wind(6) with { Time = TimeOfDay.Day }).Downwind(Air.Standard).Turbulence, 2e-6, 2e-5);
    }
}
