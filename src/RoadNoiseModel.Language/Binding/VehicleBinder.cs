using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>vehicle NAME { ... }</c>, which defines a vehicle or changes a built-in one.</summary>
internal static class VehicleBinder
{
    /// <summary>A vehicle's name is a statement in a lane, so it cannot be one of the others there.</summary>
    private static readonly string[] Taken =
    [
        "let",
        "path",
        "pavement",
        "shoulders",
        "on_structure",
        "at_grade",
        "lane",
        "stretch",
        "width",
        "reverse",
        "control",
        "hour",
        "aadt",
        "peak_hour",
        "hourly",
        .. TrafficBinder.Periods,
    ];

    private static readonly Measure SourceHeight = Measure.Height with { High = 20, Range = "from 0 to 20 m" };

    public static void Bind(Arguments arguments, Definitions definitions)
    {
        bool isWord = arguments.Peek is Syntax.Word;
        string name = definitions.Declare(arguments, "vehicle");
        int builtIn = Vehicle.BuiltIn.Select(known => known.Name).ToList().IndexOf(name);
        Vehicle vehicle = Vehicle.BuiltIn[Math.Max(0, builtIn)];
        Block block = arguments.Block($"vehicle '{name}'");
        if (builtIn < 0)
        {
            block.Required("base", "base heavy_truck", a =>
                vehicle = a.Choose("vehicle", definitions.Vehicles.Select(v => (v.Name, v)), out Vehicle basis)
                    ? basis
                    : vehicle
            );
        }

        void TyreHeight(Arguments a) =>
            vehicle = vehicle with { TyreHeight = a.Length(SourceHeight) ?? default(Length) };
        block
            .Once("tyre_height", TyreHeight)
            .Once("tire_height", TyreHeight)
            .Once("upper_height", a => vehicle = vehicle with { UpperHeight = a.Length(SourceHeight) ?? default })
            .Once("upper_share", a => vehicle = vehicle with { UpperShare = a.Value(Measure.Share) })
            .Once("adjust", a => vehicle = vehicle with { Adjustment = a.Value(Measure.Change) ?? 0 })
            .Once("remel", a => vehicle = vehicle with { Remel = RemelBinder.Read(a.Block("'remel'")) })
            .Read("base")
            .Exclusive("tyre_height", "tire_height");
        if (name != "?" && (!isWord || Taken.Contains(name)))
        {
            arguments.Report(
                StatementErrors.Conflict(
                    arguments.Last,
                    $"'{name}' cannot be a vehicle's name",
                    "it must be one word, without quotes, that is not a statement of a roadway"
                )
            );
        }
        else if (builtIn < 0)
        {
            definitions.Vehicles.Add(vehicle with { Name = name });
        }
        else
        {
            definitions.Vehicles[builtIn] = vehicle;
        }
    }
}
