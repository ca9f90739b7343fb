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

    /// <summary>Decibels by which our error may exceed TNM's.</summary>
    private const double AllowedOverTnm = 0.3;

    private const string Comment = """
        **Rubberized asphalt misses its target**, though it is within the 3 dB that is usual for validating a model.
        TNM's adjustment moved nearly the whole of each band, and ours moves the tire sub-source alone; see
        [OBSI adjustment](#obsi-adjustment). A split with a smaller upper source would meet this target, and would miss
        those for tined concrete and for the interchange.
        """;

    private static readonly Case[] Cases =
    [
        new("Rubberized, OBSI", Highway.Rubberised, Model.TnmPavementEfr, Highway.TnmObsi),
        new("Rubberized, OBSI and EFR 7,400", Highway.Rubberised, Highway.RubberisedEfr, Highway.TnmObsiAndEfr),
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

            double tnmError = highway.Leq(tnmColumn) - measured;
            var limit = new Limit(Math.Abs(tnmError) + AllowedOverTnm, "TNM's own error, and 0.3 dB more");
            checks.Add(new Figure($"{name}, Leq", measured, ours).Within(limit));
            double[] errors = [ours - measured, tnmError, ourMisfit, tnmMisfit];
            rows.Add([name, Invariant($"{traffic.TruckPercent}"), .. errors.Select(Markdown.Level)]);
        }

        return new Section("Three highways, with reconstructed traffic", $"{Model.Rochat}, Tables 7 and 11", Method)
        {
            Checks = checks,
            Comment = Comment,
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
