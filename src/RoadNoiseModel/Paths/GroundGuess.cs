using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RoadNoiseModel.Acoustics;
using Eight = System.Runtime.Intrinsics.Vector256<float>;

namespace RoadNoiseModel.Paths;

/// <summary>
/// A rough form of equation 2 of docs/method.md for guesses: level ground of one kind, by octave, and without phases.
/// </summary>
internal sealed class GroundGuess(double efr)
{
    /// <summary>Metres. The ground's true height under a leg is unknown, so no end is taken to be lower.</summary>
    private const double LeastHeight = 0.1;

    private readonly Eight admittances = Octaves.Tabulate(hertz => Ground.Admittance(efr, hertz).Magnitude);
    private readonly Eight wavenumber = Vector256.Create(MathF.Tau) / Octaves.Wavelengths;

    /// <summary>The energy re free field between two heights some metres apart, over partly paved ground.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Eight Gain(double height, double otherHeight, double distance, double unpaved)
    {
        Eight admittance = admittances * (float)unpaved;
        otherHeight = double.MaxNative(LeastHeight, otherHeight);
        double inverse = 1 / (distance + height + otherHeight);
        Eight sine = Vector256.Create((float)((height + otherHeight) * inverse));
        Eight sum = sine + admittance;

        // While the two rays are in phase, the pressure is (1 + R) + (1 - R) F, and |F| is about 1 / (1 + |w|^2).
        Eight loss = Eight.One + (wavenumber * sum * sum * (float)(distance / 2));
        Eight pressure = 2 * ((sine * loss) + admittance) / (sum * loss);

        // As their phases part, they come to add as energy.
        Eight phase = wavenumber * (float)(2 * height * otherHeight * inverse);
        Eight parted = phase * phase;
        return 2 * ((pressure * pressure) + parted) / (Vector256.Create(2f) + parted);
    }
}
