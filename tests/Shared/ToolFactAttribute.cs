namespace RoadNoiseModel.Testing;

/// <summary>A test that is skipped where a program is not installed.</summary>
internal sealed class ToolFactAttribute : FactAttribute
{
    public ToolFactAttribute(string tool) => Skip = Tool.WhyNot(tool);
}

/// <summary>A theory that is skipped where a program is not installed.</summary>
internal sealed class ToolTheoryAttribute : TheoryAttribute
{
    public ToolTheoryAttribute(string tool) => Skip = Tool.WhyNot(tool);
}
