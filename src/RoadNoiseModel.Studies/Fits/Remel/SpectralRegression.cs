using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Fits the spectrum of Rochat et al. (2012), Appendix B, eq. 3: a polynomial in log frequency, each of whose
/// coefficients is a straight line in speed.
/// </summary>
internal sealed class SpectralRegression
{
    /// <summary>The powers of log frequency, from 0 to 6, whose coefficients are named D to J.</summary>
    private const int PowerCount = 7;

    /// <summary>A band is a tone if its mean residual exceeds both its neighbours' by more than this.</summary>
    private const double ToneDb = 3;

    private readonly PassBy[] passBys;
    private readonly double[] speeds;
    private readonly bool fitsSlope;

    private SpectralRegression(PassBy[] passBys, bool canFitSlope)
    {
        this.passBys = passBys;
        speeds = [.. passBys.Select(passBy => Math.Min(passBy.SpeedMph, SpectralShape.TopSpeedMph))];
        fitsSlope = canFitSlope && speeds.Min() < speeds.Max();
    }

    /// <summary>
    /// Null unless enough pass-bys have all 24 bands, because the polynomial runs away outside the bands that it is
    /// given. Without <paramref name="canFitSlope"/>, the spectrum is the same at every speed.
    /// </summary>
    public static SpectralFit? Of(ImmutableArray<PassBy> passBys, bool canFitSlope)
    {
        PassBy[] complete = [.. passBys.Where(passBy => passBy.BandLevels.Count == Bands.Count)];
        if (complete.Length < RemelRegression.FewestPassBys)
        {
            return null;
        }

        return new SpectralRegression(complete, canFitSlope).Solve();
    }

    /// <summary>The coefficients in the order D1, D2, E1, E2 and so on.</summary>
    private static SpectralShape ShapeOf(IEnumerable<SpeedLine> terms) =>
        new(terms.SelectMany(term => new[] { term.Constant, term.PerMph }));

    private static double Level(SpectralShape model, int hertz, double mph) =>
        model.RelativeLevel(hertz, Speed.FromMilesPerHour(mph));

    private SpectralFit Solve()
    {
        SpeedLine[] terms = FitTerms();
        SpectralShape model = ShapeOf(terms);

        // Eq. 4: taking the overall level, K1 + K2 x speed, off the term D leaves only the shape.
        SpeedLine overall = FitLine([.. speeds.Select(mph => OverallLevel(model, mph))]);
        var shapeD = new SpeedLine(terms[0].Constant - overall.Constant, terms[0].PerMph - overall.PerMph);
        return new SpectralFit(ShapeOf([shapeD, .. terms.Skip(1)]))
        {
            RSquared = RSquared(model),
            Tones = [.. Tones(model)],
            SlowestMph = speeds.Min(),
            FastestMph = speeds.Max(),
        };
    }

    /// <summary>
    /// Every band has the same speeds, so the least squares over bands and speeds falls into two steps: a line in
    /// speed for each band, and then one polynomial through the lines' constants and another through their slopes.
    /// </summary>
    private SpeedLine[] FitTerms()
    {
        SpeedLine[] bandLines = [.. Bands.Centres.Select(hertz => FitLine(LevelsAt(hertz)))];
        QR<double> powers = Matrix<double>
            .Build.Dense(Bands.Count, PowerCount, (band, power) => Math.Pow(Math.Log10(Bands.Centres[band]), power))
            .QR();
        Vector<double> constants = Polynomial(bandLines.Select(line => line.Constant));
        Vector<double> slopes = Polynomial(bandLines.Select(line => line.PerMph));
        return [.. constants.Zip(slopes, (constant, perMph) => new SpeedLine(constant, perMph))];

        Vector<double> Polynomial(IEnumerable<double> byBand) =>
            powers.Solve(Vector<double>.Build.DenseOfEnumerable(byBand));
    }

    /// <summary>The least-squares line through one level for each pass-by.</summary>
    private SpeedLine FitLine(double[] levels)
    {
        if (!fitsSlope)
        {
            return new SpeedLine(levels.Average(), PerMph: 0);
        }

        (double constant, double perMph) = Fit.Line(speeds, levels);
        return new SpeedLine(constant, perMph);
    }

    private double[] LevelsAt(int hertz) => [.. passBys.Select(passBy => passBy.BandLevels[hertz])];

    private static double OverallLevel(SpectralShape model, double mph) =>
        Decibels.Sum(Bands.Centres.Select(hertz => Level(model, hertz, mph)));

    private double RSquared(SpectralShape model)
    {
        List<double> modelled = [];
        List<double> measured = [];
        foreach (PassBy passBy in passBys)
        {
            foreach ((int hertz, double level) in passBy.BandLevels)
            {
                modelled.Add(Level(model, hertz, passBy.SpeedMph));
                measured.Add(level);
            }
        }

        return GoodnessOfFit.CoefficientOfDetermination(modelled, measured);
    }

    private IEnumerable<int> Tones(SpectralShape model)
    {
        double[] residuals = [.. Bands.Centres.Select(hertz => MeanResidual(model, hertz))];
        for (int band = 1; band < Bands.Count - 1; band++)
        {
            if (residuals[band] - Math.Max(residuals[band - 1], residuals[band + 1]) > ToneDb)
            {
                yield return Bands.Centres[band];
            }
        }
    }

    private double MeanResidual(SpectralShape model, int hertz) =>
        passBys.Average(passBy => passBy.BandLevels[hertz] - Level(model, hertz, passBy.SpeedMph));

    /// <summary>Constant + PerMph x speed in mph.</summary>
    private readonly record struct SpeedLine(double Constant, double PerMph);
}
