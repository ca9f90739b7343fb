using RoadNoiseModel.Acoustics;
using RoadNoiseModel.FieldData;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Ranks surfaces by their macrotexture, and gives the tone of a tyre's tread; Kilmer et al. (1975), sections 3.3
/// and 3.4.
/// </summary>
public static class TextureStudy
{
    /// <summary>The report's one-third-octave bands run between these centres, in cycles a metre.</summary>
    private const double LowestBand = 25;
    private const double HighestBand = 10_000;

    /// <summary>The share by which a table's centre may miss the nominal one, as 25.1 does for 25.</summary>
    private const double CentreTolerance = 0.05;

    /// <summary>Gives each surface's mean-square texture, and a tone for each tread spacing at each speed.</summary>
    /// <param name="surfaces">Profile band levels in dB re 1 m, by cycles a metre; empty for tones alone.</param>
    /// <param name="options">The treads and speeds whose tones are wanted; null for none.</param>
    /// <param name="progress">Is told how far the study has come.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="ArgumentException">The options have tread spacings or speeds, but not both.</exception>
    /// <exception cref="StudyException">A surface has no band from 25 to 10,000 cycles a metre.</exception>
    /// <exception cref="OperationCanceledException">The study was cancelled.</exception>
    public static TextureResult Run(
        IReadOnlyList<SurfaceCurves> surfaces,
        TextureOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(surfaces);
        options ??= new TextureOptions();
        if (options.TreadSpacings.IsEmpty != options.Speeds.IsEmpty)
        {
            throw new ArgumentException("A tread's tone needs both a spacing and a speed.", nameof(options));
        }

        var stages = new StudyStages(progress, totalWeight: surfaces.Count + 1);
        List<SurfaceTexture> textures = [];
        foreach (SurfaceCurves surface in surfaces)
        {
            stages.Begin("summing profiles");
            cancellation.ThrowIfCancellationRequested();
            textures.Add(TextureOf(surface));
        }

        stages.Begin("finding tones");
        cancellation.ThrowIfCancellationRequested();
        var result = new TextureResult([.. Ranked(textures)], [.. Tones(options)]);
        stages.Finish();
        return result;
    }

    /// <summary>The mean square is the sum of the bands'. As in the report, the runs are averaged as levels.</summary>
    private static SurfaceTexture TextureOf(SurfaceCurves surface)
    {
        ILookup<double, double> levelsByBand = surface
            .Runs.SelectMany(run => run)
            .Where(band => IsReportBand(band.Key))
            .ToLookup(band => band.Key, band => band.Value);
        if (levelsByBand.Count == 0)
        {
            throw new StudyException($"'{surface.Name}' has no band from 25 to 10,000 cycles a meter");
        }

        double meanSquare = levelsByBand.Sum(levels => Decibels.ToEnergy(levels.Average()));
        return new SurfaceTexture(surface.Name, meanSquare, levelsByBand.Count);
    }

    private static bool IsReportBand(double cyclesPerMetre) =>
        cyclesPerMetre > (1 - CentreTolerance) * LowestBand && cyclesPerMetre < (1 + CentreTolerance) * HighestBand;

    private static IEnumerable<SurfaceTexture> Ranked(List<SurfaceTexture> textures)
    {
        foreach (SurfaceTexture texture in textures)
        {
            int smootherCount = textures.Count(other => other.MeanSquare < texture.MeanSquare);
            yield return texture with
            {
                Rank = 1 + smootherCount,
            };
        }
    }

    private static IEnumerable<TreadTone> Tones(TextureOptions options)
    {
        foreach (Length spacing in options.TreadSpacings)
        {
            foreach (Speed speed in options.Speeds)
            {
                yield return new TreadTone(spacing, speed);
            }
        }
    }
}
