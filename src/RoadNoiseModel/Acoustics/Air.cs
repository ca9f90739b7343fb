using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Acoustics;

/// <summary>Still air at sea-level pressure.</summary>
public sealed record Air
{
    // The range of temperature that ISO 9613-1 covers, widened to cold winters, in degrees Celsius.
    internal const double Coldest = -40;
    internal const double Hottest = 55;

    private const double ReferenceKelvin = 293.15;
    private const double TriplePointKelvin = 273.16;

    /// <summary>Metres a second, at the reference temperature.</summary>
    private const double ReferenceSoundSpeed = 343.2;

    private const double DecibelsPerNeper = 8.686;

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
    internal double SoundSpeed => ReferenceSoundSpeed * Math.Sqrt(Temperature.Kelvin / ReferenceKelvin);

    /// <summary>The molar concentration of water vapour, in percent; ISO 9613-1, Annex B.</summary>
    private double VapourPercent
    {
        get
        {
            double exponent = 4.6151 - (6.8346 * Math.Pow(TriplePointKelvin / Temperature.Kelvin, 1.261));
            return HumidityPercent * Math.Pow(10, exponent);
        }
    }

    /// <summary>Decibels a metre for a pure tone; ISO 9613-1, eq. 3-5.</summary>
    internal double Absorption(double hertz)
    {
        double kelvin = Temperature.Kelvin;
        double t = kelvin / ReferenceKelvin;
        double h = VapourPercent;

        // The relaxation frequencies of the two gases.
        double oxygenHertz = 24 + (4.04e4 * h * (0.02 + h) / (0.391 + h));
        double nitrogenHertz = (9 + (280 * h * Math.Exp(-4.170 * ((1 / Math.Cbrt(t)) - 1)))) / Math.Sqrt(t);

        double hertzSquared = hertz * hertz;
        double classical = 1.84e-11 * Math.Sqrt(t);
        double oxygen = 0.01275 * Math.Exp(-2239.1 / kelvin) / (oxygenHertz + (hertzSquared / oxygenHertz));
        double nitrogen = 0.1068 * Math.Exp(-3352.0 / kelvin) / (nitrogenHertz + (hertzSquared / nitrogenHertz));
        return DecibelsPerNeper * hertzSquared * (classical + (Math.Pow(t, -2.5) * (oxygen + nitrogen)));
    }
}
