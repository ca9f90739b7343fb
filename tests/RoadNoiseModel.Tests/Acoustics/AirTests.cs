using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Tests.Acoustics;

public class AirTests
{
    // ISO 9613-2, Table 2, in dB/km at the exact octave centres.
    [Theory]
    [InlineData(10, 70, 1000, 3.7)]
    [InlineData(10, 70, 3981, 32.8)]
    [InlineData(20, 70, 501.2, 2.8)]
    [InlineData(20, 70, 7943, 76.6)]
    [InlineData(30, 70, 1995, 12.7)]
    [InlineData(15, 20, 1995, 28.2)]
    public void Absorption_matches_the_standard(double celsius, double humidity, double hertz, double expected)
    {
        var air = new Air { Temperature = Temperature.FromCelsius(celsius), HumidityPercent = humidity };
        Assert.Equal(expected, 1000 * air.Absorption(hertz), 0.06);
    }

    [Fact]
    public void Impossible_air_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Air { HumidityPercent = 101 });
}
