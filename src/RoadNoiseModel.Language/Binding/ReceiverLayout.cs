using RoadNoiseModel.Geometry;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Where one receiver of a statement stands, or one stack of floors.</summary>
internal sealed record ReceiverPlace(string Name, SitePoint Position);

/// <summary>The places of a statement's receivers. They are listed only on demand, as there may be too many.</summary>
internal sealed record ReceiverLayout(double Count, IEnumerable<ReceiverPlace> Places)
{
    public static ReceiverLayout Single(string name, SitePoint position) => new(1, [new ReceiverPlace(name, position)]);

    /// <summary>From the start of a line, at a spacing in metres, as far as it goes.</summary>
    public static ReceiverLayout Spaced(string name, WrittenPath line, double spacing)
    {
        double count = Steps.Count(line.Beside?.Metres ?? line.Stations[^1], spacing);
        return new ReceiverLayout(count, AlongLine(name, line, spacing, count));
    }

    /// <summary>From one end of a line to the other.</summary>
    public static ReceiverLayout Counted(string name, WrittenPath line, int count)
    {
        double spacing = (line.Beside?.Metres ?? line.Stations[^1]) / (count - 1);
        return new ReceiverLayout(count, AlongLine(name, line, spacing, count));
    }

    /// <summary>Row by row from one corner towards the other, at a spacing in metres.</summary>
    public static ReceiverLayout Grid(string name, SitePoint from, SitePoint to, double spacing)
    {
        double columns = Steps.Count(Math.Abs(to.X - from.X), spacing);
        double rows = Steps.Count(Math.Abs(to.Y - from.Y), spacing);
        IEnumerable<ReceiverPlace> Places()
        {
            for (int row = 0; row < rows; row++)
            {
                for (int column = 0; column < columns; column++)
                {
                    double x = from.X + (Math.Sign(to.X - from.X) * column * spacing);
                    double y = from.Y + (Math.Sign(to.Y - from.Y) * row * spacing);
                    yield return new ReceiverPlace($"{name}-{column + 1}-{row + 1}", new SitePoint(x, y, from.Z));
                }
            }
        }

        return new ReceiverLayout(columns * rows, Places());
    }

    private static IEnumerable<ReceiverPlace> AlongLine(string name, WrittenPath line, double spacing, double count)
    {
        for (int index = 0; index < count; index++)
        {
            SitePoint place = line.Beside?.PointAt(index * spacing) ?? PointAt(line, index * spacing);
            yield return new ReceiverPlace($"{name}-{index + 1}", place);
        }
    }

    /// <summary>The point at a distance in metres along the line, or its end if the distance is beyond it.</summary>
    private static SitePoint PointAt(WrittenPath line, double station)
    {
        // Where the search finds no equal, it gives the complement of the index of the next greater.
        int found = Array.BinarySearch(line.Stations, station);
        int next = Math.Min(found >= 0 ? found : ~found, line.Points.Length - 1);
        if (line.Stations[next] <= station)
        {
            return line.Points[next];
        }

        SitePoint before = line.Points[next - 1];
        SitePoint after = line.Points[next];
        double fraction = (station - line.Stations[next - 1]) / (line.Stations[next] - line.Stations[next - 1]);
        Vec2 plan = before.Plan + ((after.Plan - before.Plan) * fraction);
        return new SitePoint(plan.X, plan.Y, before.Z + ((after.Z - before.Z) * fraction));
    }
}
