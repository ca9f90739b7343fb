using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Validation;

/// <summary>The scenarios that model the published cases.</summary>
internal static class Model
{
    public const string Rochat = "Rochat, Hastings, Read and Lau (2012), DOT-VNTSC-FHWA-12-01";
    public const string Cohn = "Cohn, Harris, Frederick-Harbour and Goldsmith (2000), FHWA-AZ-00-476";

    /// <summary>The flow resistivity that TNM gives every pavement, in cgs rayls.</summary>
    public const double TnmPavementEfr = 20_000;

    public static Site Load(string name) =>
        Scenario.Load(Repository.File("validation-data", "scenarios", name + ".rnm")).Site;

    /// <summary>The site with one built-in pavement on every roadway.</summary>
    public static Site On(this Site site, string pavement, double efr = TnmPavementEfr) =>
        site.Paved(PavementCatalogue.Find(pavement)! with { Surface = Ground.FromEfr(efr) });

    /// <summary>The site with the ground that Rochat et al. call "hard" or "lawn".</summary>
    public static Site Over(this Site site, string ground) =>
        site with
        {
            Ground = ground == "hard" ? Ground.Pavement : Ground.Lawn,
        };

    public static double Rms(this IEnumerable<double> values) => Math.Sqrt(values.Average(value => value * value));
}
