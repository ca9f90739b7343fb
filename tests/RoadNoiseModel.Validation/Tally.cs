namespace RoadNoiseModel.Validation;

/// <summary>How many checks pass, and how many miss.</summary>
internal sealed record Tally(int Passes, int Misses)
{
    public int Total => Passes + Misses;

    public static Tally Of(IEnumerable<Section> sections)
    {
        Check[] checks = [.. sections.SelectMany(section => section.Checks)];
        int passes = checks.Count(check => check.Passes);
        return new Tally(passes, checks.Length - passes);
    }

    /// <summary>The results that a saved part of the page shows, for checks that cannot be run here.</summary>
    public static Tally OfSaved(string markdown) =>
        new(markdown.AsSpan().Count($"| {Section.Pass} |"), markdown.AsSpan().Count($"| {Section.Miss} |"));

    public Tally Plus(Tally other) => new(Passes + other.Passes, Misses + other.Misses);
}
