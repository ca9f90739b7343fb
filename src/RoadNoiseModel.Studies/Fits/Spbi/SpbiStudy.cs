using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Gives the statistical pass-by index (SPBI) of ISO 11819-1, as Herman and Ambroziak (2000) describe it in
/// section 8.1. No temperature correction is made.
/// </summary>
public static class SpbiStudy
{
    /// <summary>Gives the index of each site of a survey.</summary>
    /// <param name="survey">
    /// Levels measured 7.5 m from the lane. Each site needs, for each of autos, medium trucks and heavy trucks,
    /// either one line or pass-bys at two or more speeds.
    /// </param>
    /// <param name="options">The kind of road; null for the defaults.</param>
    /// <param name="progress">Is told how far the study has come.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="StudyException">Nothing is usable, or a site lacks a class of vehicle.</exception>
    /// <exception cref="OperationCanceledException">The study was cancelled.</exception>
    public static SpbiResult Run(
        PassBySurvey survey,
        SpbiOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(survey);
        cancellation.ThrowIfCancellationRequested();
        options ??= new SpbiOptions();

        var screening = new PassByScreening(survey);
        ILookup<string, PassByLine> lines = survey.Lines.ToLookup(line => line.Site);
        ILookup<string, PassBy> passBys = screening.Usable.ToLookup(passBy => passBy.Site);
        string[] siteNames = [.. lines.Select(site => site.Key).Union(passBys.Select(site => site.Key))];
        if (siteNames.Length == 0)
        {
            throw new StudyException("there are no usable rows");
        }

        var stages = new StudyStages(progress, totalWeight: siteNames.Length);
        List<SpbiSite> sites = [];
        foreach (string name in siteNames)
        {
            stages.Begin("indexing sites");
            cancellation.ThrowIfCancellationRequested();
            PassByLine LineOf(VehicleClass vehicle) => OnlyLine(name, vehicle, lines[name], passBys[name]);

            sites.Add(
                new SpbiSite(
                    name.Length > 0 ? name : options.DefaultSiteName,
                    options.Road,
                    autos: LineOf(VehicleClass.Auto),
                    mediumTrucks: LineOf(VehicleClass.MediumTruck),
                    heavyTrucks: LineOf(VehicleClass.HeavyTruck)
                )
            );
        }

        stages.Finish();
        return new SpbiResult(screening, [.. sites]);
    }

    /// <summary>A site's line for one class of vehicle, whether it was given or is fitted here.</summary>
    private static PassByLine OnlyLine(
        string site,
        VehicleClass vehicle,
        IEnumerable<PassByLine> given,
        IEnumerable<PassBy> passBys
    )
    {
        List<PassByLine> lines = [.. given.Where(line => line.Vehicle == vehicle)];
        PassBy[] moving = [.. passBys.Where(passBy => passBy.Vehicle == vehicle && passBy.SpeedMph > 0)];
        if (FitLine(moving) is { } fitted)
        {
            lines.Add(fitted);
        }

        if (lines.Count != 1)
        {
            string subject = site.Length > 0 ? $"site '{site}'" : "the index";
            throw new StudyException(
                $"{subject} needs one line, or pass-bys at two or more speeds, for '{vehicle.Name()}'"
            );
        }

        return lines[0];
    }

    /// <summary>The least-squares line of level on log speed, as in section 8.1.1; null without two speeds.</summary>
    private static PassByLine? FitLine(PassBy[] passBys)
    {
        double[] speedsKmh = [.. passBys.Select(passBy => passBy.SpeedMph * PassBy.KilometresPerMile)];
        double[] logSpeeds = [.. speedsKmh.Select(Math.Log10)];
        if (logSpeeds.Distinct().Count() < 2)
        {
            return null;
        }

        (double intercept, double slope) = Fit.Line(logSpeeds, [.. passBys.Select(passBy => passBy.Lmax)]);
        return new PassByLine(passBys[0].Vehicle, intercept, slope)
        {
            Site = passBys[0].Site,
            Count = passBys.Length,
            MeanSpeedKmh = speedsKmh.Mean(),
            SpeedDeviationKmh = speedsKmh.StandardDeviation(),
        };
    }
}
