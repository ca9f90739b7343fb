namespace RoadNoiseModel.Formats.Files;

/// <summary>A file that has been made in memory, and is not yet on disk.</summary>
/// <param name="Path">Where it is to go.</param>
/// <param name="Content">All of its bytes.</param>
public sealed record PendingFile(string Path, byte[] Content);
