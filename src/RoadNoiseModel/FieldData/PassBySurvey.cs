namespace RoadNoiseModel.FieldData;

/// <summary>What was measured beside one or more roads: single pass-bys, or lines already fitted to them.</summary>
public sealed record PassBySurvey
{
    /// <summary>The pass-bys as measured, before any screening.</summary>
    public ImmutableArray<PassBy> PassBys { get; init; } = [];

    /// <summary>Regression lines that stand in for pass-bys. Only the statistical pass-by index uses them.</summary>
    public ImmutableArray<PassByLine> Lines { get; init; } = [];

    /// <summary>The columns of a table of pass-bys that were not understood, and so may be misspelt.</summary>
    public ImmutableArray<string> UnusedColumns { get; init; } = [];
}
