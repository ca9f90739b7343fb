using System.Reflection;

namespace RoadNoiseModel;

/// <summary>The text of a record that has aliases, whose values the compiler's own text would show twice.</summary>
internal static class RecordText
{
    /// <summary>The text in the compiler's form, such as <c>Length { Metres = 0, Feet = 0 }</c>.</summary>
    public static string Of(object record)
    {
        Type type = record.GetType();
        IEnumerable<string> members = Shown(type).Select(property => $"{property.Name} = {property.GetValue(record)}");
        return $"{type.Name} {{ {string.Join(", ", members)} }}";
    }

    /// <summary>The base record's properties and then its own, each once, in the order of the source.</summary>
    private static IEnumerable<PropertyInfo> Shown(Type type)
    {
        IEnumerable<PropertyInfo> inherited = type.BaseType is { } parent ? Shown(parent) : [];
        IEnumerable<PropertyInfo> own = type.GetProperties(
                BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly
            )
            .Where(property => !property.IsDefined(typeof(AliasAttribute)))
            .OrderBy(property => property.MetadataToken);
        return inherited.Concat(own).DistinctBy(property => property.Name);
    }
}
