using System.Globalization;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Emission;

/// <summary>Pass-by level on dense asphalt by mean profile depth (MPD) in millimetres; Gardziejczyk (2014).</summary>
internal sealed class TextureEffect(double fromDepth, double toDepth) : PavementEffect
{
    /// <summary>The depths that the study covers, and that of its asphalt concrete, which a pavement is taken to have unless told.</summary>
    public const double Finest = 0.2,
        Coarsest = 1.3,
        AsphaltConcrete = 0.35;

    /// <summary>Km/h. The truck terms grow without bound in log speed, so the speed is held within highway speeds.</summary>
    private const double Slowest = 50,
        Fastest = 130;

    private static readonly DataTable Table = new("texture.csv");
    private static readonly int[] Octaves = [250, 500, 1000, 2000, 4000];

    public override string Note =>
        FormattableString.Invariant(
            $"Texture of {toDepth:0.##} mm in place of {fromDepth:0.##} mm changes the 250 to 4000 Hz octaves by Gardziejczyk's (2014) regressions; "
        )
        + $"medium trucks and buses change as heavy trucks do, and motorcycles not at all. Noise class {NoiseClass(PassBy(false, 0, toDepth, 80))}.";

    /// <summary>Why a pavement cannot be given a texture, or null if it can.</summary>
    public static string? Refusal(Pavement pavement) =>
        pavement.Material == Material.DenseAsphalt
            ? null
            : $"the texture model is for dense asphalt only, and '{pavement.Name}' is {(pavement.Material == Material.Concrete ? "concrete" : "open-graded")}";

    public static Pavement Adjust(Pavement basis, double depth, double? fromDepth = null) =>
        basis.With(
            new TextureEffect(
                fromDepth ?? basis.Depth ?? AsphaltConcrete,
                Guard.Between(depth, Finest - 1e-9, Coarsest + 1e-9)
            )
        ) with
        {
            Depth = depth,
        };

    /// <summary>Lmax in dBA at 7.5 m, in an octave or (octave 0) overall; eq. 11-13 and Table 1.</summary>
    public static double PassBy(bool isTruck, int octave, double depth, double kmh)
    {
        double[] b = Table.Find(isTruck ? "truck" : "car", octave.ToString(CultureInfo.InvariantCulture));
        return b[0] + (b[1] * depth) + ((b[2] + (b[3] * depth)) * Math.Log10(kmh)) + (b[4] * depth * depth);
    }

    /// <summary>The class of a pavement by the pass-by level in dBA of a car at 80 km/h and 7.5 m; section 3.</summary>
    public static string NoiseClass(double carLevel) =>
        Math.Round(carLevel, 1, MidpointRounding.AwayFromZero) switch
        {
            < 73 => "LN (low noise)",
            < 76 => "RN (reduced noise)",
            < 79 => "NN (normal noise)",
            < 82 => "IN (increased noise)",
            _ => "HN (high noise)",
        };

    /// <summary>The levels are those of whole vehicles, so both sub-sources change.</summary>
    public override void Apply(
        VehicleClass vehicle,
        Throttle throttle,
        Speed speed,
        Span<double> tyres,
        Span<double> upper
    )
    {
        double kmh = Math.Clamp(speed.KilometresPerHour, Slowest, Fastest);
        foreach (int octave in vehicle == VehicleClass.Motorcycle ? [] : Octaves)
        {
            bool isTruck = vehicle != VehicleClass.Auto;
            double ratio = Decibels.ToEnergy(
                PassBy(isTruck, octave, toDepth, kmh) - PassBy(isTruck, octave, fromDepth, kmh)
            );
            for (int centre = Bands.Centres.IndexOf(octave), band = centre - 1; band <= centre + 1; band++)
            {
                (tyres[band], upper[band]) = (tyres[band] * ratio, upper[band] * ratio);
            }
        }
    }
}
