using System.Runtime.CompilerServices;

namespace RoadNoiseModel.Propagation;

/// <summary>The shortest way from source to receiver over a profile: its upper convex hull.</summary>
internal sealed class TautString
{
    private readonly Buffer<Knot> knots = new();

    /// <summary>Lays the string anew, between two elevations in metres.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Stretch(Profile profile, double sourceZ, double receiverZ)
    {
        ReadOnlySpan<ProfilePoint> points = profile.Points;
        var receiver = new Knot(points[^1].X, receiverZ);
        var reached = new Knot(0, sourceZ);
        knots.Clear();
        knots.Add(reached);

        // Gift wrapping: a profile has many points, but its hull has few.
        int next = 1;
        while (reached.X < receiver.X)
        {
            Knot steepest = receiver;
            for (int i = next; i < points.Length - 1; i++)
            {
                double run = points[i].X - reached.X;
                bool isSteeper = (points[i].Z - reached.Z) * (steepest.X - reached.X) > (steepest.Z - reached.Z) * run;
                if (run > 0 && isSteeper)
                {
                    steepest = new Knot(points[i].X, points[i].Z);
                    next = i + 1;
                }
            }

            knots.Add(steepest);
            reached = steepest;
        }
    }

    /// <summary>The string's elevation this many metres from the source.</summary>
    public double ZAt(double x)
    {
        int index = 1;
        while (index < knots.Count - 1 && knots[index].X < x)
        {
            index++;
        }

        Knot before = knots[index - 1];
        Knot after = knots[index];
        return double.Lerp(before.Z, after.Z, (x - before.X) / (after.X - before.X));
    }

    private readonly record struct Knot(double X, double Z);
}
