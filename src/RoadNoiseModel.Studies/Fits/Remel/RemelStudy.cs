using RoadNoiseModel.Emission;
using RoadNoiseModel.FieldData;

namespace RoadNoiseModel.Studies.Fits;

/// <summary>
/// Fits reference energy mean emission levels (REMELs) to pass-bys, and judges whether the data are enough.
/// The method is that of Rochat et al. (2012), Appendix B, and Cohn et al. (2000), sections V and VI.
/// </summary>
public static class RemelStudy
{
    /// <summary>Screens the pass-bys, and fits each class of vehicle that has at least three moving ones.</summary>
    /// <param name="survey">Pass-bys measured 50 ft (15.24 m) from the lane.</param>
    /// <param name="options">How to fit, and what to compare with; null for the defaults.</param>
    /// <param name="progress">Is told how far the study has come.</param>
    /// <param name="cancellation">Stops the study.</param>
    /// <exception cref="StudyException">No class of vehicle has enough usable pass-bys.</exception>
    /// <exception cref="OperationCanceledException">The study was cancelled.</exception>
    public static RemelResult Run(
        PassBySurvey survey,
        RemelOptions? options = null,
        IProgress<StudyProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(survey);
        cancellation.ThrowIfCancellationRequested();
        options ??= new RemelOptions();

        var screening = new PassByScreening(survey);
        ILookup<VehicleClass, PassBy> byVehicle = screening.Usable.ToLookup(passBy => passBy.Vehicle);
        var stages = new StudyStages(progress, totalWeight: byVehicle.Count);
        List<RemelFit> fits = [];
        List<VehicleClass> unfitted = [];
        foreach (IGrouping<VehicleClass, PassBy> passBys in byVehicle.OrderBy(group => group.Key))
        {
            stages.Begin($"fitting {passBys.Key.Name()}");
            cancellation.ThrowIfCancellationRequested();
            if (passBys.Count(RemelRegression.IsMoving) >= RemelRegression.FewestPassBys)
            {
                fits.Add(new RemelFit([.. passBys], options));
            }
            else
            {
                unfitted.Add(passBys.Key);
            }
        }

        if (fits.Count == 0)
        {
            string problem = $"no kind of vehicle has {RemelRegression.FewestPassBys} usable pass-bys.";
            throw new StudyException(string.Join(' ', screening.Notes().Prepend(problem)));
        }

        stages.Finish();
        return new RemelResult(options, screening, [.. fits], [.. unfitted]);
    }
}
