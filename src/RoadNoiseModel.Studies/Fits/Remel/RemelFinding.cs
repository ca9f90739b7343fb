namespace RoadNoiseModel.Studies.Fits;

/// <summary>Whether a set of pass-bys is enough for a REMEL.</summary>
public enum RemelVerdict
{
    /// <summary>No problem was found.</summary>
    Adequate,

    /// <summary>The REMEL may be used, within the limits that its findings state.</summary>
    Limited,

    /// <summary>The REMEL should not be used.</summary>
    Inadequate,
}

/// <summary>Something that limits a fitted REMEL, and what would cure it.</summary>
public sealed record RemelFinding
{
    internal RemelFinding(string problem, string detail, string remedy)
    {
        Problem = problem;
        Detail = detail;
        Remedy = remedy;
    }

    /// <summary>The kind of problem, with its number if Rochat et al. (2012), Appendix B, give it one.</summary>
    public string Problem { get; }

    /// <summary>How it shows in these data.</summary>
    public string Detail { get; }

    /// <summary>What to do next.</summary>
    public string Remedy { get; }

    /// <summary>Whether it makes the REMEL unfit for use.</summary>
    public bool IsGrave { get; internal init; }
}
