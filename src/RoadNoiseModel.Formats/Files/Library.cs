namespace RoadNoiseModel.Formats.Files;

/// <summary>Calls a third-party reader. They report a damaged file by many kinds of exception.</summary>
internal static class Library
{
    public static T Call<T>(string place, string what, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
        {
            throw new InputException(
                place,
                $"this is not a {what} that can be read: {error.Message.Split('\n')[0].Trim()}"
            );
        }
    }
}
