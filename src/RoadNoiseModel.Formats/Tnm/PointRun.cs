namespace RoadNoiseModel.Formats.Tnm;

/// <summary>Points of a line between which the segments are alike. Its last point is the next run's first.</summary>
internal readonly record struct PointRun(int FirstPoint, int LastPoint)
{
    public Range Points => FirstPoint..(LastPoint + 1);

    /// <summary>Cuts a line wherever its segments change. A single point makes one run.</summary>
    /// <param name="pointCount">The number of points, at least one.</param>
    /// <param name="areAlike">Compares two segments, each given by the point at which it starts.</param>
    public static IEnumerable<PointRun> Split(int pointCount, Func<int, int, bool> areAlike)
    {
        int endOfLine = pointCount - 1;
        int first = 0;
        do
        {
            int last = Math.Min(first + 1, endOfLine);
            while (last < endOfLine && areAlike(last, first))
            {
                last++;
            }

            yield return new PointRun(first, last);
            first = last;
        } while (first < endOfLine);
    }
}
