using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Sweeps;

namespace RoadNoiseModel.Validation;

/// <summary>Against the spectra that were measured beside three highways.</summary>
internal static class HighwayChecks
{
    private const string Method = """
        **The traffic is reconstructed** from TNM's published average-pavement column alone: its spectrum sets the truck
        share, and its total the volume, on an assumed six-lane road at 60 mph. So this tests the pavement's effect, not
        the absolute level.
        """;

    // The shares of heavy trucks that are tried.
    private const int TruckPercentStep = 2;
    private const int MostTruckPercent = 30;

    /// <summary>The flow resistivity in cgs rayls with which the report models the rubberised asphalt.</summary>
    private const double RubberisedEfr = 7400;

    private static readonly Limit ValidationLimit = new(3, "the usual one for validating a model");

    private static readonly Case[] Cases =
    [
        new("Rubberised, OBSI", Highway.Rubberised, Model.TnmPavementEfr, Highway.TnmObsi),
        new("Rubberised, OBSI and EFR 7,400", Highway.Rubberised, RubberisedEfr, Highway.TnmObsiAndEfr),
        new("Tined lengthwise, OBSI", Highway.TinedLengthwise, Model.TnmPavementEfr, Highway.TnmObsi),
        new("Tined across, OBSI", Highway.TinedAcross, Model.TnmPavementEfr, Highway.TnmObsi),
    ];

    private static readonly string[] Headings =
    [
        "Predicted minus measured",
        "Heavy trucks (%)",
        "Ours",
        "TNM 2.5",
        "Ours, RMS over 250-5,000 Hz",
        "TNM 2.5, RMS",
    ];

    public static Section Spectra()
    {
        Site road = Model.Load("rochat-6-lanes");
        List<Check> checks = [];
        List<string[]> rows = [];
        foreach ((string name, Highway highway, double efr, string tnmColumn) in Cases)
        {
            Reconstruction traffic = Reconstruct(road, highway);
            Spectrum spectrum = At50Feet(traffic.Site.On(highway.Pavement, efr));
            double offset = traffic.VolumeOffset;
            double ours = spectrum.Level + offset;
            double measured = highway.Leq(Highway.Measured);
            double ourMisfit = highway.Misfit(hertz => spectrum.AtHertz(hertz) + offset, Highway.Measured);
            double tnmMisfit = highway.Misfit(hertz => highway.BandLevel(tnmColumn, hertz), Highway.Measured);

            checks.Add(new Figure($"{name}, Leq", measured, ours).Within(ValidationLimit));
            double[] errors = [ours - measured, highway.Leq(tnmColumn) - measured, ourMisfit, tnmMisfit];
            rows.Add([name, Invariant($"{traffic.TruckPercent}"), .. errors.Select(Markdown.Level)]);
        }

        return new Section("Three highways, with reconstructed traffic", $"{Model.Rochat}, Tables 7 and 11", Method)
        {
            Checks = checks,
            Information = [new("Our errors beside TNM's, in the total and in the spectrum:", Headings, rows)],
        };
    }

    /// <summary>The traffic with which our spectrum on average pavement is most like TNM's.</summary>
    private static Reconstruction Reconstruct(Site road, Highway highway)
    {
        var allRoadways = new SiteChanges([], []);
        List<Reconstruction> trials = [];
        for (int percent = 0; percent <= MostTruckPercent; percent += TruckPercentStep)
        {
            Site site = allRoadways.TruckShare(road, percent / 100.0);
            Spectrum spectrum = At50Feet(site);
            double offset = highway.Leq(Highway.TnmAverage) - spectrum.Level;
            double misfit = highway.Misfit(hertz => spectrum.AtHertz(hertz) + offset, Highway.TnmAverage);
            trials.Add(new Reconstruction(site, percent, offset, misfit));
        }

        return trials.MinBy(trial => trial.Misfit)!;
    }

    private static Spectrum At50Feet(Site site) => Predictor.Predict(site)[0].Spectrum!;

    /// <summary>One way to model a highway, and the column in which TNM modelled it in the same way.</summary>
    private sealed record Case(string Name, Highway Highway, double Efr, string TnmColumn);

    /// <summary>One trial of the traffic on a highway.</summary>
    /// <param name="Site">The road, with this share of heavy trucks.</param>
    /// <param name="TruckPercent">That share.</param>
    /// <param name="VolumeOffset">Decibels to add to its levels, which stand for a change of its volume.</param>
    /// <param name="Misfit">The RMS difference in decibels that is then left from TNM's spectrum.</param>
    private sealed record Reconstruction(Site Site, int TruckPercent, double VolumeOffset, double Misfit);
}
