using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Emission;

/// <summary>One surface as measured at two or more ages in years, rising. Between them, band levels and log EFR run straight.</summary>
internal sealed class AgeSeries(ImmutableArray<(double Years, Pavement Pavement)> points)
{
    public Pavement Youngest => points[0].Pavement with { Age = (this, points[0].Years) };

    /// <summary>Why a pavement cannot be given an age, or null if it can. Nothing is extrapolated.</summary>
    public static string? Refusal(Pavement pavement, double years) =>
        pavement.Age?.Series is not { } series
            ? $"'{pavement.Name}' has not been measured at several ages; start from ohio_dgac_1yr, or give 'ages'"
        : years < series.Ages[0] || years > series.Ages[^1]
            ? FormattableString.Invariant(
                $"'{pavement.Name}' has been measured from {series.Ages[0]} to {series.Ages[^1]} years only"
            )
        : null;

    public static Pavement Adjust(Pavement basis, double years)
    {
        (AgeSeries series, double from) = basis.Age!.Value;
        double LogEfr(double age) => series.At(age, pavement => [Math.Log(pavement.Surface.Efr)])[0];
        double ratio = Math.Exp(LogEfr(years) - LogEfr(from));
        return basis.With(new Effect(series, from, years)) with
        {
            Age = (series, years),
            Surface = Ground.FromEfr(basis.Surface.Efr * ratio),
        };
    }

    private double[] Ages { get; } = [.. points.Select(point => point.Years)];

    private double[] At(double years, Func<Pavement, double[]> values)
    {
        int next = Math.Max(1, Array.FindIndex(Ages, age => age >= years));
        double t = (years - Ages[next - 1]) / (Ages[next] - Ages[next - 1]);
        return [.. values(points[next - 1].Pavement).Zip(values(points[next].Pavement), (a, b) => a + (t * (b - a)))];
    }

    private sealed class Effect(AgeSeries series, double from, double to) : PavementEffect
    {
        public override string Note =>
            FormattableString.Invariant(
                $"Aged from {from} to {to} years, between measurements at {string.Join(", ", series.Ages.Select(age => FormattableString.Invariant($"{age}")))} years."
            );

        public override void Apply(
            VehicleClass vehicle,
            Throttle throttle,
            Speed speed,
            Span<double> tyres,
            Span<double> upper
        )
        {
            double[] Levels(Pavement pavement)
            {
                (Spectrum low, Spectrum high) = new VehicleEmission(
                    Vehicle.BuiltIn[(int)vehicle],
                    pavement,
                    throttle
                ).SubSources(speed);
                return
                [
                    .. Enumerable
                        .Range(0, 2 * Bands.Count)
                        .Select(i => (i < Bands.Count ? low : high)[i % Bands.Count]),
                ];
            }

            double[] before = series.At(from, Levels),
                after = series.At(to, Levels);
            for (int band = 0; band < Bands.Count; band++)
            {
                tyres[band] *= Decibels.ToEnergy(after[band] - before[band]);
                upper[band] *= Decibels.ToEnergy(after[Bands.Count + band] - before[Bands.Count + band]);
            }
        }
    }
}
