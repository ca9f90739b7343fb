using RoadNoiseModel.Acoustics;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Language;
using RoadNoiseModel.Sites;
using RoadNoiseModel.Studies.Sweeps;

namespace RoadNoiseModel.Validation;

/// <summary>The scenarios that model the published cases.</summary>
internal static class Model
{
    public const string Rochat = "Rochat, Hastings, Read and Lau (2012), DOT-VNTSC-FHWA-12-01";
    public const string Cohn = "Cohn, Harris, Frederick-Harbour and Goldsmith (2000), FHWA-AZ-00-476";

    public static Site Load(string name) =>
        Scenario.Load(Repository.File("validation-data", "scenarios", name + ".rnm")).Site;

    public static Site On(this Site site, string pavement, double efr = 20_000) =>
        new SiteChanges([], []).Pavement(
            site,
            PavementCatalogue.Find(pavement)! with
            {
                Surface = Ground.FromEfr(efr),
            }
        );

    public static Site Over(this Site site, string ground) =>
        site with
        {
            Ground = ground == "hard" ? Ground.Pavement : Ground.Lawn,
        };

    public static double[] Minus(this double[] a, double[] b) => [.. a.Zip(b, (x, y) => x - y)];

    public static double Rms(this IEnumerable<double> values) => Math.Sqrt(values.Average(value => value * value));
}
