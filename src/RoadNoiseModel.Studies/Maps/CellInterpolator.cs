using System.Runtime.CompilerServices;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Studies.Maps;

/// <summary>
/// Estimates a cell's levels from calculated cells round it, by ordinary kriging with a linear variogram (Cressie,
/// Statistics for Spatial Data, 1993, section 3.2). What is interpolated is the level less a trend: the open field,
/// and the detail of the sheet's model if it has one. One instance serves one thread.
/// </summary>
internal sealed class CellInterpolator(ContourSheet sheet)
{
    /// <summary>Metres of separation that stand for the scatter of rough levels.</summary>
    private const double Nugget = 1;

    /// <summary>
    /// Metres of separation for a squared decibel of difference in the model's detail. It lets the neighbours show how
    /// much of that detail holds here: behind a new wall, the shadows of houses are fainter.
    /// </summary>
    private const double MetresPerSquaredDetail = 1;

    private readonly CellNeighbours neighbours = new(sheet);
    private readonly KrigingSystem system = new(CellNeighbours.Most);
    private readonly Point[] points = new Point[CellNeighbours.Most];
    private readonly float[] levels = new float[sheet.Levels.Length];

    /// <summary>One for each version; NaN if no cell near it is calculated. Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<float> Estimate(int cell)
    {
        ReadOnlySpan<int> known = neighbours.Of(cell);
        if (known.IsEmpty)
        {
            Array.Fill(levels, float.NaN);
            return levels;
        }

        bool usesModel = ModelCovers(cell, known);
        Point target = PointAt(cell, usesModel);
        for (int i = 0; i < known.Length; i++)
        {
            points[i] = PointAt(known[i], usesModel);
            system.SetToTarget(i, Variogram(points[i], target));
            for (int j = 0; j < i; j++)
            {
                system.SetBetween(i, j, Variogram(points[i], points[j]));
            }
        }

        ReadOnlySpan<double> weights = system.Weights(known.Length);
        for (int version = 0; version < levels.Length; version++)
        {
            double level = target.Trend;
            for (int i = 0; i < known.Length; i++)
            {
                level += weights[i] * (sheet.Levels[version][known[i]] - points[i].Trend);
            }

            levels[version] = (float)level;
        }

        return levels;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Variogram(in Point one, in Point other)
    {
        double detail = one.Detail - other.Detail;
        double separation = CellNeighbours.Separation(one.Place - other.Place, one.Open - other.Open);
        return Nugget + separation + (MetresPerSquaredDetail * detail * detail);
    }

    /// <summary>The model has no level where only it has a lane or a building.</summary>
    private bool ModelCovers(int cell, ReadOnlySpan<int> known)
    {
        double sum = sheet.ModelDetail(cell);
        foreach (int other in known)
        {
            sum += sheet.ModelDetail(other);
        }

        return !double.IsNaN(sum);
    }

    private Point PointAt(int cell, bool usesModel) =>
        new(sheet.Centre(cell), sheet.Open[cell], usesModel ? sheet.ModelDetail(cell) : 0);

    /// <summary>A cell's centre, and the two parts of its trend in decibels.</summary>
    private readonly record struct Point(Vec2 Place, double Open, double Detail)
    {
        public double Trend => Open + Detail;
    }
}
