namespace RoadNoiseModel.Emission;

/// <summary>
/// A power-limited point mass at full throttle: a = min(a_max, P / (m v) - g (rolling + grade) - drag v^2).
/// The figures are assumed typical values, not TNM's. The heavy truck is 120 kg/kW with 85 % at the wheels.
/// </summary>
/// <param name="Power">Watts at the wheels per kilogram.</param>
/// <param name="Most">The acceleration that drivers use from rest, in m/s2.</param>
/// <param name="Drag">Air resistance over mass and speed squared, per metre.</param>
internal readonly record struct Acceleration(double Power, double Most, double Drag)
{
    /// <summary>The upgrade from which heavy trucks are at full throttle: 1.5 %, less a margin for rounded elevations.</summary>
    public const double SteepGrade = 0.0149;

    private const double Gravity = 9.81,
        Rolling = 0.007;

    /// <summary>m/s2. Off a steep grade, vehicles are taken to reach their stated speed in the end.</summary>
    private const double Least = 0.05;

    /// <summary>m/s. No grade stops a truck.</summary>
    private const double Crawl = 1;

    private const double StepMetres = 1;

    public static Acceleration Of(VehicleClass vehicle) =>
        vehicle switch
        {
            VehicleClass.Auto => new(30, 1.5, 3e-4),
            VehicleClass.MediumTruck => new(12, 1.0, 2e-4),
            VehicleClass.HeavyTruck => new(7.1, 0.6, 1e-4),
            VehicleClass.Bus => new(11, 0.9, 2e-4),
            _ => new(60, 2.0, 1e-3),
        };

    /// <summary>The speed after some metres and the seconds that they take, never going faster than the limit. Speeds are m/s.</summary>
    public (double Speed, double Seconds) Drive(
        double speed,
        double limit,
        double metres,
        double grade,
        bool mayLoseSpeed
    )
    {
        int steps = (int)Math.Ceiling(metres / StepMetres);
        double seconds = 0,
            step = metres / steps;
        for (int i = 0; i < steps; i++)
        {
            double spare = (Power / Math.Max(speed, 0.1)) - (Gravity * (Rolling + grade)) - (Drag * speed * speed);
            double acceleration = Math.Clamp(spare, mayLoseSpeed ? double.NegativeInfinity : Least, Most);
            double next = Math.Min(
                limit,
                Math.Sqrt(
                    Math.Max(
                        Math.Min(speed, Crawl) * Math.Min(speed, Crawl),
                        (speed * speed) + (2 * acceleration * step)
                    )
                )
            );
            seconds += 2 * step / Math.Max(speed + next, 1e-3);
            speed = next;
        }

        return (speed, seconds);
    }
}
