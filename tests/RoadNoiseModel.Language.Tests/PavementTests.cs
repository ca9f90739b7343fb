using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Quantities;

namespace RoadNoiseModel.Language.Tests;

public class PavementTests
{
    private static readonly Speed Sixty = Speed.FromMilesPerHour(60);

    // Rochat et al., Table 1, less its DGAC row.
    [Theory]
    [InlineData("obsi_raco", 500, -1.1)]
    [InlineData("obsi_raco", 1250, -4.7)]
    [InlineData("obsi_pcc_longitudinal", 1000, 5.0)]
    [InlineData("obsi_pcc_transverse", 5000, 3.9)]
    public void Obsi_moves_the_tyres_in_the_measured_bands_and_nothing_else(string name, int hertz, double difference)
    {
        foreach (Vehicle vehicle in Vehicle.BuiltIn)
        {
            (Spectrum tyres, Spectrum upper) = new VehicleEmission(vehicle, PavementCatalogue.Find(name)!).SubSources(
                Sixty
            );
            (Spectrum dgacTyres, Spectrum dgacUpper) = new VehicleEmission(vehicle, Pavement.Dgac).SubSources(Sixty);
            Assert.Equal(difference, tyres.AtHertz(hertz) - dgacTyres.AtHertz(hertz), 1e-9);
            Assert.Equal(dgacUpper.Energies, upper.Energies);
            Assert.All(Bands.Centres.Where(centre => centre is < 500 or > 5000), centre =>
                Assert.Equal(dgacTyres.AtHertz(centre), tyres.AtHertz(centre))
            );
        }
    }

    [Fact]
    public void A_users_obsi_may_come_from_a_table_and_apply_to_chosen_vehicles()
    {
        using var folder = new TempFolder();
        folder.Write("long.csv", "Frequency (Hz);Level (dBA)\n800;92,4\n1000;90,7\n");
        folder.Write("wide.csv", "section,800,1 kHz\nA,92.4,90.7\n");
        Scenario scenario = Scenario.Load(
            folder.Write(
                "s.rnm",
                """
                pavement a { obsi { 800 Hz 92.4; 1000 Hz 90.7 } against obsi_dgac; applies_to auto }
                pavement b { obsi from "long.csv"; applies_to auto; test_tyre aquatred }
                pavement c { base dgac; applies_to auto; obsi from "wide.csv"; test_tire Aquatred }
                """
            )
        );
        Assert.Equal("RN2013", Assert.Single(scenario.Warnings).Code);
        Assert.All(scenario.Pavements.TakeLast(3), pavement =>
        {
            Assert.Equal(
                -3,
                Tyres(Vehicle.Auto, pavement).AtHertz(1000) - Tyres(Vehicle.Auto, Pavement.Dgac).AtHertz(1000),
                1e-9
            );
            Assert.Equal(Tyres(Vehicle.Bus, Pavement.Dgac).Level, Tyres(Vehicle.Bus, pavement).Level);
        });
    }

    [Fact]
    public void Own_remels_hold_for_their_vehicle_and_the_rest_stay_national()
    {
        // Herman and Ambroziak, 9.2.2.3, by hand: 19.969 log 60 + 33.857 + 0.442 = 69.81, with 50.13 from the engine.
        Pavement own = Define("base ogac; remel auto { A 19.969; B 33.857; C 47.861; dEb 0.442; dEc 2.267 }");
        Assert.All([own, PavementCatalogue.Find("ohio_ogac")!], pavement =>
        {
            Assert.Equal(69.854, Lmax(Vehicle.Auto, pavement), 0.005);
            Assert.Equal(Lmax(Vehicle.Bus, Pavement.Ogac), Lmax(Vehicle.Bus, pavement));
        });
    }

    [Fact]
    public void Own_spectral_coefficients_replace_the_borrowed_shape()
    {
        string flat = string.Join("; ", SpectralShape.Names.Select(name => $"{name} {(name == "D1" ? -13.8 : 0)}"));
        Spectrum spectrum = AutoSpectrum(Define($"remel auto {{ A 0; B 70; C 0; {flat} }}"));
        Assert.All(Bands.Centres, hertz => Assert.Equal(56.2, spectrum.AtHertz(hertz), 1e-5));
    }

    [Fact]
    public void Texture_changes_each_octave_by_its_regression()
    {
        // Table 1 for cars at 500 Hz: -8.50 MPD + 9.38 MPD^2, from 0.5 to 1.15 mm.
        Spectrum coarse = AutoSpectrum(Define("base dgac; texture 1.15 mm from 0.5 mm"));
        Spectrum plain = AutoSpectrum(Pavement.Dgac);
        Assert.All([400, 500, 630], hertz => Assert.Equal(4.53505, coarse.AtHertz(hertz) - plain.AtHertz(hertz), 1e-6));
        Assert.Equal(plain.AtHertz(160), coarse.AtHertz(160));
    }

    [Theory]
    [InlineData(72.9, "LN")]
    [InlineData(73.0, "RN")]
    [InlineData(78.9, "NN")]
    [InlineData(79.0, "IN")]
    [InlineData(82.0, "HN")]
    public void Noise_classes(double carLevel, string expected) =>
        Assert.StartsWith(expected, TextureEffect.NoiseClass(carLevel), StringComparison.Ordinal);

    // Kilmer, pad 1 at 60 mph and 50 ft: rib 78.3, cross-bar 82.5, pocket 92.8.
    [Theory]
    [InlineData("on concrete { rib 100 % }", 0)]
    [InlineData("on concrete { pocket 100 % }", 14.5)]
    [InlineData("on concrete { rib 50 %; cross_bar 50 % }", 2.589)]
    [InlineData("{ rib 50 %; cross_bar 50 % adds 4.2 dB }", 2.589)]
    public void Treads_raise_the_heavy_trucks_tyres(string treads, double expected)
    {
        Pavement pavement = Define($"base pcc; treads {treads}");
        Assert.Equal(
            expected,
            Tyres(Vehicle.HeavyTruck, pavement).Level - Tyres(Vehicle.HeavyTruck, Pavement.Pcc).Level,
            0.001
        );
        Assert.Equal(Lmax(Vehicle.Auto, Pavement.Pcc), Lmax(Vehicle.Auto, pavement), 1e-9);
    }

    [Theory]
    [InlineData("base ohio_dgac_1yr; age 7", "ohio_dgac_7yr", "ohio_dgac_7yr")]
    [InlineData("base ohio_dgac_7yr; age 1.5 years", "ohio_dgac_1yr", "ohio_dgac_2yr")]
    [InlineData("ages { 0 years ohio_ogac; 10 years ogac }; age 5", "ohio_ogac", "ogac")]
    public void An_age_lies_between_its_measured_neighbours(string body, string younger, string older)
    {
        double youngerLevel = Lmax(Vehicle.Auto, PavementCatalogue.Find(younger)!);
        double olderLevel = Lmax(Vehicle.Auto, PavementCatalogue.Find(older)!);
        Assert.Equal((youngerLevel + olderLevel) / 2, Lmax(Vehicle.Auto, Define(body)), 1e-6);
    }

    [Fact]
    public void A_measured_efr_is_known_by_name() => Assert.Equal(7400, Define("efr rac_type_o").Surface.Efr);

    private static Pavement Define(string body) => Scenario.Parse($"pavement p {{ {body} }}").Pavements[^1];

    private static double Lmax(Vehicle vehicle, Pavement pavement) =>
        new VehicleEmission(vehicle, pavement).MaxLevel(Sixty);

    private static Spectrum AutoSpectrum(Pavement pavement) =>
        new VehicleEmission(Vehicle.Auto, pavement).MaxSpectrum(Sixty);

    private static Spectrum Tyres(Vehicle vehicle, Pavement pavement) =>
        new VehicleEmission(vehicle, pavement).SubSources(Sixty).Tyres;
}
