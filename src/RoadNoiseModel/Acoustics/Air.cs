using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Acoustics;

/// <summary>Still air at sea-level pressure.</summary>
public sealed record Air
{
    /// <summary>The range of temperature that ISO 9613-1 covers, widened to cold winters, in degrees Celsius.</summary>
    internal const double Coldest = -40,
        Hottest = 55;

    private const double ReferenceKelvin = 293.15;

    /// <summary>20 C and 50 % humidity.</summary>
    public static Air Standard { get; } = new();

    /// <summary>The temperature, from -40 to 55 C.</summary>
    public Temperature Temperature
    {
        get;
        init => field = Temperature.FromCelsius(Guard.Between(value.Celsius, Coldest, Hottest));
    } = Temperature.FromCelsius(20);

    /// <summary>The relative humidity, from 0 to 100 percent.</summary>
    public double HumidityPercent
    {
        get;
        init => field = Guard.Between(value, 0, 100);
    } = 50;

    /// <summary>Metres a second; ISO 9613-1, eq. A.5.</summary>
    internal double SoundSpeed => 343.2 * Math.Sqrt(Temperature.Kelvin / ReferenceKelvin);

    /// <summary>Decibels a metre for a pure tone; ISO 9613-1, eq. 3-5 and Annex B.</summary>
    internal double Absorption(double hertz)
    {
        double kelvin = Temperature.Kelvin;
        double t = kelvin / ReferenceKelvin;
        double vapour = HumidityPercent * Math.Pow(10, 4.6151 - (6.8346 * Math.Pow(273.16 / kelvin, 1.261)));
        double oxygen = 24 + (4.04e4 * vapour * (0.02 + vapour) / (0.391 + vapour));
        double nitrogen = (9 + (280 * vapour * Math.Exp(-4.170 * ((1 / Math.Cbrt(t)) - 1)))) / Math.Sqrt(t);
        double f2 = hertz * hertz;
        double relaxation =
            (0.01275 * Math.Exp(-2239.1 / kelvin) / (oxygen + (f2 / oxygen)))
            + (0.1068 * Math.Exp(-3352.0 / kelvin) / (nitrogen + (f2 / nitrogen)));
        return 8.686 * f2 * ((1.84e-11 * Math.Sqrt(t)) + (Math.Pow(t, -2.5) * relaxation));
    }
}
