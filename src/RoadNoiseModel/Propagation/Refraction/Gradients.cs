using RoadNoiseModel.Acoustics;

namespace RoadNoiseModel.Propagation;

/// <summary>The gradients of a <see cref="SoundProfile"/>, over the speed of sound. Lengths are meters.</summary>
/// <param name="Log">B / c.</param>
/// <param name="Linear">A / c, which is the curvature of a ray for each meter.</param>
internal readonly record struct Gradients(double Log, double Linear)
{
    /// <summary>
    /// Meters a second. The few percent by which the true speed differs are far within the model's error.
    /// </summary>
    private const double SoundSpeed = 343;

    public static Gradients Of(in SoundProfile air) =>
        new(air.LogGradient / SoundSpeed, air.LinearGradient / SoundSpeed);

    /// <summary>
    /// Equation 13: the top of the ray that leaves the ground and returns to it after a span; 0 if none does. It is
    /// exact for a linear gradient, and nearly so for a logarithmic one.
    /// </summary>
    public double Top(double span)
    {
        double half = Linear * span * span / 16;
        return Math.Max(0, half + Math.Sqrt(Math.Max(0, (half * half) + (Log * span * span / Math.Tau))));
    }

    /// <summary>The square of how many such rays, end to end, span a distance and just reach a height.</summary>
    public double ArcsSquared(double distance, double height) =>
        Math.Max(0, (Log / Math.Tau) + (Linear * height / 8)) * distance * distance / (height * height);

    /// <summary>The square of the top that the logarithmic part alone would give, whichever way it bends.</summary>
    public double LogTopSquared(double span) => Math.Abs(Log) * span * span / Math.Tau;
}
