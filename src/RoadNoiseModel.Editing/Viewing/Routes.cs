using System.Globalization;
using System.Net;
using System.Reflection;
using System.Text.Json;
using RoadNoiseModel.Geometry;

namespace RoadNoiseModel.Editing.Viewing;

/// <summary>
/// All that the viewer serves: its own page, and the model. No request ever names a file on the disk.
/// </summary>
internal sealed class Routes(LiveModel live)
{
    /// <summary>In the page's unit; twice round the earth in feet.</summary>
    private const double LargestCoordinate = 3e8;

    private static readonly Assembly Page = typeof(Routes).Assembly;

    private static readonly Dictionary<string, string> ContentTypes = new()
    {
        [".html"] = "text/html; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
    };

    private static readonly Reply NotFound = Reply.Refusal(HttpStatusCode.NotFound, "There is no such page.");

    public Reply Answer(HttpListenerRequest request)
    {
        string path = request.Url?.AbsolutePath ?? "";
        if (request.HttpMethod == "POST" && path == "/case")
        {
            live.Show(request.QueryString["name"]);
            return Json(live.State);
        }

        if (request.HttpMethod != "GET")
        {
            return Reply.Refusal(HttpStatusCode.MethodNotAllowed, "This page can only be read.");
        }

        DrawnSite? site = live.Site;
        Vec2[] places = site is null ? [] : PlacesIn(request.QueryString["at"], site.Frame);
        return (path, places) switch
        {
            ("/", _) => PageFile("index.html"),
            ("/state", _) => Json(live.State),
            ("/model", _) => Json(site?.Model),
            ("/levels", _) => Json(site?.Levels),
            ("/contours", _) => Json(site?.Contours),
            ("/point", [Vec2 place]) => Json(site!.Ground.Point(place)),
            ("/section", [Vec2 from, Vec2 to]) => Json(site!.Ground.Section(from, to)),
            ("/ground", [Vec2 low, Vec2 high]) => Json(site!.Ground.Surface(low, high)),
            _ => PageFile(path.TrimStart('/')),
        };
    }

    /// <summary>From "x,y,x,y"; none if that is not what the text holds.</summary>
    private static Vec2[] PlacesIn(string? text, PageFrame frame)
    {
        static double Number(string part) =>
            double.TryParse(part, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

        double[] numbers = [.. (text ?? "").Split(',').Select(Number)];
        return numbers.Length % 2 == 0 && numbers.All(number => Math.Abs(number) < LargestCoordinate)
            ? [.. numbers.Chunk(2).Select(pair => frame.ToSite(pair[0], pair[1]))]
            : [];
    }

    private static Reply Json<T>(T value) =>
        new(
            HttpStatusCode.OK,
            "application/json",
            JsonSerializer.SerializeToUtf8Bytes(value, JsonSerializerOptions.Web)
        );

    private static Reply PageFile(string name)
    {
        if (
            !ContentTypes.TryGetValue(Path.GetExtension(name), out string? type)
            || !Page.GetManifestResourceNames().Contains(name)
        )
        {
            return NotFound;
        }

        using Stream file = Page.GetManifestResourceStream(name)!;
        var content = new byte[file.Length];
        file.ReadExactly(content);
        return new Reply(HttpStatusCode.OK, type, content);
    }
}
