namespace RoadNoiseModel.Sites;

/// <summary>The heat that sunlit ground gives the air, after Holtslag and van Ulden (1983).</summary>
internal static class Sunshine
{
    /// <summary>
    /// Degrees. A report says only "day", so this is a sun between morning and noon at mid-latitudes.
    /// </summary>
    private const double SunElevation = 40;

    /// <summary>The part of the sunlight that grass reflects.</summary>
    private const double Albedo = 0.23;

    /// <summary>The part of the net radiation that warms the soil.</summary>
    private const double IntoSoil = 0.1;

    /// <summary>The heat that warms the air over that which evaporates water, for grass that is not parched.</summary>
    private const double BowenRatio = 0.7;

    /// <summary>Joules that warm a cubic meter of air by a kelvin.</summary>
    private const double HeatCapacity = 1200;

    /// <summary>Watts for each square meter and fourth power of kelvins.</summary>
    private const double StefanBoltzmann = 5.67e-8;

    /// <summary>The upward flux of temperature, in kelvins times m/s. It is positive under any cloud.</summary>
    public static double Heating(double cloud, double kelvin)
    {
        // In watts for each square meter, with the paper's coefficients.
        double clearSun = (990 * Math.Sin(double.DegreesToRadians(SunElevation))) - 30;
        double sun = clearSun * (1 - (0.75 * Math.Pow(cloud, 3.4)));
        double fromSky = (5.31e-13 * Math.Pow(kelvin, 6)) + (60 * cloud);
        double fromGround = StefanBoltzmann * Math.Pow(kelvin, 4);
        double net = (((1 - Albedo) * sun) + fromSky - fromGround) / 1.12;
        double intoAir = (1 - IntoSoil) * net * BowenRatio / (1 + BowenRatio);
        return intoAir / HeatCapacity;
    }
}
