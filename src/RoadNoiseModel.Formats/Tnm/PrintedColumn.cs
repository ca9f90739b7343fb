namespace RoadNoiseModel.Formats.Tnm;

/// <summary>A column of TNM 2.5's printed tables.</summary>
/// <param name="Name">The name that it is read under.</param>
/// <param name="Heading">A cell of its printed heading that no column to its left has.</param>
internal sealed record PrintedColumn(string Name, string Heading)
{
    private static readonly PrintedColumn Width = new("Width", "Width");
    private static readonly PrintedColumn Coverage = new("Coverage", "Percent");
    private static readonly PrintedColumn Height = new("Height", "Height");

    /// <summary>Wall or berm; or a zone's kind of ground.</summary>
    private static readonly PrintedColumn Shape = new("Shape", "Type");

    private static readonly PrintedColumn[] Common =
    [
        new("Name", "Name"),
        new("No", "No."),
        new("X", "X"),
        new("Y", "Y"),
        new("Z", "Z"),
        Width,
        new("ControlDevice", "Device"),
        new("ConstraintSpeed", "Constraint"),
        new("AffectedVehicles", "Affected"),
        new("PavementType", "Pvmt"),
        new("OnStructure", "Struct?"),
        new("DwellingUnits", "#DUs"),
        new("AbsoluteCriterion", "Impact Criteria"),
        new("ExistingLevel", "Existing"),
        new("Active", "Active"),
        Coverage,
        new("FlowResistivity", "Resistivity"),
    ];

    private static readonly PrintedColumn[] OfBarriers =
    [
        Shape,
        new("Height", "Point"),
        new("CostPerArea", "Area"),
        new("CostPerLength", "Length"),
        new("TopWidth", "Top"),
        new("Slope", "Run:Rise"),
        new("Increment", "Incre-"),
        new("Up", "#Up"),
        new("Down", "#Dn"),
    ];

    public static IEnumerable<string> Names => Common.Concat(OfBarriers).Select(column => column.Name);

    /// <summary>The columns to look for in a kind of table, apart from those of traffic.</summary>
    public static IEnumerable<PrintedColumn> Of(TnmKind kind) =>
        kind switch
        {
            // Here "Percent" is of the vehicles that a device affects, and "Type" is the pavement's.
            TnmKind.Roadway => [.. Common.Except([Coverage]), Height],

            // Here "Width" is that of a berm's top.
            TnmKind.Barrier => [.. Common.Except([Width]), .. OfBarriers],
            _ => [.. Common, Height, Shape],
        };
}
