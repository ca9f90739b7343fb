namespace RoadNoiseModel.Studies;

/// <summary>How far a study has come. It may be reported from any thread.</summary>
/// <param name="Stage">What is being done now, in a few words, such as "tracing receivers".</param>
/// <param name="Fraction">The part of the whole study that is done, from 0 to 1.</param>
public readonly record struct StudyProgress(string Stage, double Fraction);
