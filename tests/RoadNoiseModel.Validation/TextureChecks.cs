using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Validation;

/// <summary>Against Gardziejczyk's figures for the effect of macrotexture. Depths are in millimetres.</summary>
internal static class TextureChecks
{
    private const string Source =
        "Gardziejczyk (2014), Baltic Journal of Road and Bridge Engineering 9(3), Table 2 and section 6";

    private const string Method = """
        Table 2 is truck minus car at 80 km/h; ours is rounded as it is, and the worst of ten depths is shown. The
        paper's own eq. 14 lies about 0.25 dB under its overall column.
        """;

    /// <summary>What the published table and <see cref="TextureEffect"/> call the sum of all octaves.</summary>
    private const int Overall = 0;

    private const double TableKmh = 80;

    // The traffic and the microphone of section 6.
    private const double VehiclesPerHour = 1000;
    private const double CarKmh = 90;
    private const double TruckKmh = 70;
    private const double MicrophoneMetres = 7.5;

    private static readonly int[] Octaves = [Overall, 250, 500, 1000, 2000, 4000];

    private static readonly Limit PaperLimit = new(0.3, "this project's own target, which allows for that 0.25 dB");

    public static Section Macrotexture()
    {
        List<Row> table = Repository.Published("gardziejczyk-table-2.csv");
        Figure[] figures =
        [
            .. Octaves.Select(octave => Figure.Worst(table.Select(row => TruckMinusCar(row, octave)))),
            Leq(depth: 0.4, truckPercent: 5, published: 74.9),
            Leq(depth: 0.4, truckPercent: 50, published: 79.2),
            Leq(depth: 1.1, truckPercent: 5, published: 77.0),
            Leq(depth: 1.1, truckPercent: 50, published: 78.9),
        ];
        return new Section("Macrotexture", Source, Method)
        {
            Checks = [.. figures.Select(figure => figure.Within(PaperLimit))],
        };
    }

    private static Figure TruckMinusCar(Row row, int octave)
    {
        double depth = row["mpd_mm"];
        double truck = TextureEffect.PassBy(isTruck: true, octave, depth, TableKmh);
        double car = TextureEffect.PassBy(isTruck: false, octave, depth, TableKmh);
        string band = octave == Overall ? "overall" : Invariant($"{octave} Hz");
        double published = row[Invariant($"{octave}")];
        return new Figure(Invariant($"Table 2, {band}, {depth} mm"), published, Math.Round(truck - car, 1));
    }

    private static Figure Leq(double depth, int truckPercent, double published)
    {
        double truckShare = truckPercent / 100.0;
        double cars = FlowLeq(isTruck: false, depth, CarKmh, 1 - truckShare);
        double trucks = FlowLeq(isTruck: true, depth, TruckKmh, truckShare);
        string what = Invariant($"Leq, {depth} mm, {truckPercent} % trucks");
        return new Figure(what, published, Decibels.Sum([cars, trucks]));
    }

    /// <summary>The paper's eq. 15-17, for one kind of vehicle with its share of the traffic.</summary>
    private static double FlowLeq(bool isTruck, double depth, double kmh, double share)
    {
        double maxLevel = TextureEffect.PassBy(isTruck, Overall, depth, kmh);
        double seconds = MicrophoneMetres / Speed.FromKilometresPerHour(kmh).MetresPerSecond;
        return maxLevel + (10 * Math.Log10(seconds * VehiclesPerHour * share)) - 30;
    }
}
