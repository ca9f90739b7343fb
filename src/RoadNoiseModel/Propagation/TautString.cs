namespace RoadNoiseModel.Propagation;

/// <summary>The shortest way from source to receiver over a profile: its upper convex hull. Reused from path to path.</summary>
internal sealed class TautString
{
    private readonly Buffer<(double X, double Z)> hull = new();

    public void Stretch(Profile profile, double sourceZ, double receiverZ)
    {
        ReadOnlySpan<ProfilePoint> points = profile.Points;
        (double X, double Z) end = (points[^1].X, receiverZ);
        hull.Clear();
        hull.Add((0, sourceZ));

        // Gift wrapping: a profile has many points, but its hull has few.
        for (int next = 1; hull[hull.Count - 1].X < end.X; )
        {
            (double x, double z) = hull[hull.Count - 1];
            (double X, double Z) best = end;
            for (int i = next; i < points.Length - 1; i++)
            {
                if (points[i].X > x && (points[i].Z - z) * (best.X - x) > (best.Z - z) * (points[i].X - x))
                {
                    (best, next) = ((points[i].X, points[i].Z), i + 1);
                }
            }

            hull.Add(best);
        }
    }

    public double ZAt(double x)
    {
        int i = 1;
        while (i < hull.Count - 1 && hull[i].X < x)
        {
            i++;
        }

        return double.Lerp(hull[i - 1].Z, hull[i].Z, (x - hull[i - 1].X) / (hull[i].X - hull[i - 1].X));
    }
}
