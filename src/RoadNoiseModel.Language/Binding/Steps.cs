namespace RoadNoiseModel.Language.Binding;

/// <summary>Counts evenly spaced values, such as design heights or receivers in a row.</summary>
internal static class Steps
{
    /// <summary>The fraction of a step by which rounding may leave a range short of its last value.</summary>
    private const double Slack = 1e-6;

    /// <summary>How many values fit in a range, with the first. It is a double because it may be vast.</summary>
    public static double Count(double range, double step) => Math.Floor((range / step) + Slack) + 1;
}
