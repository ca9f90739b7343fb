using System.Numerics;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>
/// Chooses the few profiles that are traced, so that every profile of the record is near one of them.
/// </summary>
internal static class ClassChoice
{
    /// <summary>With still air. Each costs one run.</summary>
    private static readonly int MostClasses = (int)Tune.V("K", 10);

    /// <summary>The classes have settled by then.</summary>
    private const int Rounds = 20;

    /// <summary>
    /// Still air, the strongest bending either way, and the middles of groups of the rest (Lloyd's method). They are in
    /// the order of their bend.
    /// </summary>
    /// <param name="kinds">The first is still air.</param>
    public static ProfileKind[] Of(IReadOnlyList<ProfileKind> kinds)
    {
        ProfileKind[] ends = [kinds[0], kinds.MinBy(kind => kind.Traits.Bend)!, kinds.MaxBy(kind => kind.Traits.Bend)!];
        List<ProfileKind> classes = [.. ends.Distinct()];
        int fixedCount = classes.Count;
        while (classes.Count < Math.Min(MostClasses, kinds.Count))
        {
            classes.Add(kinds.MaxBy(kind => Weight(kind) * Gap(kind, Nearest(classes, kind.Traits.Place)))!);
        }

        for (int round = 0; round < Rounds; round++)
        {
            ILookup<ProfileKind, ProfileKind> groups = kinds.ToLookup(kind => Nearest(classes, kind.Traits.Place));
            for (int free = fixedCount; free < classes.Count; free++)
            {
                classes[free] = Middle([.. groups[classes[free]]]);
            }
        }

        return [.. classes.OrderBy(kind => kind.Traits.Bend)];
    }

    /// <summary>The root lets rare weather count too, since it makes the ends of the range.</summary>
    private static double Weight(ProfileKind kind) => Math.Pow(kind.Share, Tune.V("W", 0.5));

    private static double Gap(ProfileKind one, ProfileKind other) =>
        Vector3.DistanceSquared(one.Traits.Place, other.Traits.Place);

    private static ProfileKind Nearest(List<ProfileKind> kinds, Vector3 place) =>
        kinds.MinBy(kind => Vector3.DistanceSquared(kind.Traits.Place, place))!;

    private static ProfileKind Middle(List<ProfileKind> group)
    {
        double whole = group.Sum(Weight);
        Vector3 mean = Vector3.Zero;
        foreach (ProfileKind kind in group)
        {
            mean += kind.Traits.Place * (float)(Weight(kind) / whole);
        }

        return Nearest(group, mean);
    }
}
