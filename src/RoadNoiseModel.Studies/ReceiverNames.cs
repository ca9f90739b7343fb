using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Studies;

/// <summary>For studies that find a receiver by its name. A site that is made in code may repeat one.</summary>
internal static class ReceiverNames
{
    public static void ThrowIfRepeated(Site site)
    {
        HashSet<string> seen = [];
        foreach (Receiver receiver in site.Receivers)
        {
            if (!seen.Add(receiver.Name))
            {
                throw new ArgumentException($"Two receivers are named '{receiver.Name}'; give each its own name.");
            }
        }
    }
}
