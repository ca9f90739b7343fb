namespace RoadNoiseModel.Testing;

/// <summary>A test that is skipped where the third-party model in a folder is not at hand.</summary>
internal sealed class OutsideInputFactAttribute : FactAttribute
{
    public OutsideInputFactAttribute(string folder)
    {
        if (!Directory.Exists(Repository.OutsideInput(folder)))
        {
            Skip = $"Needs the third-party model '{folder}', which is not part of this repository.";
        }
    }
}
