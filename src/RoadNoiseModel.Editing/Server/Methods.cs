using System.Text.Json;
using RoadNoiseModel.Language;
using RoadNoiseModel.Language.Printing;
using StreamJsonRpc;

namespace RoadNoiseModel.Editing.Server;

/// <summary>What an editor may call. Calls come one at a time, in order.</summary>
internal sealed class Methods(Workspace workspace, Checker checker, Action exit)
{
    /// <summary>The protocol's number for sending the whole text at every change.</summary>
    private const int WholeText = 1;

    public bool IsShutDown { get; private set; }

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public static object Initialize(JsonElement _) =>
        new
        {
            Capabilities = new
            {
                TextDocumentSync = new
                {
                    OpenClose = true,
                    Change = WholeText,
                    Save = true,
                },
                CompletionProvider = new { TriggerCharacters = "\"".Select(char.ToString) },
                HoverProvider = true,
                DefinitionProvider = true,
                DocumentSymbolProvider = true,
                DocumentFormattingProvider = true,
            },
            ServerInfo = new { Name = "roadnoise", Version = Reports.Document.Version },
        };

    [JsonRpcMethod("shutdown", UseSingleObjectParameterDeserialization = true)]
    public object? ShutDown(JsonElement? _ = null)
    {
        IsShutDown = true;
        return null;
    }

    [JsonRpcMethod("exit", UseSingleObjectParameterDeserialization = true)]
    public void Exit(JsonElement? _ = null) => exit();

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void Open(DocumentRequest request) => Keep(request, request.TextDocument.Text ?? "");

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void Change(DocumentRequest request)
    {
        foreach (ContentChange change in request.ContentChanges ?? [])
        {
            Keep(request, change.Range is { } range ? DocumentOf(request).With(range, change.Text) : change.Text);
        }
    }

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void Close(DocumentRequest request)
    {
        workspace.Close(request.TextDocument.Uri);
        checker.CheckSoon();
    }

    [JsonRpcMethod("textDocument/didSave", UseSingleObjectParameterDeserialization = true)]
    public void Save(JsonElement _) => checker.CheckSoon();

    [JsonRpcMethod("workspace/didChangeWatchedFiles", UseSingleObjectParameterDeserialization = true)]
    public void FilesChange(JsonElement _) => checker.CheckSoon();

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public Completion[] Complete(DocumentRequest request) => Completions.At(CursorOf(request), NamesFor(request));

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public Hover? Hover(DocumentRequest request) => Hovers.At(CursorOf(request), NamesFor(request));

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public Location? Definition(DocumentRequest request) => NamesFor(request).DefinitionAt(CursorOf(request))?.Place;

    [JsonRpcMethod("textDocument/documentSymbol", UseSingleObjectParameterDeserialization = true)]
    public DocumentSymbol[] Symbols(DocumentRequest request) => Outline.Of(DocumentOf(request));

    /// <summary>Text with a syntax error is left alone, and line ends are kept.</summary>
    [JsonRpcMethod("textDocument/formatting", UseSingleObjectParameterDeserialization = true)]
    public TextEdit[] Format(DocumentRequest request)
    {
        OpenText document = DocumentOf(request);
        try
        {
            string lineEnd = document.Text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
            string formatted = ScenarioFormatter.Format(document.Text).Replace("\n", lineEnd, StringComparison.Ordinal);
            return formatted == document.Text
                ? []
                : [new TextEdit(document.RangeOf(0, document.Text.Length), formatted)];
        }
        catch (ScenarioException)
        {
            return [];
        }
    }

    private void Keep(DocumentRequest request, string text)
    {
        workspace.Open(new OpenText(request.TextDocument.Uri, text) { Version = request.TextDocument.Version });
        checker.CheckSoon();
    }

    private OpenText DocumentOf(DocumentRequest request) =>
        workspace.Find(FileUris.PathOf(request.TextDocument.Uri)) ?? new OpenText(request.TextDocument.Uri, "");

    private Cursor CursorOf(DocumentRequest request)
    {
        OpenText document = DocumentOf(request);
        return new Cursor(document, document.OffsetOf(request.Position ?? new Position(0, 0)));
    }

    private KnownNames NamesFor(DocumentRequest request)
    {
        OpenText root = workspace.RootOf(DocumentOf(request));
        return new KnownNames(workspace, root, checker.LastGood(root));
    }
}
