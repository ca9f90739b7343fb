using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Tracing;

namespace RoadNoiseModel.Emission;

/// <summary>A part of one vehicle kind's traffic that is under its stated speed, in m/s.</summary>
internal readonly record struct Slowed(string Vehicle, double Share, double Speed);

/// <summary>A flow as it really moves over part of a lane.</summary>
internal readonly record struct Motion(Flow Flow, Throttle Throttle);

/// <summary>A part of a lane, between two stations, over which the traffic moves in one way.</summary>
internal readonly record struct LaneCell(double From, double To, Pavement Pavement, List<Motion> Motions);

/// <summary>Drives the traffic along a lane: flow controls and upgrades slow it, and it regains its speed at full throttle.</summary>
internal static class LaneDriver
{
    /// <summary>Metres over which a changing speed is taken as constant.</summary>
    private const double CellLength = 10;

    /// <summary>m/s. Speeds are rounded to this, so that cells share their spectra.</summary>
    private const double SpeedStep = 0.05;

    public static bool Hinders(LanePath lane) =>
        !lane.Lane.Controls.IsEmpty
        || Enumerable
            .Range(0, lane.Road.Segments.Length)
            .Any(segment => Grade(lane, segment) >= Acceleration.SteepGrade);

    /// <summary>The cells in order of station. <paramref name="slowed"/> comes in with the traffic, and goes out with it.</summary>
    public static List<LaneCell> Drive(LanePath lane, Func<ImmutableArray<Flow>, Flow[]> flowsOf, List<Slowed> slowed)
    {
        bool reverse = lane.Lane.Reverse;
        RoadSegment[] segments = lane.Road.Segments;
        ILookup<int, FlowControl> controls = lane.Lane.Controls.ToLookup(control =>
            control.At is { } at ? lane.Road.PointAt(at.Metres)
            : reverse ? segments.Length
            : 0
        );
        List<LaneCell> cells = [];
        (RoadSegment? Segment, Flow[] Flows, List<Motion> Cruising) current = (null, [], []);
        for (int step = 0; step < segments.Length; step++)
        {
            int i = reverse ? segments.Length - 1 - step : step;
            if (!ReferenceEquals(current.Segment, segments[i]))
            {
                Flow[] given = flowsOf(segments[i].LaneTraffic[lane.LaneIndex]);
                current = (segments[i], given, [.. given.Select(flow => new Motion(flow, Throttle.Cruise))]);
            }

            Flow[] flows = current.Flows;
            Stop(controls[reverse ? i + 1 : i], flows, slowed);
            double grade = Grade(lane, i),
                start = lane.Stations[reverse ? i + 1 : i],
                end = lane.Stations[reverse ? i : i + 1];
            bool isSteep =
                grade >= Acceleration.SteepGrade && flows.Any(flow => flow.Vehicle.Class == VehicleClass.HeavyTruck);
            int count = (int)Math.Ceiling(Math.Abs(end - start) / CellLength);
            for (int cell = 0, next; cell < count; cell = next)
            {
                bool isFree = !isSteep && slowed.Count == 0;
                next = isFree ? count : cell + 1;
                double a = double.Lerp(start, end, (double)cell / count),
                    b = double.Lerp(start, end, (double)next / count);
                cells.Add(
                    new LaneCell(
                        Math.Min(a, b),
                        Math.Max(a, b),
                        segments[i].Pavement,
                        isFree ? current.Cruising : Advance(flows, slowed, Math.Abs(b - a), grade)
                    )
                );
            }
        }

        if (reverse)
        {
            cells.Reverse();
        }

        // A control at the far end acts on the lane that follows.
        Stop(controls[reverse ? 0 : segments.Length], current.Flows, slowed);
        return cells;
    }

    private static double Grade(LanePath lane, int segment) => (lane.Lane.Reverse ? -1 : 1) * lane.Road.Grade(segment);

    private static void Stop(IEnumerable<FlowControl> controls, Flow[] flows, List<Slowed> slowed)
    {
        foreach (FlowControl control in controls)
        {
            double speed = control.Speed.MetresPerSecond;
            foreach (
                string vehicle in flows
                    .Where(flow => flow.Speed.MetresPerSecond > speed)
                    .Select(flow => flow.Vehicle.Name)
                    .Distinct()
            )
            {
                double faster = 1;
                for (int i = 0; i < slowed.Count; i++)
                {
                    if (slowed[i].Vehicle == vehicle)
                    {
                        faster -= slowed[i].Speed <= speed ? slowed[i].Share : 0;
                        slowed[i] =
                            slowed[i].Speed <= speed
                                ? slowed[i]
                                : slowed[i] with
                                {
                                    Share = slowed[i].Share * (1 - control.Affected),
                                };
                    }
                }

                slowed.Add(new Slowed(vehicle, faster * control.Affected, speed));
            }
        }

        slowed.RemoveAll(part => part.Share < 1e-6);
    }

    private static List<Motion> Advance(Flow[] flows, List<Slowed> slowed, double metres, double grade)
    {
        List<Motion> motions = [];
        List<Slowed> after = [];
        foreach (Flow flow in flows)
        {
            double limit = flow.Speed.MetresPerSecond;
            bool climbs = flow.Vehicle.Class == VehicleClass.HeavyTruck && grade >= Acceleration.SteepGrade;
            List<Slowed> parts = slowed.FindAll(part => part.Vehicle == flow.Vehicle.Name && part.Speed < limit);
            double free = 1 - parts.Sum(part => part.Share);
            if (free > 1e-6 && climbs)
            {
                parts.Add(new Slowed(flow.Vehicle.Name, free, limit));
            }
            else if (free > 1e-6)
            {
                motions.Add(new Motion(flow with { Volume = flow.Volume * free }, Throttle.Cruise));
            }

            bool isFirstOfItsKind = flow == flows.First(other => other.Vehicle.Name == flow.Vehicle.Name);
            foreach (Slowed part in parts)
            {
                (double speed, double seconds) = Acceleration
                    .Of(flow.Vehicle.Class)
                    .Drive(part.Speed, limit, metres, grade, climbs);
                Speed mean = Speed.FromMetresPerSecond(
                    Math.Max(1, Math.Round(metres / seconds / SpeedStep)) * SpeedStep
                );

                // The volume makes up for the rounding, so that the time spent in the cell is exact.
                motions.Add(
                    new Motion(
                        flow with
                        {
                            Volume = flow.Volume * part.Share * mean.MetresPerSecond * seconds / metres,
                            Speed = mean,
                        },
                        Throttle.Full
                    )
                );
                after.AddRange(speed < limit && isFirstOfItsKind ? [part with { Speed = speed }] : []);
            }
        }

        slowed.Clear();
        slowed.AddRange(after);
        return motions;
    }
}
