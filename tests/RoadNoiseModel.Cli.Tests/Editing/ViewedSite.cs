using RoadNoiseModel.Editing;

namespace RoadNoiseModel.Cli.Tests.Editing;

/// <summary>A scenario of two files, with a viewer that serves it.</summary>
internal sealed class ViewedSite : IDisposable
{
    public const string Name = "<img src=x onerror=alert(1)>";

    public const string Text = $$"""
        scenario "{{Name}}"
        units us
        roadway r { path (5000, 0, 100), (7000, 0, 100); start_station 100+00; auto 3000 at 65 }
        include "walls.rnm"
        receiver "{{Name}}" { along r at 110+00 left 150 }
        case quiet { traffic * 0.1 }

        """;

    private readonly ScenarioViewer viewer;

    public ViewedSite()
    {
        Folder.Write("walls.rnm", "units us\nbarrier w { along r from 105+00 to 115+00 left 40; height 12 }\n");
        viewer = ScenarioViewer.Start(Folder.Write("site.rnm", Text));
    }

    public TempFolder Folder { get; } = new();

    public Uri Address => viewer.Address;

    /// <summary>What the command line predicts.</summary>
    public double Level(string caseName = "base") =>
        Outcome.Of("run", Folder["site.rnm"], "--case", caseName, "--format", "csv").Rows[0]["leq_dba"];

    public void Dispose()
    {
        viewer.Dispose();
        Folder.Dispose();
    }
}
