using System.Globalization;
using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using System.Text.Json;

namespace RoadNoiseModel.Cli.Tests.Editing;

/// <summary>The viewer's server, without a browser.</summary>
public sealed class ViewerTests : IDisposable
{
    private readonly ViewedSite site = new();
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false });

    public ViewerTests() => client.BaseAddress = site.Address;

    [Fact]
    public void It_listens_on_loopback_only()
    {
        // Windows lists its shared HTTP service, which holds the port for it.
        IEnumerable<IPEndPoint> ends = IPGlobalProperties
            .GetIPGlobalProperties()
            .GetActiveTcpListeners()
            .Where(end => end.Port == site.Address.Port && !OperatingSystem.IsWindows());
        Assert.True(site.Address.IsLoopback);
        Assert.All(ends, end => Assert.True(IPAddress.IsLoopback(end.Address)));
    }

    [Theory]
    [InlineData("Host", "example.test:PORT")]
    [InlineData("Host", "127.0.0.1.example.test:PORT")]
    [InlineData("Host", "127.0.0.1:1")]
    [InlineData("Origin", "http://example.test")]
    public async Task It_refuses_other_hosts_and_origins(string header, string value)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "model");
        request.Headers.Add(header, value.Replace("PORT", $"{site.Address.Port}", StringComparison.Ordinal));
        using HttpResponseMessage reply = await client.SendAsync(request);
        Assert.InRange((int)reply.StatusCode, 400, 404);
        Assert.DoesNotContain("roadway", await reply.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("site.rnm")]
    [InlineData("..%2Fsite.rnm")]
    [InlineData("RoadNoiseModel.Editing.dll")]
    [InlineData("point?at=NaN,1")]
    [InlineData("section?at=1,2,3")]
    [InlineData("ground?at=0,0,1e300,1")]
    public async Task It_serves_nothing_but_the_page_and_the_model(string path)
    {
        using HttpResponseMessage reply = await client.GetAsync(new Uri(path, UriKind.Relative));
        Assert.Equal(HttpStatusCode.NotFound, reply.StatusCode);
    }

    [Fact]
    public async Task A_save_of_an_included_file_gives_the_levels_of_a_run()
    {
        string? first = (await Until(state => state.GetProperty("hasLevels").GetBoolean()))
            .GetProperty("model")
            .GetString();
        double behindWall = site.Level();
        site.Folder.Write("walls.rnm", "# none\n");

        await Until(state =>
            state.GetProperty("model").GetString() != first && state.GetProperty("hasLevels").GetBoolean()
        );
        double shown = (await Get("levels"))[0].GetProperty("leq").GetDouble();
        Assert.Equal(site.Level(), shown, 0.006);
        Assert.True(shown > behindWall + 3);
    }

    [Fact]
    public async Task A_file_that_goes_and_comes_back_is_followed()
    {
        File.Delete(site.Folder["site.rnm"]);
        await Until(state => state.GetProperty("isStale").GetBoolean());
        Assert.Equal(3, (await Get("model")).GetProperty("objects").GetArrayLength());

        site.Folder.Write("site.rnm", "units us\n");
        await Until(state => !state.GetProperty("isStale").GetBoolean());
        Assert.Equal(0, (await Get("model")).GetProperty("objects").GetArrayLength());
    }

    [Fact]
    public async Task A_place_is_given_as_a_scenario_would_write_it()
    {
        double[] origin = (await Get("model")).GetProperty("origin").Deserialize<double[]>()!;
        JsonElement place = await Get(
            string.Create(CultureInfo.InvariantCulture, $"point?at={5250 - origin[0]},{-80 - origin[1]}")
        );
        Assert.Equal("(5250, -80, 100)", place.GetProperty("coordinates").GetString());
        Assert.Equal("along r at 102+50.0 right 80.0", place.GetProperty("station").GetString());
    }

    [Fact]
    public void A_port_that_is_taken_and_a_file_that_is_missing_are_clear_errors()
    {
        Outcome taken = Outcome.Of("view", site.Folder["site.rnm"], "--port", $"{site.Address.Port}");
        Assert.Contains($"port {site.Address.Port} cannot be used", taken.Error, StringComparison.Ordinal);
        Assert.Equal([1, 1], [taken.Code, Outcome.Of("view", site.Folder["none.rnm"]).Code]);
    }

    public void Dispose()
    {
        client.Dispose();
        site.Dispose();
    }

    private Task<JsonElement> Get(string path) => client.GetFromJsonAsync<JsonElement>(path);

    private async Task<JsonElement> Until(Func<JsonElement, bool> holds)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        JsonElement state;
        while (!holds(state = await Get("state")))
        {
            await Task.Delay(50, patience.Token);
        }

        return state;
    }
}
