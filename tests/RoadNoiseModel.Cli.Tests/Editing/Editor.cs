using System.IO.Pipelines;
using System.Text.Json;
using System.Threading.Channels;
using RoadNoiseModel.Editing;
using StreamJsonRpc;

namespace RoadNoiseModel.Cli.Tests.Editing;

/// <summary>Talks to a language server as an editor would. In a text, '|' marks the cursor.</summary>
internal sealed class Editor : IDisposable
{
    private readonly Channel<JsonElement> published = Channel.CreateUnbounded<JsonElement>();
    private readonly Dictionary<string, int> versions = [];
    private readonly JsonRpc connection;

    public Editor()
    {
        Pipe toServer = new(),
            toEditor = new();
        Ending = LanguageServer.RunAsync(toServer.Reader.AsStream(), toEditor.Writer.AsStream());
        connection = new JsonRpc(
            new HeaderDelimitedMessageHandler(toServer.Writer, toEditor.Reader, new SystemTextJsonFormatter())
        );
        Action<JsonElement> keep = problems => published.Writer.TryWrite(problems.Clone());
        connection.AddLocalRpcMethod(
            keep.Method,
            keep.Target,
            new JsonRpcMethodAttribute("textDocument/publishDiagnostics")
            {
                UseSingleObjectParameterDeserialization = true,
            }
        );
        connection.StartListening();
    }

    public TempFolder Folder { get; } = new();

    /// <summary>Whether the server was shut down in good order.</summary>
    public Task<bool> Ending { get; }

    public string UriOf(string file) => new Uri(Folder[file]).AbsoluteUri;

    public Task<JsonElement> Request(string method, object? parameters = null) =>
        connection.InvokeWithParameterObjectAsync<JsonElement>(method, parameters);

    public Task Notify(string method, object? parameters = null) =>
        connection.NotifyWithParameterObjectAsync(method, parameters);

    /// <summary>Opens the file with this text, or changes it to that. Nothing is saved.</summary>
    public Task Type(string text, string file = "site.rnm")
    {
        int version = versions[file] = versions.GetValueOrDefault(file) + 1;
        string uri = UriOf(file);
        return version == 1
            ? Notify(
                "textDocument/didOpen",
                new
                {
                    textDocument = new
                    {
                        uri,
                        version,
                        text,
                        languageId = "rnm",
                    },
                }
            )
            : Notify(
                "textDocument/didChange",
                new { textDocument = new { uri, version }, contentChanges = new[] { new { text } } }
            );
    }

    /// <summary>Types the text, and asks at its cursor.</summary>
    public async Task<JsonElement> Ask(string method, string marked, string file = "site.rnm")
    {
        string[] before = marked.Split('|')[0].Split('\n');
        var position = new { line = before.Length - 1, character = before[^1].Length };
        await Type(marked.Replace("|", "", StringComparison.Ordinal), file);
        return await Request($"textDocument/{method}", new { textDocument = new { uri = UriOf(file) }, position });
    }

    /// <summary>Those of the file as it was last typed.</summary>
    public async Task<JsonElement[]> Problems(string file = "site.rnm")
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        while (true)
        {
            JsonElement next = await published.Reader.ReadAsync(patience.Token);
            int version = next.TryGetProperty("version", out JsonElement stated) ? stated.GetInt32() : 0;
            if (next.GetProperty("uri").GetString() == UriOf(file) && version == versions.GetValueOrDefault(file))
            {
                return [.. next.GetProperty("diagnostics").EnumerateArray()];
            }
        }
    }

    public void Dispose()
    {
        connection.Dispose();
        Folder.Dispose();
    }
}
