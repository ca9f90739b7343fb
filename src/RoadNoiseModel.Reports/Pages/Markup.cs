using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace RoadNoiseModel.Reports;

/// <summary>The two safe ways to put a user's text into a page.</summary>
internal static class Markup
{
    /// <summary>The default encoder escapes angle brackets, so a name cannot end a script element.</summary>
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    /// <summary>An element that hands a value to the page's scripts, as JSON with names in camel case.</summary>
    public static string Data(object value) =>
        $"<script type=\"application/json\">{JsonSerializer.Serialize(value, Json)}</script>";
}
