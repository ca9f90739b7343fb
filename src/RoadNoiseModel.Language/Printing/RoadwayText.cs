using RoadNoiseModel.Formats.Tnm;
using RoadNoiseModel.Geometry;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using static RoadNoiseModel.Language.Printing.ScenarioText;

namespace RoadNoiseModel.Language.Printing;

/// <summary>Writes what follows the path of an imported roadway, which has one lane.</summary>
internal sealed class RoadwayText(Roadway road, UnitSystem units)
{
    private readonly Lane lane = road.Lanes.Single();

    /// <summary>Metres along the path to each of its points.</summary>
    private readonly double[] stations = Polyline.Stations([.. road.Path.Select(point => point.Plan)]);

    public List<string> Statements()
    {
        string surface = $"width {Size(lane.Width.Metres, units)}; pavement {road.Pavement.Name}";
        List<string> lines = [road.OnStructure ? $"{surface}; on_structure" : surface];
        if (!lane.Traffic.IsEmpty)
        {
            lines.Add(string.Join("; ", lane.Traffic.Select(FlowStatement)));
        }

        lines.AddRange(lane.Controls.Select(ControlStatement));
        lines.AddRange(road.Stretches.Select(StretchStatement));
        return lines;
    }

    private string FlowStatement(Flow flow) =>
        flow.Volume == 0
            ? $"{flow.Vehicle.Name} 0"
            : $"{flow.Vehicle.Name} {Number(flow.Volume)} at {Pace(flow.Speed, units)}";

    private string ControlStatement(FlowControl control)
    {
        string device = control.Device() switch
        {
            TnmDevice.Signal => "signal",
            TnmDevice.Onramp => "on_ramp",
            _ => "stop_sign",
        };
        return OneLineBlock(
            $"control {device} at {NearestPoint(control.At ?? default)}",
            [$"speed {Pace(control.Speed, units)}", $"affected {Percentage(control.Affected)}"]
        );
    }

    private string StretchStatement(RoadStretch stretch)
    {
        List<string> changes = [];
        if (stretch.Pavement is { } pavement)
        {
            changes.Add($"pavement {pavement.Name}");
        }

        if (stretch.OnStructure is bool onStructure)
        {
            changes.Add(onStructure ? "on_structure" : "at_grade");
        }

        changes.AddRange(stretch.Traffic.GetValueOrDefault(lane.Name, []).Select(FlowStatement));
        return OneLineBlock($"stretch from {NearestPoint(stretch.From)} to {NearestPoint(stretch.To)}", changes);
    }

    /// <summary>A place is written as a point's number, which still holds when the path is reprojected.</summary>
    private string NearestPoint(Length station)
    {
        int nearest = Enumerable.Range(0, stations.Length).MinBy(point => Math.Abs(stations[point] - station.Metres));
        return $"point {nearest + 1}";
    }
}
