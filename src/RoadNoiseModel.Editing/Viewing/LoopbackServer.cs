using System.Net;
using System.Net.Sockets;
using System.Text;
using RoadNoiseModel.Formats;
using static System.FormattableString;

namespace RoadNoiseModel.Editing.Viewing;

/// <summary>What is sent for one request.</summary>
internal sealed record Reply(HttpStatusCode Status, string ContentType, byte[] Body)
{
    public static Reply Refusal(HttpStatusCode status, string why) =>
        new(status, "text/plain; charset=utf-8", Encoding.UTF8.GetBytes(why));
}

/// <summary>
/// An HTTP server that only this machine can reach. Other sites that are open in the same browser get nothing from it
/// either, even by a name of their own that leads here.
/// </summary>
internal sealed class LoopbackServer : IDisposable
{
    /// <summary>The page may load nothing from elsewhere. Plotly sets styles inline.</summary>
    private const string ContentPolicy =
        "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
        + "img-src 'self' data: blob:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

    private readonly HttpListener listener;
    private readonly Func<HttpListenerRequest, Reply> answer;

    /// <param name="port">0 for any that is free.</param>
    /// <param name="answer">Is called on any thread, for a request that is allowed.</param>
    /// <exception cref="InputException">The port is taken.</exception>
    public LoopbackServer(int port, Func<HttpListenerRequest, Reply> answer)
    {
        this.answer = answer;
        port = port == 0 ? FreePort() : port;
        Address = new Uri(Invariant($"http://127.0.0.1:{port}/"));
        try
        {
            listener = Listen(port);
        }
        catch (HttpListenerException error)
        {
            throw new InputException("roadnoise", Invariant($"port {port} cannot be used: {error.Message}"));
        }

        _ = Task.Run(ServeAsync);
    }

    public Uri Address { get; }

    public void Dispose() => listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static HttpListener Listen(int port)
    {
        var listener = new HttpListener { IgnoreWriteExceptions = true };
        listener.Prefixes.Add(Invariant($"http://127.0.0.1:{port}/"));

        // On Windows the address alone takes every name, and the name would listen on every address.
        if (
            !OperatingSystem.IsWindows()
            && Dns.GetHostAddresses("localhost") is [IPAddress first, ..]
            && IPAddress.IsLoopback(first)
        )
        {
            listener.Prefixes.Add(Invariant($"http://localhost:{port}/"));
        }

        listener.Start();
        return listener;
    }

    private async Task ServeAsync()
    {
        while (listener.IsListening)
        {
            try
            {
                HttpListenerContext context = await listener.GetContextAsync().ConfigureAwait(false);
                _ = Task.Run(() => Serve(context));
            }
            catch (Exception error)
                when (error is HttpListenerException or ObjectDisposedException or InvalidOperationException)
            {
                // The listener has been closed, or a browser has gone away.
            }
        }
    }

    private void Serve(HttpListenerContext context)
    {
        Reply reply;
        try
        {
            reply = IsAllowed(context.Request)
                ? answer(context.Request)
                : Reply.Refusal(HttpStatusCode.Forbidden, $"This page is served only as {Address}");
        }
        catch (Exception error)
        {
            reply = Reply.Refusal(HttpStatusCode.InternalServerError, error.Message);
        }

        HttpListenerResponse response = context.Response;
        response.StatusCode = (int)reply.Status;
        response.ContentType = reply.ContentType;
        response.Headers["Content-Security-Policy"] = ContentPolicy;
        response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
        response.Headers["X-Content-Type-Options"] = "nosniff";
        response.Headers["Cache-Control"] = "no-store";
        response.Close(reply.Body, willBlock: true);
    }

    private bool IsAllowed(HttpListenerRequest request)
    {
        // A browser leaves the usual port out.
        string port = Address.IsDefaultPort ? "" : Invariant($":{Address.Port}");
        string? host = request.Headers["Host"]?.ToLowerInvariant();
        return IPAddress.IsLoopback(request.RemoteEndPoint.Address)
            && (host == $"127.0.0.1{port}" || host == $"localhost{port}")
            && (request.Headers["Origin"] is not { } origin || origin == $"http://{host}");
    }
}
