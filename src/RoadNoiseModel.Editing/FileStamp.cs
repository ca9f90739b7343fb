namespace RoadNoiseModel.Editing;

/// <summary>What changes when a file is saved. Both are null for a file that is not there.</summary>
internal readonly record struct FileStamp(DateTime? Written, long? Length)
{
    public static FileStamp Of(string path)
    {
        try
        {
            var file = new FileInfo(path);
            FileInfo target = file.LinkTarget is null
                ? file
                : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            return target.Exists ? new FileStamp(target.LastWriteTimeUtc, target.Length) : default;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return default;
        }
    }
}
