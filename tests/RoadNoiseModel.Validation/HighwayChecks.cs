using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Propagation;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Sweeps;

namespace RoadNoiseModel.Validation;

/// <summary>Against levels measured beside roads.</summary>
internal static class HighwayChecks
{
    public static readonly (string Column, string Pavement)[] Sites =
    [
        ("raco", "obsi_raco"),
        ("longitudinal", "obsi_pcc_longitudinal"),
        ("transverse", "obsi_pcc_transverse"),
    ];

    public static Section Spectra()
    {
        List<Row> table = Repository.Published("rochat-tables-7-11.csv");

        // TNM 2.5 extrapolates outside these bands.
        Row[] bands = [.. table.Skip(1).Where(row => row["hz"] is >= 250 and <= 5000)];
        var changes = new SiteChanges([], []);
        Site highway = Model.Load("rochat-6-lanes");
        static Spectrum At50Feet(Site site) => Predictor.Predict(site)[0].Spectrum!;
        (Check Check, object?[] Line) Compare(string column, string pavement, double efr, string tnm, string name)
        {
            double Misfit(Spectrum spectrum, double offset, string target) =>
                bands.Select(row => spectrum.AtHertz((int)row["hz"]) + offset - row[$"{column}_{target}"]).Rms();
            (int percent, Site site, double offset, _) = Enumerable
                .Range(0, 16)
                .Select(step => (Percent: 2 * step, Site: changes.TruckShare(highway, 0.02 * step)))
                .Select(trial => (trial.Percent, trial.Site, Spectrum: At50Feet(trial.Site)))
                .Select(trial =>
                    (
                        trial.Percent,
                        trial.Site,
                        Offset: table[0][$"{column}_tnm_average"] - trial.Spectrum.Level,
                        trial.Spectrum
                    )
                )
                .MinBy(trial => Misfit(trial.Spectrum, trial.Offset, "tnm_average"));
            Spectrum ours = At50Feet(site.On(pavement, efr));
            double measured = table[0][$"{column}_measured"];
            return (
                new Check($"{name}, Leq", measured, ours.Level + offset, 3),
                [
                    name,
                    percent,
                    ours.Level + offset - measured,
                    table[0][$"{column}_{tnm}"] - measured,
                    Misfit(ours, offset, "measured"),
                    bands.Select(row => row[$"{column}_{tnm}"] - row[$"{column}_measured"]).Rms(),
                ]
            );
        }

        (Check Check, object?[] Line)[] results =
        [
            Compare("raco", "obsi_raco", 20_000, "tnm_obsi", "Rubberised, OBSI"),
            Compare("raco", "obsi_raco", 7400, "tnm_obsi_efr", "Rubberised, OBSI and EFR 7,400"),
            Compare("longitudinal", "obsi_pcc_longitudinal", 20_000, "tnm_obsi", "Tined lengthwise, OBSI"),
            Compare("transverse", "obsi_pcc_transverse", 20_000, "tnm_obsi", "Tined across, OBSI"),
        ];
        return new(
            "Three highways, with reconstructed traffic",
            $"{Model.Rochat}, Tables 7 and 11",
            "**The traffic is reconstructed** from TNM's published average-pavement column alone: its spectrum sets the truck share, and its total the volume, "
                + "on an assumed six-lane road at 60 mph. So this tests the pavement's effect, not the absolute level. The tolerance is the usual one for validating a model.",
            [.. results.Select(result => result.Check)]
        )
        {
            More = Section.Table(
                [
                    "Predicted minus measured",
                    "Heavy trucks (%)",
                    "Ours",
                    "TNM 2.5",
                    "Ours, RMS over 250-5,000 Hz",
                    "TNM 2.5, RMS",
                ],
                results.Select(result => result.Line)
            ),
        };
    }

    public static Section DropOff()
    {
        Spectrum tyres = new VehicleEmission(Vehicle.HeavyTruck, Pavement.Average)
            .SubSources(Speed.FromMilesPerHour(50))
            .Tyres;
        var runway = new CrossSection([new(0, 0, Ground.Pavement.Efr), new(20, 0, Ground.Pavement.Efr)]);
        double At(double metres)
        {
            Spectrum ground = runway.Gain(0.1, metres, 1.22),
                measuringSite = ReferenceSite.Gain(0.1);
            return Decibels.Sum(
                    Bands.Centres.Select(
                        (hertz, band) =>
                            tyres[band] - measuringSite[band] + ground[band] - (metres * Air.Standard.Absorption(hertz))
                    )
                ) - (20 * Math.Log10(double.Hypot(metres, 1.12)));
        }

        double Measured(string tread) =>
            TreadEffect
                .Surfaces.SelectMany(
                    _ => new[] { 40, 50, 60 },
                    (pad, mph) => TreadEffect.CoastBy(pad, tread, 25, mph) - TreadEffect.CoastBy(pad, tread, 50, mph)
                )
                .Average();
        return new(
            "Truck tyres from 25 to 50 ft",
            "Kilmer, Leasure and Mathews (1975), DOT-TST-76-49, Appendix A",
            "The fall of Lmax over a runway, with microphones 1.2 m high; the mean of eight surfaces and three speeds. Ours is a point source 0.1 m high with the heavy truck's tyre spectrum.",
            [.. TreadEffect.Treads.Select(tread => new Check(tread, Measured(tread), At(7.62) - At(15.24)))]
        );
    }
}
