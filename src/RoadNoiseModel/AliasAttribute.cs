namespace RoadNoiseModel;

/// <summary>Marks a property that is the American spelling of another. <see cref="RecordText"/> skips it.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class AliasAttribute : Attribute;
