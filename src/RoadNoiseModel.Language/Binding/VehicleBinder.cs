using RoadNoiseModel.Emission;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>vehicle NAME { ... }</c>, which defines a vehicle or changes a built-in one.</summary>
internal static class VehicleBinder
{
    public static void Bind(Arguments arguments, Definitions definitions)
    {
        bool isWord = arguments.Peek is Word;
        string name = definitions.Declare(arguments, "vehicle");
        Vehicle? builtIn = Vehicle.BuiltIn.FirstOrDefault(known => known.Name == name);
        arguments.IsChange = builtIn is not null;
        Vehicle vehicle = ReadBlock(arguments, definitions, name, builtIn ?? Vehicle.Auto);

        bool isNamed = name != Definitions.MissingName;
        if (isNamed && (!isWord || IsTaken(name)))
        {
            arguments.Report(
                StatementErrors.Conflict(
                    arguments.Last,
                    $"'{name}' cannot be a vehicle's name",
                    "it must be one word, without quotes, that is not a statement of a roadway"
                )
            );
        }
        else if (builtIn is null)
        {
            definitions.Vehicles.Add(vehicle with { Name = name });
        }
        else
        {
            definitions.Vehicles[Vehicle.BuiltIn.IndexOf(builtIn)] = vehicle;
        }
    }

    /// <summary>Reads the name of a class of vehicle, which is that of its built-in vehicle.</summary>
    public static VehicleClass? ReadClass(Arguments arguments) =>
        arguments.Choice() is { } choice ? Vehicle.BuiltIn.First(vehicle => vehicle.Name == choice.Word).Class : null;

    /// <summary>A vehicle's name starts a statement, so it cannot be a keyword of the same block.</summary>
    private static bool IsTaken(string name)
    {
        BlockSchema[] blocks = [RoadwayStatements.Roadway, RoadwayStatements.Stretch, TrafficStatements.Aadt];
        return name == LanguageSchema.Let.Keyword || blocks.Any(block => block.Keywords.Contains(name));
    }

    private static Vehicle ReadBlock(Arguments arguments, Definitions definitions, string name, Vehicle vehicle)
    {
        Block block = arguments
            .Block($"vehicle '{name}'")
            .On("tire_height", a => vehicle = vehicle with { TyreHeight = a.Length() ?? default })
            .On("upper_height", a => vehicle = vehicle with { UpperHeight = a.Length() ?? default })
            .On("upper_share", a => vehicle = vehicle with { UpperShare = a.Value() })
            .On("adjust", a => vehicle = vehicle with { Adjustment = a.Value() ?? 0 })
            .On("remel", a => vehicle = vehicle with { Remel = RemelBinder.Read(a) });
        if (!arguments.IsChange)
        {
            block.On("base", a => vehicle = a.Refer(definitions.Vehicles, known => known.Name) ?? vehicle);
        }

        block.Read();
        return vehicle;
    }
}
