using System.Text.Json;
using System.Text.Json.Serialization;
using RoadNoiseModel.Editing.Server;
using StreamJsonRpc;

namespace RoadNoiseModel.Editing;

/// <summary>
/// Serves an editor by the Language Server Protocol: diagnostics, completion, hover, definitions, outline and
/// formatting.
/// </summary>
public static class LanguageServer
{
    /// <summary>Serves until the editor says to exit, or closes its end.</summary>
    /// <param name="input">What the editor sends.</param>
    /// <param name="output">What it is sent.</param>
    /// <param name="cancellation">Stops the server.</param>
    /// <returns>Whether the editor asked for a shutdown first, as the protocol wants.</returns>
    public static async Task<bool> RunAsync(Stream input, Stream output, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(output);
        using var formatter = new SystemTextJsonFormatter();
        formatter.JsonSerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        formatter.JsonSerializerOptions.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        using var connection = new JsonRpc(new HeaderDelimitedMessageHandler(output, input, formatter));

        var workspace = new Workspace();
        using var checker = new Checker(workspace, connection.NotifyWithParameterObjectAsync);
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var methods = new Methods(workspace, checker, exit: ending.Cancel);
        connection.AddLocalRpcTarget(
            methods,
            new JsonRpcTargetOptions { UseSingleObjectParameterDeserialization = true }
        );
        connection.StartListening();

        await Task.WhenAny(connection.Completion, Task.Delay(Timeout.Infinite, ending.Token)).ConfigureAwait(false);
        return methods.IsShutDown;
    }
}
