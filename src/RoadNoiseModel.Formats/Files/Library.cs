namespace RoadNoiseModel.Formats.Files;

/// <summary>Calls a third-party reader. They report a damaged file by many kinds of exception.</summary>
internal static class Library
{
    /// <summary>The reader's result. Whatever it throws becomes an <see cref="InputException"/>.</summary>
    /// <param name="place">The file, for the message.</param>
    /// <param name="what">What the file should have been, such as "shapefile".</param>
    /// <param name="read">The call.</param>
    public static T Call<T>(string place, string what, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
        {
            string firstLine = error.Message.Split('\n')[0].Trim();
            throw new InputException(place, $"this is not a {what} that can be read: {firstLine}");
        }
    }
}
