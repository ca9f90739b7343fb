using RoadNoiseModel.Formats.Tnm;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Printing;
using RoadNoiseModel.Prediction;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Testing;

/// <summary>A site of the kind that analysts bring. Its files are kept beside the repository.</summary>
internal sealed record RealSite(string Name, string Source)
{
    public static RealSite Lorient { get; } = new("Lorient", Repository.OutsideScene("lorient.rnm"));

    public static RealSite I10 { get; } =
        new("I-10", Repository.OutsideInput("tnm25-workbook", "i10-input-tables.xlsx"));

    public static RealSite Suburb { get; } = new("The suburb", Repository.OutsideScene("suburban-widening.rnm"));

    /// <summary>The path of its scenario. A TNM model is first imported into the folder.</summary>
    public string ScenarioIn(string folder)
    {
        if (Path.GetExtension(Source) == ".rnm")
        {
            return Source;
        }

        string path = Path.Combine(folder, $"{Name}.rnm");
        File.WriteAllText(path, ScenarioText.Of(ForeignModel.Read([Source]), "Imported."));
        return path;
    }

    /// <summary>Its last case, with every so many of its receivers.</summary>
    public Site Sample(int every, string folder)
    {
        Site site = Scenario.Load(ScenarioIn(folder)).Cases[^1].Site;
        return site with { Receivers = [.. site.Receivers.Where((_, index) => index % every == 0)] };
    }

    /// <summary>Decibels by which the usual precision is above the exhaustive, at each receiver with a level.</summary>
    public static double[] SamplingErrors(Site site)
    {
        ImmutableArray<ReceiverLevel> usual = Predictor.Predict(site);
        ImmutableArray<ReceiverLevel> exhaustive = Predictor.Predict(
            site,
            new PredictionOptions { Precision = Precision.Exhaustive }
        );
        return [.. usual.Zip(exhaustive, (one, other) => one.Leq - other.Leq).OfType<double>()];
    }
}
