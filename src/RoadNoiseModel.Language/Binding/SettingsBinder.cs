using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds the blocks of plain settings, such as <c>air</c> and <c>propagation</c>.</summary>
internal static class SettingsBinder
{
    /// <summary>What the block does not state stays as it is in <paramref name="air"/>.</summary>
    public static Air ReadAir(Arguments arguments, Air air)
    {
        arguments
            .Block()
            .On("temperature", a => air = air with { Temperature = Temperature.FromCelsius(a.Value() ?? 0) })
            .On("humidity", a => air = air with { HumidityPercent = 100 * (a.Value() ?? 0) })
            .Read();
        return air;
    }

    public static PropagationSettings ReadPropagation(Arguments arguments)
    {
        var settings = new PropagationSettings();
        arguments
            .Block()
            .On("attenuation_limit", a => settings = settings with { AttenuationLimit = a.Value() ?? 0 })
            .On("reflections", a => settings = settings with { Reflections = a.Whole() ?? 1 })
            .Read();
        return settings;
    }

    public static EmissionSettings ReadEmission(Arguments arguments)
    {
        var settings = new EmissionSettings();
        arguments
            .Block()
            .On("split", a => settings = settings with { Split = ReadEnum<SourceSplit>(a) })
            .On("tire_noise", a => settings = settings with { TyreNoise = ReadEnum<TyreNoise>(a) })
            .Read();
        return settings;
    }

    /// <summary>The member that the statement's choice names.</summary>
    public static T ReadEnum<T>(Arguments arguments)
        where T : struct, Enum =>
        arguments.Choice() is { } choice ? Enum.Parse<T>(choice.Word, ignoreCase: true) : default;
}
