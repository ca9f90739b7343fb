using MathNet.Numerics;

namespace RoadNoiseModel.Studies.LongTerm;

/// <summary>
/// Chooses the few profiles that are traced, so that every profile of the record is near one of them.
/// </summary>
internal static class ClassChoice
{
    /// <summary>With still air. Each costs one run.</summary>
    private const int MostClasses = 10;

    /// <summary>The classes have settled by then.</summary>
    private const int Rounds = 20;

    /// <summary>
    /// Still air, the strongest bending either way, and the middles of groups of the rest (Lloyd's method). They are in
    /// the order of their bend.
    /// </summary>
    /// <param name="kinds">The first is still air.</param>
    public static ProfileKind[] Of(IReadOnlyList<ProfileKind> kinds)
    {
        ProfileKind[] ends = [kinds[0], kinds.MinBy(kind => kind.Bend)!, kinds.MaxBy(kind => kind.Bend)!];
        List<ProfileKind> classes = [.. ends.Distinct()];
        int fixedCount = classes.Count;
        double Need(ProfileKind kind) => Weight(kind) * Gap(kind, Nearest(classes, kind.Effects));

        while (classes.Count < MostClasses && kinds.MaxBy(Need) is { } next && Need(next) > 0)
        {
            classes.Add(next);
        }

        for (int round = 0; round < Rounds; round++)
        {
            ILookup<ProfileKind, ProfileKind> groups = kinds.ToLookup(kind => Nearest(classes, kind.Effects));
            for (int free = fixedCount; free < classes.Count; free++)
            {
                classes[free] = Middle([.. groups[classes[free]]]);
            }
        }

        return [.. classes.OrderBy(kind => kind.Bend)];
    }

    /// <summary>The root lets rare weather count too, since it makes the ends of the range.</summary>
    private static double Weight(ProfileKind kind) => Math.Sqrt(kind.Share);

    private static double Gap(ProfileKind one, ProfileKind other) => Distance.SSD(one.Effects, other.Effects);

    private static ProfileKind Nearest(List<ProfileKind> kinds, double[] effects) =>
        kinds.MinBy(kind => Distance.SSD(kind.Effects, effects))!;

    private static ProfileKind Middle(List<ProfileKind> group)
    {
        double whole = group.Sum(Weight);
        double MeanOf(int path) => group.Sum(kind => Weight(kind) * kind.Effects[path]) / whole;

        return Nearest(group, [.. Enumerable.Range(0, group[0].Effects.Length).Select(MeanOf)]);
    }
}
