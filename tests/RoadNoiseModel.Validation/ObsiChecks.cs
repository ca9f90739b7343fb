using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Sweeps;

namespace RoadNoiseModel.Validation;

/// <summary>Against how far an OBSI adjustment moved TNM's levels beside three highways.</summary>
internal static class ObsiChecks
{
    private const string Method = """
        At 50 ft from an assumed six-lane highway. The first rows are the change from average pavement. The band rows
        are that change for transverse tining less that for rubberized asphalt, with 7 % heavy trucks. **The source
        split was fitted to these figures**, so they show the fit and do not test it.
        """;

    private const string AbsorptionMethod = """
        The further change on rubberized asphalt from an EFR of 7,400 cgs rayls. It acts mostly on the tires, so it
        depends on the source split, and **it was kept out of that fit**. The worst band from 250 to 5,000 Hz is shown.
        """;

    private const double BandTruckShare = 0.07;

    private static readonly int[] ComparedHertz = [800, 1000, 1250, 1600, 2000, 2500, 3150, 4000];
    private static readonly Limit TotalLimit = Limit.OwnTarget(0.5);
    private static readonly Limit BandLimit = Limit.OwnTarget(1);

    public static Section Adjustment()
    {
        Site road = Model.Load("rochat-6-lanes");
        List<Check> checks = [];
        foreach (Highway highway in Highway.All)
        {
            checks.Add(new Figure(highway.Pavement, highway.TnmChange(), Change(road, highway)).Within(TotalLimit));
        }

        checks.AddRange(BandDifferences(road).Select(figure => figure.Within(BandLimit)));
        return new Section("OBSI adjustment", $"{Model.Rochat}, Table 7", Method)
        {
            Checks = checks,
            Information = [OnOwnTraffic(road, Highway.Rubberised)],
        };
    }

    public static Section WithAbsorption()
    {
        Highway highway = Highway.Rubberised;
        Site road = Model.Load("rochat-6-lanes");
        Spectrum hard = At50Feet(road.On(highway.Pavement));
        Spectrum porous = At50Feet(road.On(highway.Pavement, Highway.RubberisedEfr));
        Figure InBand(int hertz) =>
            new(
                Invariant($"{hertz:N0} Hz"),
                highway.BandLevel(Highway.TnmObsiAndEfr, hertz) - highway.BandLevel(Highway.TnmObsi, hertz),
                porous.AtHertz(hertz) - hard.AtHertz(hertz)
            );

        double tnm = highway.Leq(Highway.TnmObsiAndEfr) - highway.Leq(Highway.TnmObsi);
        return new Section("OBSI with absorption", $"{Model.Rochat}, Table 11", AbsorptionMethod)
        {
            Checks =
            [
                new Figure("Leq", tnm, porous.Level - hard.Level).Within(TotalLimit),
                Figure.Worst(Highway.ComparedBands().Select(InBand)).Within(BandLimit),
            ],
        };
    }

    /// <summary>Decibels from average pavement to the highway's.</summary>
    public static double Change(Site site, Highway highway) =>
        At50Feet(site.On(highway.Pavement)).Level - At50Feet(site).Level;

    private static IEnumerable<Figure> BandDifferences(Site road)
    {
        Site site = new SiteChanges([], []).TruckShare(road, BandTruckShare);
        Spectrum tined = At50Feet(site.On(Highway.TinedAcross.Pavement));
        Spectrum rubberised = At50Feet(site.On(Highway.Rubberised.Pavement));
        foreach (int hertz in ComparedHertz)
        {
            double tnm = Highway.TinedAcross.TnmChange(hertz) - Highway.Rubberised.TnmChange(hertz);
            yield return new Figure(Invariant($"{hertz:N0} Hz"), tnm, tined.AtHertz(hertz) - rubberised.AtHertz(hertz));
        }
    }

    private static Information OnOwnTraffic(Site road, Highway highway)
    {
        HighwayTraffic traffic = HighwayTraffic.Of(highway);
        Site site = traffic.On(road);
        string[] Ours(string name, Site modelled)
        {
            Spectrum before = At50Feet(modelled);
            Spectrum after = At50Feet(modelled.On(highway.Pavement));
            return RowOf(name, after.Level - before.Level, hertz => after.AtHertz(hertz) - before.AtHertz(hertz));
        }

        string lead = Invariant(
            $"""
            The change on rubberized asphalt, with that site's own traffic. OBSI leaves the bands under 500 Hz and over
            5 kHz alone, so TNM's change there depends on the traffic and not on the split. It is matched to
            {traffic.Misfit:0.00} dB RMS by {traffic.TruckPercent} % heavy trucks at {traffic.Mph} mph. So TNM's
            adjustment moved nearly the whole of each band, though the report speaks of the tires alone.
            """
        );
        List<string[]> rows =
        [
            RowOf("TNM 2.5", highway.TnmChange(), highway.TnmChange),
            Ours("Ours", site),
            Ours(
                "With `tire_noise both`",
                site with
                {
                    Emission = new EmissionSettings { TyreNoise = TyreNoise.Both },
                }
            ),
        ];
        return new Information(lead, ["Hz", "Leq", .. ComparedHertz.Select(hertz => Invariant($"{hertz:N0}"))], rows);
    }

    private static string[] RowOf(string name, double total, Func<int, double> inBand) =>
        [name, Markdown.Level(total), .. ComparedHertz.Select(inBand).Select(Markdown.Level)];

    private static Spectrum At50Feet(Site site) => Predictor.Predict(site)[0].Spectrum!;
}
