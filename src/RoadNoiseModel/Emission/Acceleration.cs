namespace RoadNoiseModel.Emission;

/// <summary>How a vehicle covers a distance: its speed at the end in m/s, and the seconds that it takes.</summary>
internal readonly record struct Passage(double EndSpeed, double Seconds);

/// <summary>
/// A power-limited point mass at full throttle: a = min(a_max, P / (m v) - g (rolling + grade) - drag v^2).
/// The figures are assumed typical values, not TNM's. The heavy truck is 120 kg/kW with 85 % at the wheels.
/// </summary>
/// <param name="Power">Watts at the wheels per kilogram.</param>
/// <param name="FromRest">The acceleration that drivers use from rest, a_max, in m/s2.</param>
/// <param name="Drag">Air resistance over mass and speed squared, per metre.</param>
internal readonly record struct Acceleration(double Power, double FromRest, double Drag)
{
    /// <summary>
    /// The upgrade from which heavy trucks are at full throttle: 1.5 %, less a margin for rounded elevations.
    /// </summary>
    public const double SteepGrade = 0.0149;

    /// <summary>m/s2.</summary>
    private const double Gravity = 9.81;

    /// <summary>Rolling resistance over weight.</summary>
    private const double Rolling = 0.007;

    /// <summary>m/s2. Off a steep grade, vehicles are taken to reach their stated speed in the end.</summary>
    private const double LeastAcceleration = 0.05;

    /// <summary>m/s. No grade slows a truck below this.</summary>
    private const double Crawl = 1;

    /// <summary>m/s. Keeps power over speed finite at rest.</summary>
    private const double LeastSpeedForPower = 0.1;

    /// <summary>m/s. Keeps the time of a step finite for a vehicle that cannot start.</summary>
    private const double LeastSumOfSpeeds = 1e-3;

    /// <summary>The most metres over which the acceleration is taken as constant.</summary>
    private const double LongestStep = 1;

    public static Acceleration Of(VehicleClass vehicle) =>
        vehicle switch
        {
            VehicleClass.Auto => new(Power: 30, FromRest: 1.5, Drag: 3e-4),
            VehicleClass.MediumTruck => new(Power: 12, FromRest: 1.0, Drag: 2e-4),
            VehicleClass.HeavyTruck => new(Power: 7.1, FromRest: 0.6, Drag: 1e-4),
            VehicleClass.Bus => new(Power: 11, FromRest: 0.9, Drag: 2e-4),
            VehicleClass.Motorcycle => new(Power: 60, FromRest: 2.0, Drag: 1e-3),
            _ => throw new ArgumentOutOfRangeException(nameof(vehicle)),
        };

    /// <summary>Drives some metres at full throttle.</summary>
    /// <param name="startSpeed">m/s.</param>
    /// <param name="limit">The m/s that it never exceeds.</param>
    /// <param name="metres">The distance.</param>
    /// <param name="grade">Rise over run, in the direction of travel.</param>
    /// <param name="mayLoseSpeed">Whether the grade may slow it.</param>
    public Passage Drive(double startSpeed, double limit, double metres, double grade, bool mayLoseSpeed)
    {
        int steps = (int)Math.Ceiling(metres / LongestStep);
        double step = metres / steps;
        double least = mayLoseSpeed ? double.NegativeInfinity : LeastAcceleration;
        double speed = startSpeed;
        double seconds = 0;
        for (int i = 0; i < steps; i++)
        {
            double acceleration = Math.Clamp(Available(speed, grade), least, FromRest);
            double next = Math.Min(limit, SpeedAfter(step, speed, acceleration));
            seconds += 2 * step / Math.Max(speed + next, LeastSumOfSpeeds);
            speed = next;
        }

        return new Passage(speed, seconds);
    }

    /// <summary>v^2 = u^2 + 2 a s, but never slowing below a crawl.</summary>
    private static double SpeedAfter(double metres, double speed, double acceleration)
    {
        double slowest = Math.Min(speed, Crawl);
        double squared = (speed * speed) + (2 * acceleration * metres);
        return Math.Sqrt(Math.Max(slowest * slowest, squared));
    }

    /// <summary>The m/s2 that the engine has left after rolling, climbing and the air.</summary>
    private double Available(double speed, double grade) =>
        (Power / Math.Max(speed, LeastSpeedForPower)) - (Gravity * (Rolling + grade)) - (Drag * speed * speed);
}
