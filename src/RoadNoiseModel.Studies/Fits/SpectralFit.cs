using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>The 14 spectral coefficients; Rochat et al., Appendix B, eq. 3 and 4.</summary>
/// <param name="Shape">With the overall level taken out, so that the bands add up to Lmax.</param>
/// <param name="RSquared">Of the band levels of all events.</param>
/// <param name="Tones">The bands that stand out from the polynomial, which cannot follow a tone.</param>
/// <param name="Speeds">The lowest and the highest speed in mph that had a spectrum.</param>
internal sealed record SpectralFit(SpectralShape Shape, double RSquared, int[] Tones, (double Low, double High) Speeds)
{
    public const double GoodFit = 0.9;

    /// <summary>Decibels by which a band's mean residual must exceed its neighbours' to be a tone.</summary>
    private const double Tone = 3;

    /// <summary>Null unless enough events have all 24 bands: the polynomial runs away outside the bands that it is given.</summary>
    public static SpectralFit? Of(RemelFit fit)
    {
        PassBy[] events = [.. fit.Events.Where(e => e.Bands.Count == Bands.Count)];
        if (events.Length < RemelFit.Fewest)
        {
            return null;
        }

        // Every band has the same speeds, so the two-way regression falls into a line per band and two polynomials.
        double[] speeds = [.. events.Select(e => Math.Min(e.Mph, SpectralShape.TopSpeedMph))];
        bool hasSlope = !fit.BorrowsA && speeds.Min() < speeds.Max();
        (double Intercept, double Slope)[] lines =
        [
            .. Bands
                .Centres.Select(hertz => events.Select(e => e.Bands[hertz]).ToArray())
                .Select(levels => hasSlope ? Fit.Line(speeds, levels) : (levels.Average(), 0)),
        ];
        QR<double> powers = Matrix<double>
            .Build.Dense(Bands.Count, 7, (band, power) => Math.Pow(Math.Log10(Bands.Centres[band]), power))
            .QR();
        Vector<double> Polynomial(IEnumerable<double> values) =>
            powers.Solve(Vector<double>.Build.DenseOfEnumerable(values));
        double[] c =
        [
            .. Polynomial(lines.Select(line => line.Intercept))
                .Zip(Polynomial(lines.Select(line => line.Slope)))
                .SelectMany(pair => new[] { pair.First, pair.Second }),
        ];
        var absolute = new SpectralShape(c);
        double Model(int hertz, double mph) => absolute.RelativeLevel(hertz, Speed.FromMilesPerHour(mph));

        double[] sums = [.. speeds.Select(mph => Decibels.Sum(Bands.Centres.Select(hertz => Model(hertz, mph))))];
        (double k1, double k2) = hasSlope ? Fit.Line(speeds, sums) : (sums.Average(), 0);
        double[] residuals =
        [
            .. Bands.Centres.Select(hertz => events.Average(e => e.Bands[hertz] - Model(hertz, e.Mph))),
        ];
        return new SpectralFit(
            new SpectralShape([c[0] - k1, c[1] - k2, .. c[2..]]),
            GoodnessOfFit.CoefficientOfDetermination(
                events.SelectMany(_ => Bands.Centres, (e, hertz) => Model(hertz, e.Mph)),
                events.SelectMany(_ => Bands.Centres, (e, hertz) => e.Bands[hertz])
            ),
            [
                .. Enumerable
                    .Range(1, Bands.Count - 2)
                    .Where(band => residuals[band] - Math.Max(residuals[band - 1], residuals[band + 1]) > Tone)
                    .Select(band => Bands.Centres[band]),
            ],
            (speeds.Min(), speeds.Max())
        );
    }
}
