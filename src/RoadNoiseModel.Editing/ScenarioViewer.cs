using RoadNoiseModel.Editing.Viewing;
using RoadNoiseModel.Formats;
using RoadNoiseModel.Prediction;

namespace RoadNoiseModel.Editing;

/// <summary>How a <see cref="ScenarioViewer"/> starts.</summary>
public sealed record ViewerOptions
{
    /// <summary>The port on this machine; with 0, the default, any that is free.</summary>
    public int Port
    {
        get;
        init => field = (int)Guard.Between(value, 0, ushort.MaxValue, nameof(Port));
    }

    /// <summary>The name of the case to show first; by default the base.</summary>
    public string? Case { get; init; }

    /// <summary>The precision and threads of the predictions.</summary>
    public PredictionOptions Prediction
    {
        get;
        init => field = Guard.NotNull(value, nameof(Prediction));
    } = new();
}

/// <summary>
/// Serves a page that draws a scenario, and redraws it whenever one of its files is saved. Only this machine can reach
/// it, and it serves nothing but that model. It runs until it is disposed.
/// </summary>
public sealed class ScenarioViewer : IDisposable
{
    private readonly LiveModel model;
    private readonly LoopbackServer server;

    private ScenarioViewer(LiveModel model, LoopbackServer server)
    {
        this.model = model;
        this.server = server;
    }

    /// <summary>The address of the page.</summary>
    public Uri Address => server.Address;

    /// <summary>Starts to serve. A scenario with errors is no reason not to, since the page shows them.</summary>
    /// <exception cref="InputException">The file cannot be read, it has no such case, or the port is taken.</exception>
    public static ScenarioViewer Start(string path, ViewerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        options ??= new ViewerOptions();
        var model = new LiveModel(path, options);
        try
        {
            return new ScenarioViewer(model, new LoopbackServer(options.Port, new Routes(model).Answer));
        }
        catch (InputException)
        {
            model.Dispose();
            throw;
        }
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        server.Dispose();
        model.Dispose();
    }
}
