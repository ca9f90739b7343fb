using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Gis;
using RoadNoiseModel.Formats.Tnm;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tests;

public sealed class Tnm3ExportTests : IDisposable
{
    /// <summary>Two lanes of 12 ft, with a shoulder of 8 ft on the right, that run east along y = 0.</summary>
    private static readonly Roadway Road = new()
    {
        Name = "Main",
        Path = [SitePoint.FromFeet(0, 0, 0), SitePoint.FromFeet(1000, 0, 0)],
        RightShoulder = Length.FromFeet(8),
        Lanes =
        [
            new Lane { Name = "west", Reverse = true },
            new Lane { Name = "east", Traffic = [new Flow(Vehicle.Auto, 900, Speed.FromMilesPerHour(55))] },
        ],
    };

    private static readonly Site OpenRoad = new() { Roadways = [Road] };

    private readonly TempFolder folder = new();

    [Fact]
    public void Each_lane_and_shoulder_is_a_roadway_in_the_direction_of_its_traffic()
    {
        Tnm3Export export = Tnm3Export.Of(OpenRoad, Crs.FromEpsg(3735));

        Assert.Empty(export.Losses);
        Assert.Equal([folder["roadways.csv"], folder["settings.csv"]], export.Write(folder.Path).ToArray());
        List<Row> rows = Table("roadways.csv");
        Assert.Equal(
            ["Main west", "Main east", "Main right shoulder"],
            rows.Select(row => row.Text("Name")).Distinct()
        );
        Assert.Equal([1000, 0, 0, 1000, 0, 1000], rows.Select(row => row["X"]));
        Assert.Equal([6, 6, -6, -6, -16, -16], rows.Select(row => row["Y"]));
        Assert.Equal([0, 0, 900, 900, 0, 0], rows.Select(row => row["AutoVolume"]));
        Assert.Equal(3735, Table("settings.csv").Single()["Epsg"]);
    }

    [Fact]
    public void A_building_is_named_as_a_loss_and_a_later_export_empties_its_table()
    {
        var house = new Building
        {
            Name = "House",
            Outline = [new SitePoint(0, 30), new SitePoint(10, 30), new SitePoint(10, 40)],
            Height = Length.FromMetres(6),
        };
        Tnm3Export export = Tnm3Export.Of(OpenRoad with { Buildings = [house] });
        Assert.Contains("no buildings", Assert.Single(export.Losses), StringComparison.Ordinal);

        export.Write(folder.Path);
        Assert.Equal(3, Table("buildings.csv").Count);

        Tnm3Export.Of(OpenRoad).Write(folder.Path);
        Assert.Empty(Table("buildings.csv"));
    }

    [Fact]
    public void An_input_is_never_overwritten()
    {
        string input = folder.Write("roadways.csv", "mine");

        Assert.Throws<InputException>(() => Tnm3Export.Of(OpenRoad).Write(folder.Path, inputs: [input]));

        Assert.Equal("mine", File.ReadAllText(input));
    }

    [Fact]
    public void A_site_with_an_error_is_refused()
    {
        Roadway onePoint = Road with { Path = [new SitePoint(0, 0)] };
        Assert.Throws<ArgumentException>(() => Tnm3Export.Of(new Site { Roadways = [onePoint] }));
    }

    public void Dispose() => folder.Dispose();

    private List<Row> Table(string name) => Row.Parse(File.ReadAllText(folder[name]));
}
