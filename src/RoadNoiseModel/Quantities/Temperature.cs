namespace RoadNoiseModel.Quantities;

/// <summary>An air temperature.</summary>
public readonly record struct Temperature
{
    private const double FreezingKelvin = 273.15;
    private const double FreezingFahrenheit = 32;
    private const double FahrenheitPerKelvin = 1.8;

    private Temperature(double celsius) => Celsius = celsius;

    /// <summary>The temperature in degrees Celsius.</summary>
    public double Celsius { get; }

    /// <summary>The temperature in kelvin.</summary>
    public double Kelvin => Celsius + FreezingKelvin;

    internal double Fahrenheit => (FahrenheitPerKelvin * Celsius) + FreezingFahrenheit;

    /// <summary>Makes a temperature from degrees Celsius.</summary>
    public static Temperature FromCelsius(double celsius) => new(Guard.Finite(celsius));

    /// <summary>Makes a temperature from degrees Fahrenheit.</summary>
    public static Temperature FromFahrenheit(double fahrenheit) =>
        FromCelsius((fahrenheit - FreezingFahrenheit) / FahrenheitPerKelvin);
}
