using RoadNoiseModel.Prediction;

namespace RoadNoiseModel.Studies;

/// <summary>Turns the progress of a study's stages, which run one after another, into that of the whole.</summary>
/// <param name="listener">The caller's, if it gave one.</param>
/// <param name="totalWeight">The sum of the weights of all the stages.</param>
internal sealed class StudyStages(IProgress<StudyProgress>? listener, double totalWeight = 1)
{
    private double begunWeight;

    /// <summary>Begins the next stage. Its weight is its rough share of the work.</summary>
    public Stage Begin(string name, double weight = 1)
    {
        var stage = new Stage(listener, name, begunWeight / totalWeight, weight / totalWeight);
        begunWeight += weight;
        stage.Report(0);
        return stage;
    }

    /// <summary>Begins a stage that is one prediction, and gives the options that report to it.</summary>
    public PredictionOptions Begin(string name, PredictionOptions options, double weight = 1) =>
        options with
        {
            Progress = Begin(name, weight),
        };

    /// <summary>Reports that the whole study is done.</summary>
    public void Finish() => listener?.Report(new StudyProgress("done", 1));

    /// <summary>Takes the fraction of one stage, or the progress of a whole study that runs inside it.</summary>
    internal sealed class Stage(IProgress<StudyProgress>? listener, string name, double start, double share)
        : IProgress<double>,
            IProgress<StudyProgress>
    {
        public void Report(double value) =>
            listener?.Report(new StudyProgress(name, Math.Min(1, start + (share * value))));

        public void Report(StudyProgress value) => Report(value.Fraction);
    }
}
