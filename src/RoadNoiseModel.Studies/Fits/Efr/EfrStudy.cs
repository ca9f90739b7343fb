using RoadNoiseModel.FieldData;
using RoadNoiseModel.Propagation;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Finds the effective flow resistivity (EFR) of surfaces from the level difference between two microphones, in
/// geometry A of ANSI S1.18. The method is that of Rochat et al. (2012), sections 4.3.2 and 4.3.5.
/// </summary>
public static class EfrStudy
{
    /// <summary>Matches each surface's mean curve with the theoretical curves.</summary>
    /// <param name="surfaces">The upper minus the lower microphone, in every band from 250 to 4,000 Hz.</param>
    /// <param name="options">How to normalise; null not to, which makes a pavement's EFR come out too low.</param>
    /// <param name="progress">Is told how far the study has come.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="ArgumentException">A run lacks a band, or the options normalise in two ways.</exception>
    /// <exception cref="StudyException">The old asphalt is not among the surfaces, or has the wrong curve.</exception>
    /// <exception cref="OperationCanceledException">The study was cancelled.</exception>
    public static EfrResult Run(
        IReadOnlyList<SurfaceCurves> surfaces,
        EfrOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        options ??= new EfrOptions();
        CheckArguments(surfaces, options);

        var stages = new StudyStages(progress, totalWeight: 1 + surfaces.Count);
        stages.Begin("normalizing");
        cancellation.ThrowIfCancellationRequested();
        double? normalisation = options.OldAsphalt is { } name ? Normalisation(surfaces, name) : options.Normalisation;

        List<EfrFit> fits = [];
        foreach (SurfaceCurves surface in surfaces)
        {
            stages.Begin("matching curves");
            cancellation.ThrowIfCancellationRequested();
            EfrFit fit = EfrMatcher.Match(new MeasuredDifference(surface), normalisation ?? 0);
            fits.Add(fit with { IsOldAsphalt = surface.Name == options.OldAsphalt });
        }

        stages.Finish();
        return new EfrResult([.. fits], normalisation);
    }

    private static void CheckArguments(IReadOnlyList<SurfaceCurves> surfaces, EfrOptions options)
    {
        ArgumentNullException.ThrowIfNull(surfaces);
        if (options.OldAsphalt is not null && options.Normalisation is not null)
        {
            throw new ArgumentException("Give OldAsphalt or Normalization, not both.", nameof(options));
        }

        foreach (SurfaceCurves surface in surfaces)
        {
            if (surface.FirstMissing(TwoMicrophoneCurve.Tones) is int hertz)
            {
                throw new ArgumentException($"A run of '{surface.Name}' lacks {hertz} Hz.", nameof(surfaces));
            }
        }
    }

    /// <summary>The decibels by which the peak measured on old asphalt falls short of theory.</summary>
    private static double Normalisation(IReadOnlyList<SurfaceCurves> surfaces, string oldAsphalt)
    {
        SurfaceCurves? surface = surfaces.FirstOrDefault(surface => surface.Name == oldAsphalt);
        if (surface is null)
        {
            throw new StudyException($"there is no surface '{oldAsphalt}' to normalize by");
        }

        var measured = new MeasuredDifference(surface);
        if (!measured.HasPavementPeak)
        {
            throw new StudyException(
                $"'{oldAsphalt}' does not have the single peak of old asphalt, at 2000 or 2500 Hz"
            );
        }

        return new TheoreticalDifference(TheoreticalDifference.OldAsphaltEfr).PeakLevel - measured.PeakLevel;
    }
}
